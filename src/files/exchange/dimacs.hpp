#pragma once

// DIMACS .cnf, .gcnf with "{GROUP}" before each clause, and .wcnf with a weight or "h" there.

#include <string>

#include "base/errors/notices.hpp"
#include "base/input/line_reader.hpp"
#include "qcn/formula.hpp"

namespace qcn {

bool is_dimacs_header(std::string_view line);
// With `has_weights`, a file with no header is WCNF.
Formula read_dimacs(LineReader& lines, Notices& notices, bool has_weights = false);

// For a formula that a caller has built: throws an Error if a clause holds a number that is no literal.
void require_literals(const Formula& formula);

}  // namespace qcn
