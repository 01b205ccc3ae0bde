#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "engines/refinement/branching.hpp"

namespace qcn {

struct NodeCounter {
  static constexpr std::uint64_t unlimited = std::numeric_limits<std::uint64_t>::max();

  std::uint64_t* nodes;
  std::uint64_t limit;

  void visit() const {
    if (*nodes >= limit) throw Stopped(StopReason::node_limit);
    ++*nodes;
  }
};

// Algorithm 1 below its root, whose closure the caller has made and counted. The recursion is a stack of
// untried branches, so depth costs no call stack. On success the network is left as the refinement.
// `is_last` sees each refinement, and returns false to go on to the next.
template <class Kernel, class IsLast = bool (*)()>
bool refine_below_root(
    Branching<Kernel>& network, const Heuristic& heuristic, NodeCounter counter,
    IsLast is_last = [] { return true; }) {
  struct Branch {
    typename Branching<Kernel>::Mark parent;
    Edge edge;
    typename Kernel::Label part;
  };
  std::vector<Branch> untried;
  for (;;) {
    if (const std::optional<Edge> edge = network.edge_choice().next()) {
      for (const auto& part : network.rank_parts(*edge, heuristic))
        untried.push_back({network.mark(), *edge, part.label});
    } else if (is_last()) {
      return true;
    }
    for (;;) {
      if (untried.empty()) return false;
      const Branch branch = untried.back();
      untried.pop_back();
      counter.visit();
      network.return_to(branch.parent);
      if (network.step(branch.edge, branch.part)) break;
      network.edge_choice().blame(network.failure());
    }
  }
}

}  // namespace qcn
