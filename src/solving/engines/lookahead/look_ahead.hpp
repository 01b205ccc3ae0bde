#pragma once

#include <optional>
#include <vector>

#include "solving/closure/narrow_kernel.hpp"
#include "solving/engines/case_tree.hpp"
#include "solving/engines/lookahead/tuning.hpp"

namespace qcn::lookahead {

// Probing needs tables with an entry for each label.
inline bool can_look_ahead(const CalculusData& calculus) { return has_narrow_kernel(calculus); }

// Chooses the case to open at a node. It *probes* each part of the labels of the most urgent edges: it
// supposes the part, closes the network, and takes that back. A part whose probe fails is ruled out on the
// spot. Of the other edges, the best is the one whose probes all tighten the network much.
class LookAhead {
 public:
  using Label = NarrowRelation;

  struct Choice {
    Edge edge;
    Label part;    // the part that tightens least, and so is the likeliest to hold
    double share;  // that part's estimated share of the search below the edge
    double size;   // of the search below the edge, as a share of the node's
  };

  // Only the edges of `graph` are split, into relations of the calculus's default class.
  LookAhead(Closure<NarrowKernel>& closure, CaseTree<NarrowKernel>& tree, const CalculusData& calculus,
            Graph graph, bool is_thrifty);

  [[nodiscard]] const Tuning& tuning() const { return tuning_; }

  // Picks the edges to probe at the current node. False if every label is in the class.
  bool begin_node();
  [[nodiscard]] bool has_more_to_probe() const { return !candidates_.empty(); }
  // Probes the next edge. False if the node turns out to be refuted.
  bool probe_next();
  // Call this once all the edges are probed. It gives nothing if the parts that later probes ruled out have
  // overtaken the best choice.
  [[nodiscard]] std::optional<Choice> choice() const;

  // Makes the edges of the closure's failure more urgent.
  void blame();

  [[nodiscard]] std::uint64_t probes() const { return probes_; }
  [[nodiscard]] std::uint64_t failed_probes() const { return failed_probes_; }
  [[nodiscard]] std::uint64_t edges_ranked() const { return edges_ranked_; }

 private:
  struct Tables;
  template <const Tuning& chosen>
  struct TablesFor;
  // The bits of an edge's urgency, which order as positive numbers do, and below them its index.
  using Candidate = std::uint64_t;

  [[nodiscard]] std::size_t breadth() const;
  [[nodiscard]] std::size_t cell(Edge edge) const {
    return std::size_t{upwards(edge).from} * graph_.vertex_count + upwards(edge).to;
  }
  bool probe(Label part, Choice& probed);
  double size_after_probe(CaseTree<NarrowKernel>::Mark mark);

  Closure<NarrowKernel>* closure_;
  CaseTree<NarrowKernel>* tree_;
  const RelationClass* class_;
  Tuning tuning_;
  const Tables* tables_;
  Graph graph_;
  std::vector<float> failures_;        // by cell
  float failure_weight_ = 1;           // it grows, so that old failures fade
  std::vector<float> sizes_;           // by edge: a moving average of Choice::size
  std::vector<Candidate> candidates_;  // the most urgent last
  std::vector<Label> parts_;
  std::optional<Choice> best_;
  std::uint64_t nodes_since_failure_ = 0;
  std::uint64_t probes_ = 0;
  std::uint64_t failed_probes_ = 0;
  std::uint64_t edges_ranked_ = 0;
};

}  // namespace qcn::lookahead
