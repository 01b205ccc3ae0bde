#include "solutions/known_scenario.hpp"

namespace qcn {

KnownScenario::KnownScenario(const CalculusData& calculus, const Solution& solution)
    : calculus_(&calculus), timeline_(solution.timeline) {
  if (calculus.has_endpoints()) return;
  for (const auto [from, to, base] : solution.scenario) {
    bases_[{from, to}] = base;
    bases_[{to, from}] = calculus.base(base).converse;
  }
}

std::optional<BaseRelation> KnownScenario::relation(Variable from, Variable to) const {
  if (from == to) return calculus_->identity();
  if (std::max(from, to) < timeline_.size())
    return calculus_->derived<Endpoints>().relate(timeline_[from], timeline_[to]);
  const auto found = bases_.find({from, to});
  return found == bases_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<std::vector<BaseRelation>> KnownScenario::bases_on(
    const LabelledGraph& network, std::span<const std::uint32_t> edges,
    const std::vector<Variable>& variables) const {
  std::vector<BaseRelation> bases;
  for (const std::uint32_t index : edges) {
    const Edge edge = network.graph.edges[index];
    const std::optional<BaseRelation> base = relation(variables[edge.from], variables[edge.to]);
    if (!base || !network.labels.holds(index, *base)) return std::nullopt;
    bases.push_back(*base);
  }
  return bases;
}

}  // namespace qcn
