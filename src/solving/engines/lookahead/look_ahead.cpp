#include "solving/engines/lookahead/look_ahead.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace qcn::lookahead {

namespace {

// So many edges are probed at the root. Deeper down they become fewer with this power of the node's share of
// the search.
constexpr double breadth_at_root = 40;
constexpr double breadth_exponent = 0.25;
constexpr double least_breadth = 18;
constexpr std::uint64_t most_halvings = 8;
constexpr double least_size_of_a_probe = 1e-9;
// How far one probing moves an edge's remembered size, and the least size that it counts as.
constexpr float learning_rate = 0.6F;
constexpr float least_size_of_an_edge = 0.001F;
// However likely one part looks, the others keep some share of the search.
constexpr double largest_share = 0.8;

}  // namespace

// Each table has an entry for each label.
struct LookAhead::Tables {
  Tables(const CalculusData& calculus, float weight_of_a_part)
      : urgency(std::size_t{1} << calculus.size()), log_weight(urgency.size()) {
    for (std::size_t bits = 1; bits < urgency.size(); ++bits) {
      const Label label(static_cast<std::uint16_t>(bits));
      unsigned parts = 0;
      calculus.default_class().split(label, [&](Label /*part*/) { ++parts; });
      const auto weight = static_cast<float>(std::max(calculus.weight(label), 1U));
      urgency[bits] = parts <= 1 ? 0 : 1 / (weight_of_a_part * static_cast<float>(parts) + weight);
      log_weight[bits] = std::log(weight);
    }
  }

  std::vector<float> urgency;  // 0 for a label that is in the class
  std::vector<float> log_weight;
};

template <const Tuning& chosen>
struct LookAhead::TablesFor : Tables {
  explicit TablesFor(const CalculusData& calculus) : Tables(calculus, chosen.weight_of_a_part) {}
};

LookAhead::LookAhead(Closure<NarrowKernel>& closure, CaseTree<NarrowKernel>& tree,
                     const CalculusData& calculus, Graph graph, bool is_thrifty)
    : closure_(&closure),
      tree_(&tree),
      class_(&calculus.default_class()),
      tuning_(is_thrifty ? thrifty : thorough),
      tables_(is_thrifty ? &calculus.derived<TablesFor<thrifty>>()
                         : static_cast<const Tables*>(&calculus.derived<TablesFor<thorough>>())),
      graph_(std::move(graph)),
      failures_(std::size_t{graph_.vertex_count} * graph_.vertex_count, 1),
      sizes_(graph_.edges.size(), 1) {}

// A choice near the root decides most, so it gets more probes. Where nothing has failed for long, the rest is
// probably easy and gets few.
std::size_t LookAhead::breadth() const {
  const auto usual = static_cast<std::size_t>(
      std::max(least_breadth, breadth_at_root * std::pow(tree_->share_below(), breadth_exponent)));
  return std::max<std::size_t>(
      1, usual >> std::min<std::uint64_t>(nodes_since_failure_ / tuning_.long_calm, most_halvings));
}

bool LookAhead::begin_node() {
  constexpr float too_large = 1e20F;
  failure_weight_ /= tuning_.failure_decay;
  if (failure_weight_ > too_large) {
    failure_weight_ /= too_large;
    for (float& failures : failures_) failures = (failures + 1) / too_large;
  }
  // Every edge is written and only an open one is kept, since a branch here would be mispredicted often.
  candidates_.resize(graph_.edges.size());
  auto end = candidates_.begin();
  for (std::uint32_t index = 0; index < graph_.edges.size(); ++index) {
    const Edge edge = graph_.edges[index];
    const float urgency = tables_->urgency[closure_->label(edge).word()];
    *end = Candidate{std::bit_cast<std::uint32_t>(urgency * failures_[cell(edge)] / sizes_[index])} << 32U |
           index;
    end += urgency > 0 ? 1 : 0;
  }
  edges_ranked_ += graph_.edges.size();
  const auto kept =
      candidates_.begin() + std::min(end - candidates_.begin(), static_cast<std::ptrdiff_t>(breadth()));
  std::nth_element(candidates_.begin(), kept, end, std::greater());
  candidates_.erase(kept, candidates_.end());
  std::ranges::sort(candidates_);
  best_.reset();
  ++nodes_since_failure_;
  return !candidates_.empty();
}

double LookAhead::size_after_probe(CaseTree<NarrowKernel>::Mark mark) {
  float lost = 0;
  closure_->undo(mark, [&](const Change<Label>& change) {
    lost += tables_->log_weight[change.before.word()] - tables_->log_weight[change.after.word()];
  });
  return std::max(std::exp(-tuning_.shrinking_rate * lost), least_size_of_a_probe);
}

// False if ruling the part out refutes the node.
bool LookAhead::probe(Label part, Choice& probed) {
  part &= closure_->label(probed.edge);
  if (part.empty() || part == closure_->label(probed.edge)) return true;
  ++probes_;
  const auto mark = closure_->mark();
  closure_->restrict(probed.edge, part, cause::opened_case);
  if (!closure_->propagate_below(tuning_.ranks_in_a_probe)) {
    ++failed_probes_;
    blame();
    return tree_->rule_out(mark, probed.edge, part);
  }
  const double size = size_after_probe(mark);
  probed.size += size;
  if (size > probed.share) std::tie(probed.part, probed.share) = std::pair(part, size);
  return true;
}

bool LookAhead::probe_next() {
  const auto index = static_cast<std::uint32_t>(candidates_.back());
  candidates_.pop_back();
  Choice probed{graph_.edges[index], {}, 0, 0};
  parts_.clear();
  class_->split(closure_->label(probed.edge), [&](Label part) { parts_.push_back(part); });
  if (tuning_.gives_up_early)
    std::ranges::sort(parts_, std::greater(), [&](Label part) { return tables_->log_weight[part.word()]; });
  bool holds = true;
  for (const Label part : parts_) {
    if (!holds || (tuning_.gives_up_early && best_ && probed.size > best_->size)) break;
    holds = probe(part, probed);
  }
  sizes_[index] +=
      learning_rate * (std::max(static_cast<float>(probed.size), least_size_of_an_edge) - sizes_[index]);
  const bool is_open = holds && probed.size > 0 && tables_->urgency[closure_->label(probed.edge).word()] > 0;
  if (is_open && (!best_ || probed.size < best_->size)) best_ = probed;
  if (best_ && best_->size < tuning_.small_enough) candidates_.clear();
  return holds;
}

std::optional<LookAhead::Choice> LookAhead::choice() const {
  if (!best_) return std::nullopt;
  const Label label = closure_->label(best_->edge);
  const Label part = best_->part & label;
  if (part.empty() || part == label) return std::nullopt;
  return Choice{best_->edge, part, std::min(best_->share / best_->size, largest_share), best_->size};
}

void LookAhead::blame() {
  failures_[cell(closure_->failure().emptied)] += failure_weight_;
  failures_[cell(closure_->failure().propagated)] += failure_weight_;
  nodes_since_failure_ = 0;
}

}  // namespace qcn::lookahead
