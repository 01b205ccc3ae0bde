#include "operations/weighted/guard_index.hpp"

namespace qcn::weighted {

GuardIndex::GuardIndex(const Problem& problem)
    : problem_(&problem),
      on_edge_(problem.edge_count(),
               [&](auto add) {
                 for (std::uint32_t guard = 0; guard < problem.guards().size(); ++guard)
                   add(problem.guards()[guard].edge, guard);
               }),
      of_member_(problem.member_count(), [&](auto add) {
        for (std::uint32_t guard = 0; guard < problem.guards().size(); ++guard) add(member(guard), guard);
      }) {
  for (std::uint32_t edge = 0; edge < problem.edge_count(); ++edge)
    is_choice_.push_back(guards_partition(edge));
}

bool GuardIndex::guards_partition(std::uint32_t edge) const {
  NarrowRelation left = fixed(edge);
  for (const std::uint32_t guard : on_edge(edge)) {
    const NarrowRelation part = alternative(guard);
    if (part.empty() || !part.within(left) || of_member(member(guard)).size() > 1) return false;
    left -= part;
  }
  return left.empty() && on_edge(edge).size() > 1;
}

double GuardIndex::rule_out(std::uint32_t edge, NarrowRelation relations, Values values,
                            Members* chosen) const {
  double sum = 0;
  for (NarrowRelation left = relations & fixed(edge); !left.empty();) {
    // A guard that rules out all that is left comes before any that rules out only some of it.
    std::pair best(impossible, 0U);
    for (const std::uint32_t guard : on_edge(edge)) {
      if (!label(guard).contains(left.first()))
        best = std::min(best, {values[member(guard)] + (label(guard).intersects(left) ? 1.0 : 0.0), guard});
    }
    if (best.first == impossible) return impossible;
    sum += values[member(best.second)];
    if (chosen != nullptr) chosen->push_back(member(best.second));
    left &= label(best.second);
  }
  return sum;
}

}  // namespace qcn::weighted
