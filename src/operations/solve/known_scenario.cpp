#include "operations/solve/known_scenario.hpp"

namespace qcn {

KnownScenario::KnownScenario(const CalculusData& calculus, const Solution& solution)
    : calculus_(&calculus),
      endpoints_(calculus.has_endpoints() ? &calculus.derived<Endpoints>() : nullptr),
      timeline_(solution.timeline) {
  if (calculus.has_endpoints()) return;
  for (const auto [from, to, base] : solution.scenario) {
    bases_[{from, to}] = base;
    bases_[{to, from}] = calculus.base(base).converse;
  }
}

std::optional<BaseRelation> KnownScenario::relation(Variable from, Variable to) const {
  if (from == to) return calculus_->identity();
  if (std::max(from, to) < timeline_.size()) return endpoints_->relate(timeline_[from], timeline_[to]);
  const auto found = bases_.find({from, to});
  return found == bases_.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace qcn
