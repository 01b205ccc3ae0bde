#pragma once

// Our own JSON networks, and those of qualreas.

#include <string>

#include "vocabulary/parser.hpp"

namespace qcn {

Parser json_parser(LineReader& lines, Vocabulary& vocabulary);
std::string to_json_network(const NetworkData& network);

}  // namespace qcn
