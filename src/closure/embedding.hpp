#pragma once

#include <cstdint>
#include <vector>

#include "closure/closure.hpp"
#include "closure/scalar_kernel.hpp"
#include "closure/vector_kernel.hpp"
#include "network/labelled_graph.hpp"
#include "support/error.hpp"

namespace qcn {

enum class GraphKind { chordal, complete };

// The matrix or the triangulation would not fit; thrown before either is allocated.
class TooLargeForClosure : public Error {
 public:
  using Error::Error;
};

// The graph G on which a network is closed, and where the network's vertices lie in it.
struct Embedding {
  Graph graph;
  std::vector<Vertex> position;

  [[nodiscard]] Edge place(Edge edge) const { return {position[edge.from], position[edge.to]}; }
};

Embedding embed(const LabelledGraph& network, GraphKind kind, const Stop& stop);

enum class KernelChoice { fastest, scalar };

// Calls use(closure) with the network's labels loaded, not yet propagated, in the kernel that suits the
// calculus. No label may be empty.
template <class Use>
auto with_closure(const LabelledGraph& network, const Embedding& embedding, KernelChoice choice,
                  const Stop& stop, Use use) {
  const auto run = [&]<class Kernel>() {
    Closure<Kernel> closure(*network.calculus, embedding.graph, stop);
    for (std::size_t i = 0; i < network.graph.edges.size(); ++i) {
      closure.restrict(embedding.place(network.graph.edges[i]),
                       network.labels.get<typename Kernel::Label>(i));
    }
    return use(closure);
  };
  const unsigned size = network.calculus->size();
  if (network.calculus->is_narrow() && choice == KernelChoice::fastest)
    return run.template operator()<VectorKernel>();
  if (size <= 64) return run.template operator()<ScalarKernel<BitSet<std::uint64_t, 1>>>();
  if (size <= 256) return run.template operator()<ScalarKernel<BitSet<std::uint64_t, 4>>>();
  return run.template operator()<ScalarKernel<Relation>>();
}

// The closure's labels on all of G, in the network's own vertices.
template <class Kernel>
LabelledGraph labels_of(const Closure<Kernel>& closure, const Embedding& embedding,
                        const CalculusData& calculus) {
  std::vector<Vertex> vertex_at(embedding.position.size());
  for (Vertex vertex = 0; vertex < vertex_at.size(); ++vertex) vertex_at[embedding.position[vertex]] = vertex;
  LabelledGraph result{&calculus, {embedding.graph.vertex_count, {}}, RelationList(calculus.size())};
  for (const Edge& placed : embedding.graph.edges) {
    const auto [from, to] = std::minmax(vertex_at[placed.from], vertex_at[placed.to]);
    result.graph.edges.push_back({from, to});
    result.labels.push_back(Relation(closure.label(embedding.place({from, to}))));
  }
  return result;
}

}  // namespace qcn
