#pragma once

// DIMACS .cnf, and .gcnf with "{GROUP}" before each clause.

#include <string>

#include "qcn/formula.hpp"
#include "support/line_reader.hpp"

namespace qcn {

bool is_dimacs_header(std::string_view line);
Formula read_dimacs(LineReader& lines);

// For a formula that a caller has built: throws an Error if a clause holds a number that is no literal.
void require_literals(const Formula& formula);

}  // namespace qcn
