#pragma once

// Spreadsheets: the columns from, relation and to, and optionally weight, group and hard.

#include <string>

#include "vocabulary/parser.hpp"

namespace qcn {

// The header is sought in so many lines.
constexpr std::size_t most_csv_title_lines = 50;

bool is_csv_header(std::string_view line);
Parser csv_parser(LineReader& lines, Vocabulary& vocabulary);

// Reading changes exotic spaces and line ends, also within a name.
bool csv_holds_names(const NetworkData& network);
std::string to_csv(const NetworkData& network, std::string_view separator);

}  // namespace qcn
