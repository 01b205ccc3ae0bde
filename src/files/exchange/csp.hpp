#pragma once

// GQR's format: a header with the largest index and #name, lines "I J ( R ... )", then ".".

#include <string>

#include "files/vocabulary/parser.hpp"

namespace qcn {

bool is_csp_header(std::string_view line);
Parser csp_parser(const ParserInput& input);
std::string to_csp(const NetworkData& network);

}  // namespace qcn
