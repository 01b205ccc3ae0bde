#pragma once

// Our own JSON networks, those of qualreas, and lists of objects as tables.

#include <string>

#include "files/vocabulary/parser.hpp"

namespace qcn {

Parser json_parser(const ParserInput& input);
std::string to_json_network(const NetworkData& network);

}  // namespace qcn
