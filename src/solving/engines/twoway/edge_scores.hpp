#pragma once

#include <vector>

#include "base/vectors/largest_product.hpp"
#include "solving/engines/case_tree.hpp"

namespace qcn::twoway {

// Chooses the edge with the most failures for the size of its label: the heuristic dom/wdeg of Boussemart,
// Hemery, Lecoutre and Sais, "Boosting Systematic Search by Weighting Constraints". It follows the closure's
// changes, so that a choice looks at no other labels.
template <class Kernel>
class EdgeScores {
 public:
  // Each argument must outlive this.
  EdgeScores(const Closure<Kernel>& closure, CaseTree<Kernel>& tree, const Graph& graph,
             const RelationClass& tractable)
      : closure_(&closure),
        tree_(&tree),
        graph_(&graph),
        tractable_(&tractable),
        start_(tree.start()),
        padded_size_((graph.edges.size() + product_padding - 1) / product_padding * product_padding),
        indices_(std::size_t{graph.vertex_count} * graph.vertex_count),
        tightness_(padded_size_),
        tractable_tightness_(padded_size_),
        failures_(padded_size_, 1) {
    for (std::uint32_t index = 0; index < graph.edges.size(); ++index) {
      const auto [from, to] = graph.edges[index];
      indices_[cell({from, to})] = indices_[cell({to, from})] = index;
      measure(index);
    }
  }

  // An index into the graph's edges, or nothing if every label is a base relation.
  std::optional<std::size_t> best() {
    catch_up();
    const std::optional<std::size_t> hard = largest_product(tightness_, failures_);
    return hard ? hard : largest_product(tractable_tightness_, failures_);
  }

  // Makes the three edges of the failure more urgent.
  void blame(const Failure& failure) {
    failures_[indices_[cell(failure.emptied)]] += failure_weight_;
    failures_[indices_[cell(failure.propagated)]] += failure_weight_;
    failures_[indices_[cell({failure.via(), failure.emptied.to})]] += failure_weight_;
    constexpr float too_large = 1e20F;
    failure_weight_ /= decay;
    if (failure_weight_ < too_large) return;
    failure_weight_ /= too_large;
    for (float& failures : failures_) failures = (failures + 1) / too_large;
  }

 private:
  // At each failure, the earlier ones keep this much of their weight.
  static constexpr float decay = 0.98F;
  // A label of two relations is far less than 15 times as urgent as one of 30, so each size counts as so many
  // more.
  static constexpr float added_size = 15;

  using Mark = typename CaseTree<Kernel>::Mark;

  [[nodiscard]] std::size_t cell(Edge edge) const {
    return std::size_t{edge.from} * graph_->vertex_count + edge.to;
  }

  void measure(std::uint32_t index) {
    const auto label = closure_->label(graph_->edges[index]);
    const unsigned size = label.size();
    const float tightness = size > 1 ? 1 / (added_size + static_cast<float>(size)) : 0;
    const bool is_tractable = !tractable_->listed().empty() && tractable_->contains(Relation(label));
    tightness_[index] = is_tractable ? 0 : tightness;
    tractable_tightness_[index] = is_tractable ? tightness : 0;
  }

  // A label may differ from when it was measured if a change of it was taken back since, or is new.
  void catch_up() {
    for (const Mark kept = tree_->take_lowest_mark() - start_; followed_.size() > kept; followed_.pop_back())
      measure(followed_.back());
    for (const auto& change : closure_->changes_since(start_ + static_cast<Mark>(followed_.size())))
      measure(followed_.emplace_back(indices_[cell(change.edge())]));
  }

  const Closure<Kernel>* closure_;
  CaseTree<Kernel>* tree_;
  const Graph* graph_;
  const RelationClass* tractable_;
  Mark start_;
  std::size_t padded_size_;
  std::vector<std::uint32_t> indices_;      // by cell
  std::vector<std::uint32_t> followed_;     // the edge of each change from start_ on
  std::vector<float> tightness_;            // by edge; 0 for a base relation
  std::vector<float> tractable_tightness_;  // in its place for a label of the class, which is split last
  std::vector<float> failures_;
  float failure_weight_ = 1;  // it grows, so that old failures fade
};

}  // namespace qcn::twoway
