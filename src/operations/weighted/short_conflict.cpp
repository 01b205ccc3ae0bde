#include "operations/weighted/short_conflict.hpp"

#include <numeric>

#include "base/utility/sorted_set.hpp"
#include "operations/weighted/cycle_finder.hpp"
#include "operations/weighted/triangle_finder.hpp"

namespace qcn::weighted {
namespace {

std::vector<std::uint32_t> every_edge(const Problem& problem) {
  std::vector<std::uint32_t> edges(problem.edge_count());
  std::iota(edges.begin(), edges.end(), 0);
  return edges;
}

// The smallest conflict of one or two guards on a single edge.
std::optional<Members> conflict_on_a_pair(const GuardIndex& guards, const Stop& stop) {
  std::optional<Members> found;
  for (std::uint32_t edge = 0; edge < guards.problem().edge_count(); ++edge) {
    std::vector<std::uint32_t> distinct;
    for (const std::uint32_t guard : guards.on_edge(edge)) {
      stop.check_sometimes(guard);
      const NarrowRelation label = guards.label(guard) & guards.fixed(edge);
      if (label.empty()) return Members{guards.member(guard)};
      bool is_new = true;
      for (const std::uint32_t earlier : distinct) {
        is_new = is_new && guards.label(earlier) != guards.label(guard);
        if (!found && !label.intersects(guards.label(earlier)))
          found = sorted_set(Members{guards.member(earlier), guards.member(guard)});
      }
      if (is_new) distinct.push_back(guard);
    }
  }
  return found;
}

}  // namespace

void bound_by_short_conflicts(const Problem& problem, cores::SmallestConflict& smallest, const Stop& stop) {
  const GuardIndex guards(problem);
  const auto offer = [&](const std::optional<Members>& conflict) {
    if (conflict && conflict->size() < smallest.best.size()) smallest.best = *conflict;
  };
  const auto raise_bound = [&](std::size_t size) {
    smallest.lower_bound = std::max(smallest.lower_bound, std::min(size, smallest.best.size()));
  };
  const bool has_groups = std::ranges::any_of(cores::all_members(problem.member_count()), [&](Member member) {
    return guards.of_member(member).size() > 1;
  });
  const bool has_fixed_labels = std::ranges::any_of(every_edge(problem), [&](std::uint32_t edge) {
    return guards.fixed(edge) != NarrowRelation(problem.calculus().universal());
  });
  offer(conflict_on_a_pair(guards, stop));
  // In a built-in calculus two labels on different pairs always hold together. So without groups or fixed
  // labels, any other conflict has at least three members.
  raise_bound(has_groups || has_fixed_labels || !problem.calculus().is_builtin() ? 1 : 3);

  CycleFinder cycles(guards, stop);
  const bool cycles_are_all =
      !has_groups && has_only_comparisons(guards) &&
      std::ranges::none_of(every_edge(problem), [&](std::uint32_t edge) { return guards.is_choice(edge); });
  for (std::size_t most = 3; smallest.lower_bound < smallest.best.size(); most *= 4) {
    const bool is_last = most + 1 >= smallest.best.size();
    std::optional<Members> cycle;
    const bool is_whole = cycles.find_shortest(is_last ? smallest.best.size() - 1 : most, cycle);
    offer(cycle);
    if (is_whole && cycles_are_all) raise_bound(most + 1);
    if (is_last || cycle || !is_whole) break;
  }
  if (smallest.best.size() <= 3 || cycles_are_all) return;
  for (const Members& triangle :
       TriangleFinder(guards, stop).violated(std::vector(problem.member_count(), 0.3)))
    offer(triangle);
}

}  // namespace qcn::weighted
