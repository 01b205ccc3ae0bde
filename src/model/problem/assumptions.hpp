#pragma once

#include <optional>
#include <span>
#include <vector>

#include "model/problem/problem.hpp"

namespace qcn {

// A problem's labels once some of its selectors are assumed.
struct AssumedLabels {
  LabelledGraph pairs;                   // on the problem's own graph
  std::optional<std::uint32_t> emptied;  // an edge that is left with no relation
};
AssumedLabels labels_under(const Problem& problem, std::span<const Selector> assumptions);

// Those of `assumptions` that guard a label on one of these edges, sorted.
std::vector<Selector> assumptions_on(const Problem& problem, std::span<const std::uint32_t> edges,
                                     std::span<const Selector> assumptions);

// Given a base relation for each edge, the selectors whose labels it does not all satisfy, sorted.
std::vector<Selector> broken_selectors(const Problem& problem, const std::vector<BaseRelation>& bases);

}  // namespace qcn
