#pragma once

// SparQ's lists: ((a (b m) c) (c d e)). As in Lisp, letter case does not matter.

#include <string>

#include "files/vocabulary/parser.hpp"

namespace qcn {

Parser sparq_parser(const ParserInput& input);

// Starts a comment that names the calculus. None is written for Allen's algebra.
constexpr std::string_view sparq_calculus_mark = "; qcn calculus: ";

// Can SparQ's format hold all the variables' names? If not, to_sparq numbers the variables.
bool sparq_holds_names(const NetworkData& network);
// SparQ takes one constraint for each pair, and none from a variable to itself. So the constraints on a pair
// are intersected, and self-links are left out.
std::string to_sparq(const NetworkData& network);

}  // namespace qcn
