#pragma once

#include <string>
#include <vector>

#include "model/calculus/calculus.hpp"

namespace qcn {

// Could the calculus have this name, in some file?
bool fits(const std::string& name, const CalculusData& calculus);

// The built-in calculi that have the most of these relation names. If Allen's algebra has all, it is the only
// one.
std::vector<std::string> best_fitting_calculi(const std::vector<std::string>& names);

// For names that Allen's algebra has: another built-in calculus whose very own symbols they all are, or
// empty.
std::string calculus_with_symbols(const std::vector<std::string>& names);

// Would a reader take these relations, written by their symbols or printed names, for those of their
// calculus?
bool names_show_calculus(const CalculusData& calculus, const RelationList& relations);

}  // namespace qcn
