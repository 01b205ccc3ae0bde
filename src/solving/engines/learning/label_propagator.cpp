#include "solving/engines/learning/label_propagator.hpp"

#include <algorithm>
#include <boost/container/static_vector.hpp>
#include <ranges>

namespace qcn::learning {

LabelPropagator::LabelPropagator(const Problem& problem, Assignment& assignment)
    : tables_(&problem.pairs().calculus->derived<LiteralTables>()),
      fixed_labels_(&problem.pairs().labels),
      assignment_(&assignment),
      first_member_(problem.edge_count() * atoms_per_edge),
      labels_(problem.edge_count()),
      by_member_(problem.member_count()),
      by_edge_(problem.guards().empty() ? 0 : problem.edge_count()) {
  for (std::uint32_t edge = 0; edge < labels_.size(); ++edge) {
    labels_[edge] = fixed_labels_->get<NarrowRelation>(edge);
    assert_all(edge, tables_->implied(labels_[edge]));
  }
  for (std::size_t index = 0; index < problem.guards().size(); ++index) {
    const auto [edge, member] = problem.guards()[index];
    const GuardedLabel guarded{edge, problem.guarded_labels().get<NarrowRelation>(index), member};
    by_member_[guarded.member].push_back(guarded);
    by_edge_[guarded.edge].push_back(guarded);
  }
}

bool LabelPropagator::apply_member(Member member, std::size_t position) {
  return std::ranges::all_of(by_member_[member], [&](const GuardedLabel& guarded) {
    return narrow(guarded.edge, guarded.label, position);
  });
}

void LabelPropagator::backtrack(std::size_t position) {
  for (; !changes_.empty() && changes_.back().position >= position; changes_.pop_back()) {
    labels_[changes_.back().edge] = changes_.back().before;
  }
}

void LabelPropagator::explain_failure(std::vector<Literal>& clause, const Marks& marks) const {
  exclude(emptied_edge_, fixed_labels_->get<NarrowRelation>(emptied_edge_), assignment_->size(), clause,
          marks);
}

void LabelPropagator::explain(Literal implied, std::vector<Literal>& clause, const Marks& marks) const {
  clause.push_back(implied);
  exclude(implied.edge(),
          fixed_labels_->get<NarrowRelation>(implied.edge()) - tables_->relation(implied.local()),
          assignment_->position(implied.atom()), clause, marks);
}

// Appends the negations of a minimal set of earlier literals that together rule out `excluded`.
void LabelPropagator::exclude(std::uint32_t edge, NarrowRelation excluded, std::size_t before_position,
                              std::vector<Literal>& clause, const Marks& marks) const {
  struct Candidate {
    std::uint32_t cost;
    Literal literal;
    NarrowRelation allowed;
    NarrowRelation left_by_cheaper = {};
  };
  // This capacity is enough, since each member that becomes a candidate rules out at least one more base
  // relation.
  boost::container::static_vector<Candidate, atoms_per_edge + NarrowRelation::capacity> candidates;
  const auto consider = [&](Literal literal, NarrowRelation allowed) {
    const std::uint32_t position = assignment_->position(literal.atom());
    if (position >= before_position || excluded.within(allowed)) return;
    candidates.push_back({marks[literal.atom()] == Mark::in_clause ? 0 : position + 1, literal, allowed});
  };
  for (unsigned local = 0; local < tables_->literal_count(); local += 2) {
    const Literal literal = Literal::on_edge(edge, local);
    if (assignment_->is_open(literal)) continue;
    const Literal holding = assignment_->is_true(literal) ? literal : ~literal;
    consider(holding, tables_->relation(holding.local()));
  }
  if (!by_edge_.empty()) {
    NarrowRelation left = excluded;
    for (const GuardedLabel& guarded : by_edge_[edge]) {
      if (!assignment_->is_true(member_literal(guarded.member)) || left.within(guarded.label)) continue;
      left &= guarded.label;
      consider(member_literal(guarded.member), guarded.label);
    }
  }
  std::ranges::sort(candidates, {}, &Candidate::cost);
  for (Candidate& candidate : candidates) {
    candidate.left_by_cheaper = excluded;
    excluded &= candidate.allowed;
  }
  QCN_ASSERT(excluded.empty());  // together the candidates are a reason
  // From the dearest down, a literal is kept only if the cheaper and the kept ones do not suffice.
  NarrowRelation left_by_kept = NarrowRelation::all_below(NarrowRelation::capacity);
  for (const Candidate& candidate : candidates | std::views::reverse) {
    if (!candidate.left_by_cheaper.intersects(left_by_kept)) continue;
    left_by_kept &= candidate.allowed;
    clause.push_back(~candidate.literal);
  }
}

}  // namespace qcn::learning
