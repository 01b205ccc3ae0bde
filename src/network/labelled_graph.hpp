#pragma once

#include "calculus/calculus.hpp"
#include "graph/graph.hpp"

namespace qcn {

// What the engines work on: one label for each edge, read from its `from` to its `to`.
struct LabelledGraph {
  const Calculus* calculus = nullptr;
  Graph graph;
  RelationList labels;
};

}  // namespace qcn
