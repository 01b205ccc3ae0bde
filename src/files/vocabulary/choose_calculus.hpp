#pragma once

#include <string>
#include <vector>

#include "model/calculus/calculus.hpp"

namespace qcn {

// Could `name` be a relation of this calculus, in the conventions of some file?
bool fits(const std::string& name, const CalculusData& calculus);

// The built-in calculi that have the most of these relation names. If Allen's algebra has them all, it alone
// is listed.
std::vector<std::string> best_fitting_calculi(const std::vector<std::string>& names);

// Given names that Allen's algebra has, this finds another built-in calculus that has them all as its own
// symbols. The result is empty if there is none.
std::string calculus_with_symbols(const std::vector<std::string>& names);

// If these relations are written by their symbols or printed names, will a reader infer the right calculus
// from them?
bool names_show_calculus(const CalculusData& calculus, const RelationList& relations);

}  // namespace qcn
