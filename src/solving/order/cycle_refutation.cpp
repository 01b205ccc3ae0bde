#include "solving/order/cycle_refutation.hpp"

#include <utility>

namespace qcn::order {

certificate::Refutation refute_by_cycle(const ComparisonCycle& cycle) {
  certificate::Refutation refutation;
  std::vector<certificate::Atom> atoms;
  const auto literal_for = [&](Arc arc) {
    atoms.push_back(arc.strict ? at_most(arc.to, arc.from) : at_most(arc.from, arc.to));
    return static_cast<certificate::Literal>(atoms.size()) * (arc.strict ? -1 : 1);
  };
  std::vector<certificate::StepId> hints;
  std::vector<certificate::Literal> path;
  std::vector<certificate::Literal> not_both_ways;
  for (const ComparisonCycle::Step& step : cycle.steps) {
    if (!step.edge_is_known()) continue;
    const certificate::Literal literal = literal_for(step.arc);
    hints.push_back(refutation.add_lemma({&literal, 1}));
    path.push_back(-literal);
    if (!cycle.unequal) continue;
    // The way to one of the unequal points, and then the way back, each proves a ≤ between them.
    const Arc there = cycle.unequal->arc;
    const Arc way = not_both_ways.empty() ? there : Arc{there.to, there.from, false};
    if (step.arc.to != way.to) continue;
    path.push_back(literal_for(way));
    not_both_ways.push_back(-path.back());
    hints.push_back(refutation.add_lemma(std::exchange(path, {})));
  }
  hints.push_back(refutation.add_lemma(cycle.unequal ? not_both_ways : path));
  refutation.add_resolvent({}, hints);
  refutation.meaning = [atoms](certificate::Literal atom) {
    return atoms[static_cast<std::size_t>(atom - 1)];
  };
  return refutation;
}

}  // namespace qcn::order
