#pragma once

#include <memory>

#include "solving/engines/learning/label_propagator.hpp"
#include "solving/engines/learning/order_theory.hpp"

namespace qcn::learning {

constexpr Vertex max_dense_vertices = 1024;

// Keeps the transitive closures of ≤ and < as rows of bits, and asserts every literal that follows from them.
// The network has at most max_dense_vertices.
std::unique_ptr<OrderTheory> make_dense_order(const Graph& graph, const LabelPropagator& labels,
                                              Assignment& assignment);

}  // namespace qcn::learning
