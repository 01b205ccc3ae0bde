#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace qcn {

// A cell that a spreadsheet would run as a formula gets an apostrophe in front.
std::string csv_cell(const std::string& text);
std::string csv_line(const std::vector<std::string>& cells, std::string_view separator = ",");

// Removes the apostrophe that csv_cell() puts in front of a formula.
std::string_view without_formula_guard(std::string_view cell);

}  // namespace qcn
