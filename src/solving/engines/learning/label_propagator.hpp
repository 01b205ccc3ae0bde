#pragma once

#include <vector>

#include "model/problem/problem.hpp"
#include "solving/engines/learning/assignment.hpp"
#include "solving/order/literal_tables.hpp"

namespace qcn::learning {

// Keeps each edge's label as narrow as its true literals make it, and asserts the literals that the label
// implies. That does the work of all the label's prime clauses with one look-up, and stores none.
class LabelPropagator {
 public:
  LabelPropagator(const Problem& problem, Assignment& assignment);

  [[nodiscard]] Literal member_literal(Member member) const {
    return Literal::of_atom(first_member_ + member);
  }
  [[nodiscard]] bool is_member(Literal literal) const { return literal.atom() >= first_member_; }
  [[nodiscard]] Member member_of(Literal literal) const { return literal.atom() - first_member_; }

  [[nodiscard]] const LiteralTables& tables() const { return *tables_; }
  [[nodiscard]] NarrowRelation label(std::uint32_t edge) const { return labels_[edge]; }
  [[nodiscard]] bool is_redundant(Literal literal) const {
    return tables_->is_redundant(literal.local(), labels_[literal.edge()]);
  }

  // Takes in the true literal at `position` of the trail. False if a label becomes empty.
  bool apply(std::size_t position) {
    const Literal literal = (*assignment_)[position];
    if (is_member(literal)) [[unlikely]]
      return literal.negated() || apply_member(member_of(literal), position);
    return narrow(literal.edge(), tables_->relation(literal.local()), position);
  }

  // Forgets the literals from `position` on.
  void backtrack(std::size_t position);

  // Both functions append a clause that the edge's constraints imply. All its literals are false, except
  // `implied`.
  void explain_failure(std::vector<Literal>& clause, const Marks& marks) const;
  void explain(Literal implied, std::vector<Literal>& clause, const Marks& marks) const;

 private:
  struct GuardedLabel {
    std::uint32_t edge;
    NarrowRelation label;
    Member member;
  };
  struct Change {
    std::uint32_t edge;
    std::uint32_t position;
    NarrowRelation before;
  };

  bool narrow(std::uint32_t edge, NarrowRelation allowed, std::size_t position) {
    const NarrowRelation before = labels_[edge];
    const NarrowRelation after = before & allowed;
    if (after == before) return true;
    if (after.empty()) {
      emptied_edge_ = edge;
      return false;
    }
    changes_.push_back({edge, static_cast<std::uint32_t>(position), before});
    labels_[edge] = after;
    assert_all(edge, tables_->implied(after) - tables_->implied(before));
    return true;
  }

  // A literal that is already false is skipped: its negation empties the label when apply() reaches it.
  void assert_all(std::uint32_t edge, LocalLiterals literals) {
    for (const unsigned local : literals) {
      const Literal literal = Literal::on_edge(edge, local);
      if (assignment_->is_open(literal)) assignment_->assign(literal, Reason::label);
    }
  }

  bool apply_member(Member member, std::size_t position);
  void exclude(std::uint32_t edge, NarrowRelation excluded, std::size_t before_position,
               std::vector<Literal>& clause, const Marks& marks) const;

  const LiteralTables* tables_;
  const RelationList* fixed_labels_;
  Assignment* assignment_;
  Atom first_member_;
  std::vector<NarrowRelation> labels_;
  std::vector<Change> changes_;
  std::uint32_t emptied_edge_ = 0;
  std::vector<std::vector<GuardedLabel>> by_member_;
  std::vector<std::vector<GuardedLabel>> by_edge_;  // empty if there are no members
};

}  // namespace qcn::learning
