#pragma once

#include <map>

#include "base/input/whole_text.hpp"

namespace qcn {

using DotAttributes = std::map<std::string, std::string>;

struct DotEdge {
  std::string from;
  std::string to;
  DotAttributes attributes;
  std::size_t offset = 0;    // of its label in the text
  ByteRange statement = {};  // empty unless the edge has a statement to itself
};

struct DotGraph {
  std::size_t offset;
  DotAttributes attributes = {};
  std::map<std::string, DotAttributes> nodes = {};
  std::vector<DotEdge> edges = {};  // in the order of their labels
};

// The directed graphs of a file, by Graphviz's grammar. Throws an Error with the line.
std::vector<DotGraph> read_dot_graphs(const WholeText& text);

}  // namespace qcn
