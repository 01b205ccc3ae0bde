#pragma once

// DIMACS .cnf, and .gcnf with "{GROUP}" before each clause.

#include <string>

#include "network/formula.hpp"
#include "support/line_reader.hpp"

namespace qcn {

bool is_dimacs_header(std::string_view line);
Formula read_dimacs(LineReader& lines);

// "1 -2 0"
std::string dimacs_clause(const Formula::Clause& clause);
std::string to_dimacs(const Formula& formula);

}  // namespace qcn
