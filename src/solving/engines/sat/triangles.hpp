#pragma once

#include <algorithm>
#include <vector>

#include "base/errors/stop.hpp"
#include "base/utility/sorted_set.hpp"
#include "model/problem/labelled_graph.hpp"

namespace qcn::sat {

// The graph whose triangles an encoding constrains, in the network's own vertices.
class Triangles {
 public:
  // Throws TooLarge if there would be too many clauses.
  Triangles(const LabelledGraph& network, double clauses_per_triangle, const Stop& stop);

  // The edges are sorted, with from < to.
  [[nodiscard]] const std::vector<Edge>& edges() const { return edges_; }
  // The edge must be one of edges(), in either direction.
  [[nodiscard]] std::size_t index_of(Edge edge) const { return index_in(edges_, upwards(edge)); }

  template <class Visit>
  void for_each(Visit visit) const {
    for (Vertex vertex = 0; vertex < remaining_neighbours_.size(); ++vertex) {
      const std::vector<Vertex>& clique = remaining_neighbours_[vertex];
      for (std::size_t second = 0; second < clique.size(); ++second) {
        for (std::size_t first = 0; first < second; ++first) visit(clique[first], clique[second], vertex);
      }
    }
  }

 private:
  std::vector<Edge> edges_;
  std::vector<std::vector<Vertex>> remaining_neighbours_;  // of each vertex when it is eliminated: a clique
};

}  // namespace qcn::sat
