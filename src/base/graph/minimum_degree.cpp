#include "base/graph/minimum_degree.hpp"

#include <Eigen/OrderingMethods>
#include <Eigen/SparseCore>

namespace qcn {

std::vector<Vertex> minimum_degree_positions(const Graph& graph) {
  const auto size = static_cast<int>(graph.vertex_count);
  std::vector<Eigen::Triplet<float>> entries;
  for (int vertex = 0; vertex < size; ++vertex)
    entries.emplace_back(vertex, vertex, 1);  // the ordering expects a diagonal
  for (const auto [from, to] : graph.edges)
    entries.emplace_back(static_cast<int>(from), static_cast<int>(to), 1);
  Eigen::SparseMatrix<float> pattern(size, size);
  pattern.setFromTriplets(entries.begin(), entries.end());
  Eigen::AMDOrdering<int>::PermutationType order;
  Eigen::AMDOrdering<int>()(pattern, order);
  std::vector<Vertex> position(graph.vertex_count);
  for (int turn = 0; turn < size; ++turn)
    position[static_cast<Vertex>(order.indices()[turn])] = static_cast<Vertex>(size - 1 - turn);
  return position;
}

}  // namespace qcn
