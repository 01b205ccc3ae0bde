#pragma once

#include <string>

#include "files/vocabulary/parser.hpp"
#include "model/network/network.hpp"

namespace qcn {

// One network for each digraph, with a constraint for each labelled edge.
Parser dot_parser(const ParserInput& input);

// For Graphviz: an arrow for each constraint, bold if it is hard.
std::string to_dot(const NetworkData& network);

}  // namespace qcn
