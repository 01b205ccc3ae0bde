#include "report/json_answer.hpp"

#include <cmath>

#include "qcn/json.hpp"
#include "report/statements.hpp"
#include "support/network_name.hpp"

namespace qcn {
namespace {

Origin origin_of(const Network& network) {
  return {network.file(), network.name(), network.calculus().name()};
}

Origin origin_of(const Formula& formula) {
  return {formula.file, default_network_name(formula.file),
          formula.has_weights  ? "wcnf"
          : formula.has_groups ? "gcnf"
                               : "cnf"};
}

template <class Result>
void write_search(const Result& result, JsonWriter& json) {
  json.key("engine").string(name_of(result.engine)).key("heuristic");
  if (result.engine == Engine::refinement) {
    json.string(result.heuristic);
  } else {
    json.null();
  }
  json.key("nodes").integer(static_cast<std::int64_t>(result.nodes));
}

void write_statistics(const std::vector<Statistics>& all, JsonWriter& json) {
  json.key("statistics").begin_object();
  for (const Statistics& statistics : all) {
    json.key(statistics.name).begin_object();
    for (const auto& [name, value] : statistics.options) json.key(name).string(value);
    for (const auto& [name, count] : statistics.counts)
      json.key(name).integer(static_cast<std::int64_t>(count));
    json.end_object();
  }
  json.end_object();
}

void write_solution(const Network& network, const Solution& solution, JsonWriter& json) {
  const Calculus calculus = network.calculus();
  json.key("scenario").begin_array();
  for (const auto [from, to, relation] : solution.scenario) {
    json.begin_object()
        .key("from")
        .string(network.variable_name(from))
        .key("to")
        .string(network.variable_name(to));
    json.key("relation").string(calculus.relation_name(relation)).end_object();
  }
  json.end_array();
  if (calculus.domain() == Domain::other) return;
  json.key("solution").begin_object();
  for (Variable variable = 0; variable < solution.timeline.size(); ++variable) {
    const Extent extent = solution.timeline[variable];
    json.key(network.variable_name(variable));
    if (calculus.domain() == Domain::points) {
      json.integer(extent.start);
    } else {
      json.begin_array().integer(extent.start).integer(extent.end).end_array();
    }
  }
  json.end_object();
}

void write_constraints(const Network& network, JsonWriter& json) {
  json.key("constraints").begin_array();
  for (std::uint64_t number = 1; number <= network.constraint_count(); ++number) {
    const Constraint constraint = network.constraint(ConstraintId{number});
    json.begin_object().key("from").string(constraint.from).key("to").string(constraint.to);
    json.key("relations").strings(constraint.relations).end_object();
  }
  json.end_array();
}

template <class Write>
void write_bounds(const Range& range, JsonWriter& json, Write write) {
  for (const auto& [key, window] : {std::pair("start", range.start), {"end", range.end}}) {
    json.key(key).begin_array();
    for (const std::optional<Bound>& bound : {window.earliest, window.latest})
      bound ? write(*bound) : json.null();
    json.end_array();
  }
}

std::string explanation_json(const Origin& origin, const Statements& statements, const Explanation& result) {
  JsonWriter json = begin_json_answer(origin, result);
  json.key("conflicts").begin_array();
  for (const Conflict& conflict : result.conflicts) statements.write_members(conflict, json);
  json.end_array().key("proven").boolean(result.proven);
  if (result.goal == ExplainOptions::Goal::smallest)
    json.key("lower_bound").integer(static_cast<std::int64_t>(result.lower_bound));
  if (!result.hard_conflict.empty()) statements.write_each(result.hard_conflict, json.key("hard_conflict"));
  return json.key("solver_calls").integer(static_cast<std::int64_t>(result.solver_calls)).end_object().take();
}

std::string repair_json(const Origin& origin, const Statements& statements, const Repair& result) {
  JsonWriter json = begin_json_answer(origin, result);
  if (result.removed) {
    statements.write_members(*result.removed, json.key("removed"));
    json.key("cost").real(result.cost);
  } else {
    json.key("removed").null().key("cost").null();
  }
  json.key("lower_bound").real(result.lower_bound).key("minimal").boolean(result.minimal);
  if (!result.hard_conflict.empty()) statements.write_each(result.hard_conflict, json.key("hard_conflict"));
  return json.key("proven").boolean(result.proven).end_object().take();
}

}  // namespace

JsonWriter begin_json_answer(const Origin& origin, const Answer& answer) {
  JsonWriter json;
  json.begin_object().key("file").string(origin.file).key("name").string(origin.name);
  json.key("calculus").string(origin.calculus).key("verdict").string(name_of(answer.verdict));
  json.key("seconds").real(std::round(answer.seconds * 1e6) / 1e6);
  return json;
}

std::string to_json(const Network& network, const Answer& answer) {
  return begin_json_answer(origin_of(network), answer).end_object().take();
}

std::string to_json(const Network& network, const SolveResult& result) {
  JsonWriter json = begin_json_answer(origin_of(network), result);
  write_search(result, json);
  if (!result.statistics.empty()) write_statistics(result.statistics, json);
  if (result.solution) write_solution(network, *result.solution, json);
  return json.end_object().take();
}

std::string to_json(const Network& network, const ScenarioCount& result) {
  JsonWriter json = begin_json_answer(origin_of(network), result);
  write_search(result, json);
  json.key("count").integer(static_cast<std::int64_t>(result.count));
  return json.key("proven").boolean(!result.stopped_by).end_object().take();
}

std::string to_json(const Network& network, const QueryResult& result) {
  JsonWriter json = begin_json_answer(origin_of(network), result);
  json.key("relations").strings(result.relations).key("proven").boolean(result.undecided.empty());
  return json.key("undecided").strings(result.undecided).end_object().take();
}

std::string to_json(const Network& network, const CloseResult& result) {
  JsonWriter json = begin_json_answer(origin_of(network), result);
  write_constraints(result.network, json.key("proven").boolean(!result.stopped_by));
  return json.end_object().take();
}

std::string to_json(const Network& network, const CheckResult& result) {
  JsonWriter json = begin_json_answer(origin_of(network), result);
  json.key("accepted").boolean(result.accepted);
  if (!result.accepted) json.key("reason").string(result.reason);
  return json.end_object().take();
}

std::string to_json(const Network& network, const Explanation& result) {
  return explanation_json(origin_of(network), Statements(network), result);
}

std::string to_json(const Network& network, const Repair& result) {
  return repair_json(origin_of(network), Statements(network), result);
}

std::string to_json(const Network& network, const Reduction& result) {
  JsonWriter json = begin_json_answer(origin_of(network), result);
  Statements(network).write_each(result.removed, json.key("removed"));
  write_constraints(network.without(result.removed), json.key("proven").boolean(result.proven));
  return json.end_object().take();
}

std::string to_json(const Network& network, const WhenResult& result) {
  JsonWriter json = begin_json_answer(origin_of(network), result);
  json.key("ranges").begin_object();
  for (const Range& range : result.ranges) {
    write_bounds(range, json.key(network.variable_name(range.variable)).begin_object(),
                 [&](Bound bound) -> JsonWriter& { return json.string(format_moment(bound.moment)); });
    write_bounds(range, json.key("strict").begin_object(),
                 [&](Bound bound) -> JsonWriter& { return json.boolean(bound.is_strict); });
    json.end_object().end_object();
  }
  return json.end_object().key("proven").boolean(result.proven).end_object().take();
}

std::string to_json(const Network& network, const Theorem& result) {
  JsonWriter json = begin_json_answer(origin_of(network), result);
  if (!result.relations.empty()) json.key("relations").strings(result.relations);
  return json.key("proven").boolean(!result.text.empty()).end_object().take();
}

std::string to_json(const Scores& scores, const Decoding& result) {
  JsonWriter json = begin_json_answer(origin_of(scores.network), result);
  if (result.labels) {
    json.key("labels").begin_array();
    for (std::size_t index = 0; index < scores.pairs.size(); ++index) {
      json.begin_object()
          .key("from")
          .string(scores.pairs[index].from)
          .key("to")
          .string(scores.pairs[index].to);
      json.key("relation").string(scores.labels.at(result.labels->at(index)).name).end_object();
    }
    json.end_array().key("score").real(result.score);
  } else {
    json.key("labels").null().key("score").null();
  }
  result.verdict == Verdict::inconsistent ? json.key("upper_bound").null()
                                          : json.key("upper_bound").real(result.upper_bound);
  return json.key("proven").boolean(result.proven).end_object().take();
}

std::string to_json(const Formula& formula, const Explanation& result) {
  return explanation_json(origin_of(formula), Statements(formula), result);
}

std::string to_json(const Formula& formula, const Repair& result) {
  return repair_json(origin_of(formula), Statements(formula), result);
}

std::string to_json(const Network& network, const Solution& solution) {
  JsonWriter json;
  write_solution(network, solution, json.begin_object());
  return json.end_object().take();
}

}  // namespace qcn
