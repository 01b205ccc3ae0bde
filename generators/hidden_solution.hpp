#pragma once

#include <functional>

#include "base/graph/graph.hpp"
#include "base/utility/random.hpp"
#include "model/calculus/calculus.hpp"

namespace qcn {

// Draws real objects (intervals, points or discs) and gives the base relation between any two.
// Throws an Error for a calculus that is not built in.
std::function<BaseRelation(Edge)> draw_hidden_solution(const CalculusData& calculus, Vertex count,
                                                       Random& random);

}  // namespace qcn
