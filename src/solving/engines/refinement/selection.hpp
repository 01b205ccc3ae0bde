#pragma once

#include <algorithm>
#include <span>
#include <tuple>
#include <vector>

#include "base/utility/random.hpp"
#include "solving/engines/refinement/heuristic.hpp"
#include "solving/engines/refinement/local_models.hpp"

namespace qcn {

// Algorithm 2: the order in which to try the parts of an edge's label.
template <class Kernel>
class Selection {
 public:
  using Label = typename Kernel::Label;

  struct ScoredPart {
    double score;
    unsigned static_weight;
    Label label;
  };

  Selection(const CalculusData& calculus, const RelationClass& split_class)
      : calculus_(&calculus),
        class_(&split_class),
        local_models_(calculus),
        bases_(calculus.size()),
        models_(calculus.size()) {}

  // From now on the order is random, whatever the heuristic. `random` must outlive this.
  void shuffle_with(Random& random) { random_ = &random; }

  // Gives the parts with the best last. The span is valid until the next call.
  std::span<const ScoredPart> rank_parts(const Closure<Kernel>& closure, Edge edge,
                                         const Heuristic& heuristic) {
    const std::uint32_t* counts =
        heuristic.counts_local_models ? local_models_.count(closure, edge).data() : nullptr;
    parts_.clear();
    class_->split(closure.label(edge), [&](const Label& label) {
      std::size_t size = 0;
      unsigned weight = 0;
      for (const BaseRelation base : label) {
        if (counts != nullptr) models_[size] = counts[base];
        bases_[size++] = base;
        weight += calculus_->base(base).weight;
      }
      const Part part{{bases_.data(), size}, {models_.data(), counts != nullptr ? size : 0}, weight};
      parts_.push_back({heuristic.score(part), weight, label});
    });
    std::ranges::sort(parts_, [](const ScoredPart& a, const ScoredPart& b) {
      return std::tie(a.score, a.static_weight, b.label) < std::tie(b.score, b.static_weight, a.label);
    });
    if (random_ != nullptr) random_->shuffle(parts_);
    QCN_ASSERT(parts_partition(closure.label(edge)));
    return parts_;
  }

 private:
  // The parts must partition the label, or the search would miss a scenario or count one twice.
  [[nodiscard]] bool parts_partition(Label whole) const {
    for (const ScoredPart& part : parts_) {
      if (part.label.empty() || !part.label.within(whole)) return false;
      whole -= part.label;
    }
    return whole.empty();
  }

  const CalculusData* calculus_;
  const RelationClass* class_;
  LocalModels<Kernel> local_models_;
  std::vector<BaseRelation> bases_;
  std::vector<std::uint32_t> models_;
  std::vector<ScoredPart> parts_;
  Random* random_ = nullptr;
};

}  // namespace qcn
