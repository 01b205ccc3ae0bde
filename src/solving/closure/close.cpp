#include "solving/closure/close.hpp"

#include "solving/closure/sparse_close.hpp"
#include "solving/closure/sparse_labels.hpp"

namespace qcn {

std::optional<LabelledGraph> close_graph(const LabelledGraph& network, GraphKind kind, const Stop& stop) {
  // With fewer vertices the matrix is small, and its vector kernel is quicker than sparse labels.
  constexpr Vertex many_vertices = 4000;
  if (kind == GraphKind::chordal && network.graph.vertex_count > many_vertices &&
      fits_sparse_labels(*network.calculus))
    return close_sparsely(network, stop);
  const Embedding embedding = embed(network, kind, stop);
  return with_closure(network, embedding, KernelChoice(), stop,
                      [&](auto& closure) -> std::optional<LabelledGraph> {
                        if (!closure.propagate()) return std::nullopt;
                        return labels_of(closure, embedding, *network.calculus);
                      });
}

}  // namespace qcn
