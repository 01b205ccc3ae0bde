#pragma once

#include <cstdint>
#include <vector>

#include "model/problem/labelled_graph.hpp"
#include "qcn/methods.hpp"
#include "solving/closure/closure.hpp"
#include "solving/closure/narrow_kernel.hpp"
#include "solving/closure/wide_kernel.hpp"

namespace qcn {

// The graph G on which a network is closed, and where the network's vertices lie in it.
struct Embedding {
  Graph graph;
  std::vector<Vertex> position;

  [[nodiscard]] Edge place(Edge edge) const { return {position[edge.from], position[edge.to]}; }
  // The network's vertex at each position of G.
  [[nodiscard]] std::vector<Vertex> vertices() const {
    std::vector<Vertex> vertex_at(position.size());
    for (Vertex vertex = 0; vertex < position.size(); ++vertex) vertex_at[position[vertex]] = vertex;
    return vertex_at;
  }
  // The graph's edges as they lie in G, with from < to.
  [[nodiscard]] Graph placed(const Graph& own) const {
    Graph result{graph.vertex_count, {}};
    for (const Edge& edge : own.edges) result.edges.push_back(upwards(place(edge)));
    return result;
  }
};

// Throws an Error, before anything is allocated, if the matrix or the triangulation would not fit.
Embedding embed(const LabelledGraph& network, GraphKind kind, const Stop& stop);

// The rough work of making the matrix and closing it once, as Solver::work() counts it.
inline double work_of_embedding(const LabelledGraph& network) {
  const double vertices = network.graph.vertex_count;
  return vertices * vertices * (20 + vertices / 8);
}

// The default is the fastest kernel. Only tests and benchmarks choose another.
struct KernelChoice {
  bool wide = false;  // also for a narrow calculus
  VectorTarget target = best_vector_target();
};

// Calls use(kernel) with a new kernel that suits the calculus.
template <class Use>
auto with_kernel(const CalculusData& calculus, Vertex vertices, KernelChoice choice, Use use) {
  if (has_narrow_kernel(calculus) && !choice.wide)
    return use(NarrowKernel(calculus, vertices, choice.target));
  if (calculus.size() <= WideRelation::capacity)
    return use(WideKernel<WideRelation>(calculus, vertices, choice.target));
  return use(WideKernel<Relation>(calculus, vertices, choice.target));
}

// Gives a new closure the network's labels, none of which may be empty. They are not yet propagated.
template <class Kernel>
void load_labels(const LabelledGraph& network, const Embedding& embedding, Closure<Kernel>& closure) {
  for (std::size_t i = 0; i < network.graph.edges.size(); ++i)
    closure.restrict(embedding.place(network.graph.edges[i]), network.labels.get<typename Kernel::Label>(i));
}

// Calls use(closure) with the network's labels loaded.
template <class Use>
auto with_closure(const LabelledGraph& network, const Embedding& embedding, KernelChoice choice,
                  const Stop& stop, Use use) {
  return with_kernel(*network.calculus, embedding.graph.vertex_count, choice,
                     [&]<class Kernel>(Kernel kernel) {
                       Closure<Kernel> closure(std::move(kernel), *network.calculus, embedding.graph, stop);
                       load_labels(network, embedding, closure);
                       return use(closure);
                     });
}

// The closure's labels on all of G, in the network's own vertices.
template <class Kernel>
LabelledGraph labels_of(const Closure<Kernel>& closure, const Embedding& embedding,
                        const CalculusData& calculus) {
  const std::vector<Vertex> vertex_at = embedding.vertices();
  LabelledGraph result{&calculus, {embedding.graph.vertex_count, {}}, RelationList(calculus.size())};
  for (const Edge& placed : embedding.graph.edges) {
    const auto [from, to] = std::minmax(vertex_at[placed.from], vertex_at[placed.to]);
    result.graph.edges.push_back({from, to});
    result.labels.push_back(Relation(closure.label(embedding.place({from, to}))));
  }
  return result;
}

}  // namespace qcn
