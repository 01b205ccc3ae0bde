// The public operations on a Network. The folders of src/operations do their work.
#include "base/utility/sorted_set.hpp"
#include "files/exchange/dimacs.hpp"
#include "generators/generate.hpp"
#include "operations/close/close_network.hpp"
#include "operations/close/scenarios.hpp"
#include "operations/evaluate/evaluate.hpp"
#include "operations/explain/explain.hpp"
#include "operations/explain/reason.hpp"
#include "operations/query/query.hpp"
#include "operations/reduce/reduce.hpp"
#include "operations/repair/repair.hpp"
#include "operations/solve/stages.hpp"
#include "operations/solve/unmarked_dates.hpp"
#include "operations/when/when.hpp"

namespace qcn {

SolveResult solve(const Network& network, const SolveOptions& options, const Control& control) {
  return solve_in_stages(network.data(), options, Stop(control));
}

WhenResult when(const Network& network, const WhenOptions& options, const Control& control) {
  std::vector<Variable> asked;
  for (const std::string& name : options.names) asked.push_back(network.variable(name));
  if (asked.empty()) require_listable(network.data());
  for (Variable variable = 0; options.names.empty() && variable < network.variable_count(); ++variable) {
    if (network.kind(variable) != TimeKind::date) asked.push_back(variable);
  }
  return find_ranges(network.data(), asked, options, Stop(control));
}

bool contradicts_its_dates(const Network& network, const Control& control) {
  return contradicts_unmarked_dates(network.data(), Stop(control));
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

ConflictReason reason_for(const Network& network, const Conflict& conflict, const Control& control) {
  std::vector<ConstraintIndex> indices;
  for (const ConstraintId id : conflict) indices.push_back(checked_index(id, network.data()));
  return reason_for(network.data(), sorted_set(std::move(indices)), Stop(control));
}

Explanation explain_formula(const Formula& formula, const ExplainOptions& options, const Control& control) {
  require_literals(formula);
  return explain(SoftConstraints(formula), options, Stop(control));
}

Repair repair_formula(const Formula& formula, const RepairOptions& options, const Control& control) {
  require_literals(formula);
  return repair(SoftConstraints(formula), options, Stop(control));
}

CloseResult algebraic_closure(const Network& network, const CloseOptions& options, const Control& control) {
  return algebraic_closure(network.data(), options.graph, Stop(control));
}

CloseResult minimal_network(const Network& network, const Control& control) {
  return minimal_network(network.data(), Stop(control));
}

Network tightened_pairs(const Network& input, const Network& closed) {
  return published(tightened_pairs(input.data(), closed.data()));
}

Reduction reduce(const Network& network, const Control& control) {
  return reduce(network.data(), Stop(control));
}

Evaluation evaluate(const std::vector<Network>& gold, const std::vector<Network>& system,
                    const EvaluateOptions& options, const Control& control) {
  return evaluate_documents(gold, system, options, Stop(control));
}

ScenarioCount count_scenarios(const Network& network, const CountOptions& options, const Control& control) {
  return count_scenarios(network.data(), options, Stop(control));
}

Network generate_network(const GenerateOptions& options, std::uint64_t index, const Control& control) {
  const CalculusPtr calculus = (options.calculus ? *options.calculus : Calculus()).data();
  const Generator generator(
      {options.model, calculus, options.variables, options.density, options.label_size, options.random_edges},
      options.notify);
  return published(generator.generate(options.seed, index, Stop(control)));
}

}  // namespace qcn
