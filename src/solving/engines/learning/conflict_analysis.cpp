#include "solving/engines/learning/conflict_analysis.hpp"

#include <algorithm>

namespace qcn::learning {

void ConflictAnalysis::mark(Atom atom, Mark mark) {
  implications_->marks[atom] = mark;
  marked_.push_back(atom);
}

void ConflictAnalysis::clear_marks() {
  for (const Atom atom : marked_) implications_->marks[atom] = Mark::none;
  marked_.clear();
}

const LearnedClause& ConflictAnalysis::analyse(std::uint32_t conflict_number) {
  resolve(conflict_number);
  learned_.involved = marked_;
  minimise();
  order_by_level();
  clear_marks();
  return learned_;
}

void ConflictAnalysis::resolve(std::uint32_t conflict_number) {
  const Assignment& assignment = implications_->assignment;
  QCN_ASSERT(assignment.are_false(implications_->conflict().literals));
  learned_.literals.assign(1, {});
  std::size_t position = assignment.size();
  unsigned open = 0;  // marked literals of this level that are yet to be resolved
  for (Lemma lemma = implications_->conflict();; lemma = implications_->reason_for(assignment[position])) {
    if (is_clause(lemma.source)) implications_->clauses.note_use(lemma.source, conflict_number);
    for (const Literal literal : lemma.literals) {
      const std::uint32_t level = assignment.level(literal.atom());
      if (implications_->marks[literal.atom()] != Mark::none || level == 0) continue;
      mark(literal.atom(), Mark::in_clause);
      if (level == assignment.level()) {
        ++open;
      } else {
        learned_.literals.push_back(literal);
      }
    }
    QCN_ASSERT(open > 0);  // the conflict has a literal of the current level
    while (implications_->marks[assignment[--position].atom()] == Mark::none) {
    }
    if (--open == 0) break;
  }
  learned_.literals.front() = ~assignment[position];
}

bool ConflictAnalysis::is_removable(Literal literal, unsigned depth) {
  constexpr unsigned deepest = 20;
  const Assignment& assignment = implications_->assignment;
  const Atom atom = literal.atom();
  const Mark known = implications_->marks[atom];
  if (assignment.level(atom) == 0 || known == Mark::removable || (known == Mark::in_clause && depth > 0))
    return true;
  // A literal follows only from earlier ones, at least one of its own level.
  const std::uint32_t earliest = earliest_at_level_[assignment.level(atom)];
  if (known == Mark::needed || earliest == 0 || assignment.position(atom) < earliest || depth > deepest ||
      assignment.reason(atom) == Reason::decision) {
    return false;
  }
  bool removable = true;
  const std::size_t size = implications_->reason_for(~literal).literals.size();
  for (std::size_t index = 0; removable && index < size; ++index) {
    const Literal cause = implications_->reason_for(~literal).literals[index];  // the recursion may move it
    removable = cause.atom() == atom || is_removable(cause, depth + 1);
  }
  if (depth > 0) mark(atom, removable ? Mark::removable : Mark::needed);
  return removable;
}

void ConflictAnalysis::minimise() {
  const Assignment& assignment = implications_->assignment;
  std::vector<Literal>& literals = learned_.literals;
  earliest_at_level_.resize(std::max<std::size_t>(earliest_at_level_.size(), assignment.level() + 1));
  learned_.glue = 0;
  for (const Literal literal : literals) {
    std::uint32_t& earliest = earliest_at_level_[assignment.level(literal.atom())];
    if (earliest == 0) ++learned_.glue;
    if (earliest == 0 || assignment.position(literal.atom()) < earliest)
      earliest = assignment.position(literal.atom()) + 1;
  }
  literals.erase(std::remove_if(literals.begin() + 1, literals.end(),
                                [&](Literal literal) { return is_removable(literal, 0); }),
                 literals.end());
  for (const Literal literal : literals) earliest_at_level_[assignment.level(literal.atom())] = 0;
}

void ConflictAnalysis::order_by_level() {
  std::vector<Literal>& literals = learned_.literals;
  const auto level_of = [&](Literal literal) { return implications_->assignment.level(literal.atom()); };
  learned_.backjump_level = 0;
  if (literals.size() == 1) return;
  std::iter_swap(literals.begin() + 1,
                 std::ranges::max_element(literals.begin() + 1, literals.end(), {}, level_of));
  learned_.backjump_level = level_of(literals[1]);
}

std::vector<Literal> ConflictAnalysis::blame_decisions() {
  const Assignment& assignment = implications_->assignment;
  const auto take_in = [&](const Lemma& lemma) {
    for (const Literal literal : lemma.literals) {
      if (implications_->marks[literal.atom()] == Mark::none && assignment.level(literal.atom()) > 0)
        mark(literal.atom(), Mark::in_clause);
    }
  };
  take_in(implications_->conflict());
  std::vector<Literal> decisions;
  for (std::size_t next = 0; next < marked_.size(); ++next) {  // NOLINT(modernize-loop-convert): it grows
    const Literal literal = assignment[assignment.position(marked_[next])];
    if (assignment.reason(literal.atom()) == Reason::decision) {
      decisions.push_back(literal);
    } else {
      take_in(implications_->reason_for(literal));
    }
  }
  clear_marks();
  return decisions;
}

}  // namespace qcn::learning
