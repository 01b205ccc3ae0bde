#pragma once

#include <optional>
#include <span>
#include <vector>

#include "base/errors/stop.hpp"
#include "model/network/network.hpp"
#include "model/problem/core.hpp"
#include "model/problem/labelled_graph.hpp"
#include "model/problem/membership.hpp"
#include "model/problem/problem_form.hpp"

namespace qcn {

// Narrows an edge's label while its member is assumed.
struct Guard {
  std::uint32_t edge;
  Member member;
};

// What a vertex stands for on the time line, if anything. Only the point algebra has instants here, since
// those of Allen's algebra are compiled into intervals.
enum class VariableKind { interval, instant, other };

// The compiled form of a network, and all that an engine sees of it: a graph with one fixed label on each
// edge, and guarded labels that narrow the fixed ones. Tables lead back to the user's variables and
// constraints, so compiling is free to add vertices and fixed labels that stand for nothing of the user's.
// Labels are in their plain form, and the order of the dates is among the fixed ones: see PlainLabels.
class Problem {
 public:
  static constexpr std::uint32_t self_link = ~0U;

  // Every constraint goes into the fixed labels. Only the dates, and the variables that constraints mention,
  // get a vertex.
  explicit Problem(const NetworkData& network, const Stop& stop = {});
  // Only the hard constraints go into the fixed labels. Each other one is guarded by its member.
  Problem(const NetworkData& network, const Membership& membership, const Stop& stop = {});
  // Makes a problem with no guards, and with no tables that lead back to a network.
  explicit Problem(LabelledGraph pairs) : form_(*pairs.calculus), pairs_(std::move(pairs)) {}

  // The problem of just `edges` and their vertices_of(). It keeps the guards of `members`, which are numbered
  // afresh by their positions. Both lists must be sorted. The result has no tables that lead back to the
  // network.
  [[nodiscard]] Problem restricted_to(std::span<const std::uint32_t> edges,
                                      const std::vector<Member>& members = {}) const;

  [[nodiscard]] const ProblemForm& form() const { return form_; }
  [[nodiscard]] const CalculusData& calculus() const { return *pairs_.calculus; }
  // The fixed labels. Edges have from < to.
  [[nodiscard]] const LabelledGraph& pairs() const { return pairs_; }
  [[nodiscard]] std::uint32_t edge_count() const {
    return static_cast<std::uint32_t>(pairs_.graph.edges.size());
  }
  [[nodiscard]] VariableKind kind(Vertex vertex) const;
  // A constraint that is false by itself, or that empties a fixed label. A problem that has such a constraint
  // must not be given to an engine.
  [[nodiscard]] std::optional<ConstraintIndex> contradiction() const { return contradiction_; }

  [[nodiscard]] Member member_count() const { return member_count_; }
  [[nodiscard]] const std::vector<Guard>& guards() const { return guards_; }
  // A label for each guard, in the direction of its edge. A label may be empty.
  [[nodiscard]] const RelationList& guarded_labels() const { return guarded_labels_; }

  // The user's variable for each vertex. Vertices are in the order of their variables, and those that stand
  // for no variable come last.
  [[nodiscard]] const std::vector<Variable>& variables() const { return variables_; }
  [[nodiscard]] Variable variable(Vertex vertex) const { return variables_[vertex]; }
  // A constraint must mention the variable, since otherwise it may have no vertex.
  [[nodiscard]] Vertex vertex(Variable variable) const;
  // The constraint's edge, as an index into pairs().graph.edges, or self_link.
  [[nodiscard]] std::uint32_t edge_of(ConstraintIndex constraint) const { return edge_of_[constraint]; }
  [[nodiscard]] std::vector<ConstraintIndex> constraints_in(const Core& core) const;

 private:
  void compile(const NetworkData& network, const Membership* membership, const Stop& stop);
  void number_vertices(const NetworkData& network);
  void find_edges(const NetworkData& network, const std::vector<std::pair<Variable, Variable>>& chain,
                  const Stop& stop);
  template <class Label>
  void take_labels(const NetworkData& network, const Membership* membership, const Stop& stop);
  std::uint32_t spare_edge();

  ProblemForm form_;
  LabelledGraph pairs_;
  std::optional<ConstraintIndex> contradiction_;
  Member member_count_ = 0;
  std::vector<Guard> guards_;
  RelationList guarded_labels_;
  std::vector<Variable> variables_;
  std::vector<Vertex> vertices_;  // by variable; empty when most variables go unmentioned
  std::vector<std::uint32_t> edge_of_;
};

}  // namespace qcn
