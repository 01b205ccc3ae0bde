#pragma once

#include <vector>

#include "base/errors/stop.hpp"
#include "model/problem/labelled_graph.hpp"
#include "solving/closure/label_product.hpp"
#include "solving/closure/label_tables.hpp"
#include "solving/closure/sparse_row.hpp"

namespace qcn {

// Can a pair be left out while its label is universal? It can if that label tells nothing about any other.
bool fits_sparse_labels(const CalculusData& calculus);

// The labels of a network whose vertices are eliminated one by one. No universal label is stored.
// A pair is stored at both its vertices until one is eliminated, and from then on only at that one.
class SparseLabels {
 public:
  using Label = NarrowRelation;

  SparseLabels(const LabelledGraph& network, const Stop& stop);

  [[nodiscard]] Vertex vertex_count() const { return static_cast<Vertex>(rows_.size()); }
  [[nodiscard]] bool is_eliminated(Vertex vertex) const { return turns_[vertex] != no_turn; }
  // The same pair, from the vertex that was eliminated first.
  [[nodiscard]] Edge directed(Edge edge) const {
    return turns_[edge.from] <= turns_[edge.to] ? edge : Edge{edge.to, edge.from};
  }
  // The number of the vertex's neighbours that were not eliminated before it.
  [[nodiscard]] std::uint32_t degree(Vertex vertex) const { return rows_[vertex].size(); }

  [[nodiscard]] Label label(Edge edge) const {
    return universal_ -
           (directed(edge) == edge ? rows_[edge.from].get(edge.to) : converse(rows_[edge.to].get(edge.from)));
  }
  void set(Edge edge, Label label) {
    const Label excluded = universal_ - label;
    if (turns_[edge.from] <= turns_[edge.to]) rows_[edge.from].set_or_erase(edge.to, excluded);
    if (turns_[edge.to] <= turns_[edge.from]) rows_[edge.to].set_or_erase(edge.from, converse(excluded));
  }

  // Calls visit(neighbour, label) for each neighbour that degree() counts. `visit` must not change a label of
  // this vertex.
  template <class Visit>
  void for_each_neighbour(Vertex vertex, Visit visit) const {
    rows_[vertex].for_each([&](Vertex other, Label excluded) { visit(other, universal_ - excluded); });
  }

  // Eliminating a vertex changes no label, only where its labels are stored.
  void eliminate(Vertex vertex);

  [[nodiscard]] Label universal() const { return universal_; }
  [[nodiscard]] Label converse(Label label) const { return facts_[label.word()].converse; }
  [[nodiscard]] Label compose(Label left, Label right) const { return (*composition_)(left, right); }

 private:
  static constexpr std::uint32_t no_turn = ~0U;

  Label universal_;
  const LabelFacts<Label>* facts_;
  const Composition* composition_;
  std::vector<SparseRow<NarrowRelation>> rows_;  // of what each label excludes
  std::vector<std::uint32_t> turns_;
  std::uint32_t eliminated_count_ = 0;
};

}  // namespace qcn
