#pragma once

// A network in the terms of coq/Spec.v. The theorems are about the user's network only if this is right.

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/network/network.hpp"
#include "model/network/time_scale.hpp"

namespace qcn::coq {

// The relation's constructor in the Coq type `allen`. The calculus must be of intervals or points.
std::string allen_name(const CalculusData& calculus, BaseRelation base);

// A date whose start and end are given as ranks among all the moments at which a date starts or ends.
struct RankedDate {
  Variable variable;
  std::size_t start;
  std::size_t end;
};
std::vector<RankedDate> ranked_dates(const Variables& variables);

std::vector<Variable> instants_of(const Variables& variables);

// A bound of a gap on the network's TimeScale, as a constructor of the Coq type `bound` and its amount.
struct ScaledBound {
  std::string_view constructor;
  std::optional<Exact> amount = {};
};
std::array<ScaledBound, 2> scaled_bounds(const AmountRange& range, const TimeScale& scale);

}  // namespace qcn::coq
