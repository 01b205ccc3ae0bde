#pragma once

#include <functional>

#include "calculus/calculus.hpp"
#include "graph/graph.hpp"
#include "support/random.hpp"

namespace qcn {

// Draws real objects (intervals, points or discs) and gives the base relation between any two.
// Throws an Error for a calculus that is not built in.
std::function<BaseRelation(Edge)> draw_hidden_solution(const CalculusData& calculus, Vertex count,
                                                       Random& random);

}  // namespace qcn
