#include "operations/solve/verify.hpp"

#include <algorithm>
#include <stdexcept>

#include "model/network/time_kinds.hpp"

namespace qcn {
namespace {

void require(bool holds, const char* otherwise) {
  if (!holds) throw std::logic_error(otherwise);
}

}  // namespace

void verify_timeline(const NetworkData& network, const Problem& problem, const std::vector<Extent>& extents) {
  const PlainLabels labels(network);
  const auto relate = [&](Variable from, Variable to) {
    return labels.relate(from, extents[problem.vertex(from)], to, extents[problem.vertex(to)]);
  };
  for (Vertex vertex = 0; vertex < extents.size(); ++vertex) {
    const Order proper = problem.kind(vertex) == VariableKind::interval &&
                                 !network.variables.is_instant(problem.variable(vertex))
                             ? Order::less
                             : Order::equal;
    require(compare(extents[vertex].start, extents[vertex].end) == proper,
            "a solution has an improper interval");
  }
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const ConstraintData& constraint = network.constraint(index);
    require(network.allows(index, relate(constraint.from, constraint.to)), "a solution breaks a constraint");
  }
  for (const auto& [from, to] : calendar_chain(network.variables))
    require(relate(from, to) == labels.in_calendar(from, to), "a solution breaks the calendar");
}

void verify_scenario(const NetworkData& network, const std::vector<ScenarioEntry>& scenario) {
  const auto normal = [&](ScenarioEntry entry) {
    if (entry.from <= entry.to) return entry;
    return ScenarioEntry{entry.to, entry.from, network.calculus->base(entry.relation).converse};
  };
  const auto pair_of = [](const ScenarioEntry& entry) { return Edge{entry.from, entry.to}; };
  std::vector<ScenarioEntry> sorted(scenario.size());
  std::ranges::transform(scenario, sorted.begin(), normal);
  std::ranges::sort(sorted, {}, pair_of);
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const ConstraintData& constraint = network.constraint(index);
    const Edge pair = pair_of(normal({constraint.from, constraint.to, 0}));
    const auto entry = std::ranges::lower_bound(sorted, pair, {}, pair_of);
    require(entry != sorted.end() && pair_of(*entry) == pair, "a scenario lacks a constrained pair");
    const BaseRelation actual =
        constraint.from <= constraint.to ? entry->relation : network.calculus->base(entry->relation).converse;
    require(network.allows(index, actual), "a scenario breaks a constraint");
  }
}

}  // namespace qcn
