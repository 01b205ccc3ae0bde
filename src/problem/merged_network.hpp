#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "network/network.hpp"
#include "problem/labelled_graph.hpp"
#include "support/stop.hpp"

namespace qcn {

// A network with the constraints on each pair intersected, and only the variables that constraints mention.
class MergedNetwork {
 public:
  static constexpr std::uint32_t self_link = ~0U;

  explicit MergedNetwork(const NetworkData& network, const Stop& stop = {});

  // Edges have from < to.
  [[nodiscard]] const LabelledGraph& pairs() const { return pairs_; }
  // A constraint that is false by itself or with those before it on its pair.
  [[nodiscard]] std::optional<ConstraintIndex> contradiction() const { return contradiction_; }

  // Vertices are in the order of their variables.
  [[nodiscard]] Variable variable(Vertex vertex) const { return variables_[vertex]; }
  [[nodiscard]] const std::vector<Variable>& variables() const { return variables_; }
  // Only for a variable that a constraint mentions.
  [[nodiscard]] Vertex vertex(Variable variable) const;
  // An index into pairs().graph.edges, or self_link.
  [[nodiscard]] std::uint32_t edge_of(ConstraintIndex constraint) const { return edge_of_[constraint]; }

 private:
  void number_vertices(const NetworkData& network);
  void find_edges(const NetworkData& network, const Stop& stop);
  template <class Label>
  void intersect_labels(const NetworkData& network, const Stop& stop);

  LabelledGraph pairs_;
  std::optional<ConstraintIndex> contradiction_;
  std::vector<Variable> variables_;
  std::vector<Vertex> vertices_;  // by variable; empty when most variables go unmentioned
  std::vector<std::uint32_t> edge_of_;
};

}  // namespace qcn
