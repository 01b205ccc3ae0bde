#pragma once

#include <deque>
#include <vector>

#include "solving/closure/agenda.hpp"
#include "solving/closure/sparse_labels.hpp"

namespace qcn {

// Closure in one direction, on sparse labels. It eliminates the vertex with the fewest labels that are not
// universal, and composes those in pairs, until no vertex is left. Later restrictions follow the same order.
// That decides a network whose labels are in a distributive subalgebra: Sioutis, Long and Li, "Efficiently
// Reasoning about Qualitative Constraints through Variable Elimination".
class DirectionalClosure {
 public:
  using Label = NarrowRelation;

  struct Removal {
    Edge edge;
    Vertex cause;
    Label relations;
  };
  struct Failure {
    Edge emptied;
    Vertex via;
  };

  // No label may be empty.
  DirectionalClosure(const LabelledGraph& network, Stop stop);

  [[nodiscard]] Label label(Edge edge) const { return labels_.label(edge); }
  [[nodiscard]] bool has_eliminated_all() const { return order_.size() == labels_.vertex_count(); }
  [[nodiscard]] const std::vector<Vertex>& order() const { return order_; }

  // These two give false if a label would become empty; failure() then says where, and only undo_last() may
  // follow.
  [[nodiscard]] bool eliminate_next();
  // Call this only once all vertices are eliminated. `subset` is a proper part of the label, and not empty.
  [[nodiscard]] bool restrict(Edge edge, Label subset, Vertex why);
  [[nodiscard]] const Failure& failure() const { return failure_; }

  [[nodiscard]] bool has_changes() const { return !trail_.empty(); }
  Removal undo_last();

  [[nodiscard]] std::uint64_t compositions() const { return compositions_; }

 private:
  void file_by_degree(Vertex vertex);
  Vertex take_least_degree();
  bool revise(Edge edge, Vertex via, Label first, Label second);

  Stop stop_;
  SparseLabels labels_;
  // A vertex is filed again whenever its degree may have changed, and its older entries are passed over.
  std::vector<std::vector<Vertex>> by_degree_;
  std::size_t least_degree_ = 0;
  std::vector<Vertex> order_;
  std::vector<std::pair<Vertex, Label>> neighbours_;
  std::deque<Removal> trail_;
  Failure failure_{};
  std::uint64_t compositions_ = 0;
};

// An order in which the vertices can be eliminated, for a network whose labels are base relations of a
// built-in calculus. Throws if there is none, since then it has no solution.
std::vector<Vertex> verify_by_elimination(const LabelledGraph& scenario, const Stop& stop);

}  // namespace qcn
