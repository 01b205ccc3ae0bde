#include "solving/engines/lookahead/look_ahead.hpp"

#include <algorithm>
#include <cmath>

namespace qcn::lookahead {

// By label.
struct LookAhead::Tables {
  explicit Tables(const CalculusData& calculus)
      : urgency(std::size_t{1} << calculus.size()), log_weight(urgency.size()) {
    for (std::size_t bits = 1; bits < urgency.size(); ++bits) {
      const Label label(static_cast<std::uint16_t>(bits));
      unsigned parts = 0;
      calculus.default_class().split(label, [&](Label /*part*/) { ++parts; });
      const auto weight = static_cast<float>(std::max(calculus.weight(label), 1U));
      urgency[bits] = parts <= 1 ? 0 : 1 / (20 * static_cast<float>(parts) + weight);
      log_weight[bits] = std::log(weight);
    }
  }

  std::vector<float> urgency;  // 0 for a member of the class
  std::vector<float> log_weight;
};

LookAhead::LookAhead(Closure<VectorKernel>& closure, CaseTree& tree, const CalculusData& calculus,
                     Graph graph)
    : closure_(&closure),
      tree_(&tree),
      class_(&calculus.default_class()),
      tables_(&calculus.derived<Tables>()),
      graph_(std::move(graph)),
      failures_(std::size_t{graph_.vertex_count} * graph_.vertex_count, 1),
      sizes_(graph_.edges.size(), 1) {}

// A choice near the root decides most, so it gets more probes. Where nothing has failed for long, the rest is
// probably easy and gets few.
std::size_t LookAhead::breadth() const {
  const auto usual = static_cast<std::size_t>(std::max(18.0, 40 * std::pow(tree_->share_below(), 0.25)));
  constexpr std::uint64_t long_calm = 16;
  return std::max<std::size_t>(1, usual >> std::min<std::uint64_t>(nodes_since_failure_ / long_calm, 8));
}

bool LookAhead::begin_node() {
  constexpr float too_large = 1e20F;
  failure_weight_ /= 0.995F;
  if (failure_weight_ > too_large) {
    failure_weight_ /= too_large;
    for (float& failures : failures_) failures = (failures + 1) / too_large;
  }
  candidates_.clear();
  for (std::uint32_t index = 0; index < graph_.edges.size(); ++index) {
    const Edge edge = graph_.edges[index];
    const float urgency = tables_->urgency[closure_->label(edge).word()];
    if (urgency > 0) candidates_.push_back({urgency * failures_[cell(edge)] / sizes_[index], index});
  }
  edges_ranked_ += graph_.edges.size();
  const auto kept =
      candidates_.begin() + static_cast<std::ptrdiff_t>(std::min(candidates_.size(), breadth()));
  std::ranges::partial_sort(candidates_, kept, [](Candidate a, Candidate b) {
    return std::tie(a.urgency, a.index) > std::tie(b.urgency, b.index);
  });
  candidates_.erase(kept, candidates_.end());
  std::ranges::reverse(candidates_);
  best_.reset();
  ++nodes_since_failure_;
  return !candidates_.empty();
}

// The search below a probe is taken to shrink exponentially with all that the labels have lost.
double LookAhead::size_after_probe(CaseTree::Mark mark) {
  float lost = 0;
  closure_->undo(mark, [&](const Change<Label>& change) {
    lost += tables_->log_weight[change.before.word()] - tables_->log_weight[change.after.word()];
  });
  return std::max(std::exp(-0.07 * lost), 1e-9);
}

bool LookAhead::probe_next() {
  // Loose labels take most of a closure's time and seldom make it fail, so a probe does not follow them.
  constexpr unsigned followed_ranks = 24;
  const std::uint32_t index = candidates_.back().index;
  candidates_.pop_back();
  Choice probed{graph_.edges[index], {}, 0, 0};
  bool holds = true;
  class_->split(closure_->label(probed.edge), [&](Label part) {
    if (!holds) return;
    part &= closure_->label(probed.edge);
    if (part.empty() || part == closure_->label(probed.edge)) return;
    ++probes_;
    const CaseTree::Mark mark = closure_->mark();
    closure_->restrict(probed.edge, part, cause::opened_case);
    if (closure_->propagate_below(followed_ranks)) {
      const double size = size_after_probe(mark);
      probed.size += size;
      if (size > probed.share) std::tie(probed.part, probed.share) = std::pair(part, size);
      return;
    }
    ++failed_probes_;
    blame();
    holds = tree_->rule_out(mark, probed.edge, part);
  });
  sizes_[index] += 0.6F * (std::max(static_cast<float>(probed.size), 0.001F) - sizes_[index]);
  const bool is_open = holds && probed.size > 0 && tables_->urgency[closure_->label(probed.edge).word()] > 0;
  if (is_open && (!best_ || probed.size < best_->size)) best_ = probed;
  return holds;
}

std::optional<LookAhead::Choice> LookAhead::choice() const {
  if (!best_) return std::nullopt;
  const Label label = closure_->label(best_->edge);
  const Label part = best_->part & label;
  if (part.empty() || part == label) return std::nullopt;
  return Choice{best_->edge, part, std::min(best_->share / best_->size, 0.8), best_->size};
}

void LookAhead::blame() {
  failures_[cell(closure_->failure().emptied)] += failure_weight_;
  failures_[cell(closure_->failure().propagated)] += failure_weight_;
  nodes_since_failure_ = 0;
}

}  // namespace qcn::lookahead
