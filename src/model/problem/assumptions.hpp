#pragma once

#include <optional>
#include <span>
#include <vector>

#include "model/problem/problem.hpp"

namespace qcn {

// A problem's labels once some of its members are assumed.
struct AssumedLabels {
  LabelledGraph pairs;                   // on the problem's own graph
  std::optional<std::uint32_t> emptied;  // an edge that is left with no relation
};
AssumedLabels labels_under(const Problem& problem, std::span<const Member> assumptions);

// A problem with no guards, made of the fixed labels and the assumed ones. Edges whose label is universal are
// left out.
struct AssumedProblem {
  Problem problem;
  std::vector<std::uint32_t> kept;  // for Core::in_whole()
};

// No label of `assumed` may be empty.
AssumedProblem problem_under(const LabelledGraph& assumed);

// Those of `assumptions` that the core rests on, sorted.
std::vector<Member> assumptions_in(const Problem& problem, const Core& core,
                                   std::span<const Member> assumptions);

// The members, sorted, that have a label which `bases` breaks. `bases` has a base relation for each edge.
std::vector<Member> broken_members(const Problem& problem, const std::vector<BaseRelation>& bases);

}  // namespace qcn
