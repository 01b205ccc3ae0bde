// The public operations on a Network. src/reasoner does their work.
#include "conflicts/explain.hpp"
#include "conflicts/query.hpp"
#include "conflicts/repair.hpp"
#include "solutions/solve.hpp"

namespace qcn {

SolveResult solve(const Network& network, const SolveOptions& options, const Control& control) {
  if (options.want_solution && network.data().calculus->has_endpoints()) require_listable(network.data());

  return solve(network.data(), options, Stop(control));
}

QueryResult query(const Network& network, std::string_view from, std::string_view to,
                  const QueryOptions& options, const Control& control) {
  const Variable first = network.variable(from);
  return query(network.data(), first, network.variable(to), options.engine, Stop(control));
}

Explanation explain(const Network& network, const ExplainOptions& options, const Control& control) {
  return explain(SoftConstraints(network.data()), options, Stop(control));
}

Repair repair(const Network& network, const RepairOptions& options, const Control& control) {
  return repair(SoftConstraints(network.data()), options, Stop(control));
}

}  // namespace qcn
