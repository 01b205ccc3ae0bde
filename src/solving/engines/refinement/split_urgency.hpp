#pragma once

#include <map>
#include <vector>

#include "model/calculus/calculus.hpp"

namespace qcn {

// 1 / (100·parts + static weight), or 0 for a label that is in the class.
template <class Label>
float split_urgency(const Label& label, const RelationClass& split_class, const CalculusData& calculus) {
  unsigned parts = 0;
  split_class.split(label, [&](const Label& /*part*/) { ++parts; });
  return parts <= 1 ? 0 : 1 / static_cast<float>(100 * parts + calculus.weight(label));
}

// Remembers the values of split_urgency(), so that a label need not be split again.
template <class Label>
class SplitUrgency {
 public:
  SplitUrgency(const CalculusData& calculus, const RelationClass& split_class)
      : calculus_(&calculus), class_(&split_class) {}

  float operator()(const Label& label) {
    constexpr std::size_t most_remembered = 1U << 16U;
    if (known_.size() == most_remembered) known_.clear();
    const auto [entry, is_new] = known_.try_emplace(label);
    if (is_new) entry->second = split_urgency(label, *class_, *calculus_);
    return entry->second;
  }

 private:
  const CalculusData* calculus_;
  const RelationClass* class_;
  std::map<Label, float> known_;
};

template <>
class SplitUrgency<NarrowRelation> {
 public:
  SplitUrgency(const CalculusData& calculus, const RelationClass& split_class)
      : values_(split_class.derived<Table>(calculus).values.data()) {}

  float operator()(NarrowRelation label) const { return values_[label.word()]; }

 private:
  struct Table {
    Table(const RelationClass& split_class, const CalculusData& calculus)
        : values(std::size_t{1} << calculus.size()) {
      for (std::size_t bits = 0; bits < values.size(); ++bits) {
        values[bits] = split_urgency(NarrowRelation(static_cast<std::uint16_t>(bits)), split_class, calculus);
      }
    }
    std::vector<float> values;
  };

  const float* values_;
};

}  // namespace qcn
