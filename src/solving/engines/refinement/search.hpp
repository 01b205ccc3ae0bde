#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "solving/engines/refinement/branching.hpp"
#include "solving/engines/solver.hpp"

namespace qcn {

struct NodeCounts {
  std::uint64_t nodes = 0;
  std::uint64_t failures = 0;  // nodes whose closure emptied a label
};

// Algorithm 1 below its root, whose closure the caller has made and counted. The recursion is a stack of
// untried branches, so depth costs no call stack, and the search can pause between any two nodes.
template <class Kernel>
class Refinement {
 public:
  Refinement(Branching<Kernel>& network, const Heuristic& heuristic, EdgeOrder order = EdgeOrder::conflicts)
      : network_(&network), heuristic_(&heuristic), order_(order) {}

  // Searches until counts.nodes reaches `node_limit`. After `satisfiable` the network stands as the
  // refinement, and the next call looks for another.
  Outcome run(NodeCounts& counts, std::uint64_t node_limit = unlimited) {
    Branching<Kernel>& network = *network_;
    for (;;) {
      if (std::exchange(is_at_new_node_, false)) {
        const std::optional<Edge> edge = network.edge_choice().next();
        if (!edge) return Outcome::satisfiable;  // every label is in the class
        for (const auto& part : network.rank_parts(*edge, *heuristic_))
          untried_.push_back({network.mark(), *edge, part.label});
      }
      if (untried_.empty()) return Outcome::unsatisfiable;
      if (counts.nodes >= node_limit) return Outcome::out_of_budget;
      ++counts.nodes;
      const Branch branch = untried_.back();
      untried_.pop_back();
      QCN_ASSERT(branch.parent <= network.mark());  // the parent is on the current path
      network.return_to(branch.parent);
      is_at_new_node_ = network.step(branch.edge, branch.part);
      if (is_at_new_node_) continue;
      ++counts.failures;
      network.edge_choice().blame(network.failure(), branch.edge, order_);
    }
  }

 private:
  struct Branch {
    typename Branching<Kernel>::Mark parent;
    Edge edge;
    typename Kernel::Label part;
  };

  Branching<Kernel>* network_;
  const Heuristic* heuristic_;
  EdgeOrder order_;
  std::vector<Branch> untried_;
  bool is_at_new_node_ = true;  // closed, and not yet split
};

// Goes to the first refinement, if there is one. Its nodes are not counted.
template <class Kernel>
bool find_refinement(Branching<Kernel>& network, const Heuristic& heuristic) {
  NodeCounts uncounted;
  return Refinement<Kernel>(network, heuristic).run(uncounted) == Outcome::satisfiable;
}

}  // namespace qcn
