#pragma once

// A network in the terms of coq/Spec.v. The theorems are about the user's network only if this is right.

#include <string>
#include <vector>

#include "model/network/network.hpp"

namespace qcn::coq {

// For intervals and points: the constructor of the type `allen`.
std::string allen_name(const CalculusData& calculus, BaseRelation base);

// Its moments are given by their ranks among all at which a date starts or ends.
struct RankedDate {
  Variable variable;
  std::size_t start;
  std::size_t end;
};
std::vector<RankedDate> ranked_dates(const Variables& variables);

std::vector<Variable> instants_of(const Variables& variables);

}  // namespace qcn::coq
