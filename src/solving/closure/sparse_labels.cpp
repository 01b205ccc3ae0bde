#include "solving/closure/sparse_labels.hpp"

#include "base/graph/buckets.hpp"

namespace qcn {

bool fits_sparse_labels(const CalculusData& calculus) {
  return calculus.has_narrow_labels() && calculus.broken_law().empty() &&
         calculus.derived<LabelRanks>()(calculus.universal()) == LabelRanks::idle;
}

SparseLabels::SparseLabels(const LabelledGraph& network, const Stop& stop)
    : universal_(network.calculus->universal()),
      facts_(network.calculus->derived<NarrowLabelFacts>().data()),
      composition_(&network.calculus->derived<Composition>()),
      rows_(network.graph.vertex_count),
      turns_(rows_.size(), no_turn) {
  // Rows are filled one by one, which keeps each in the cache, and neighbours near each other in memory.
  const Buckets<std::pair<Vertex, Label>> given(rows_.size(), [&](auto add) {
    for (std::size_t index = 0; index < network.graph.edges.size(); ++index) {
      const auto [from, to] = network.graph.edges[index];
      const Label excluded = universal_ - network.labels.get<Label>(index);
      add(from, {to, excluded});
      add(to, {from, converse(excluded)});
    }
  });
  for (Vertex vertex = 0; vertex < rows_.size(); ++vertex) {
    stop.check_sometimes(vertex);
    for (const auto& [other, excluded] : given[vertex]) rows_[vertex].set_or_erase(other, excluded);
  }
}

void SparseLabels::eliminate(Vertex vertex) {
  turns_[vertex] = eliminated_count_++;
  rows_[vertex].for_each([&](Vertex other, Label /*excluded*/) { rows_[other].erase(vertex); });
}

}  // namespace qcn
