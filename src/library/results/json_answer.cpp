#include "library/results/json_answer.hpp"

#include <optional>
#include <utility>

#include "base/text/amount_words.hpp"
#include "base/text/network_name.hpp"
#include "library/results/range_text.hpp"
#include "library/results/result_fields.hpp"
#include "library/results/statements.hpp"
#include "qcn/json.hpp"

namespace qcn {
namespace {

JsonHeading heading_of_json(const Network& network) {
  return {network.file(), network.name(), network.calculus().name()};
}

JsonHeading heading_of_json(const Formula& formula) {
  return {formula.file, default_network_name(formula.file),
          formula.has_weights  ? "wcnf"
          : formula.has_groups ? "gcnf"
                               : "cnf"};
}

void write_statistics(const std::vector<Statistics>& all, JsonWriter& json) {
  json.begin_object();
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

// The fields that a gap has beside those of any constraint, as a JSON network has them.
void write_gap(const Gap& gap, JsonWriter& json) {
  json.key("gap")
      .string(format_amounts(gap.amounts))
      .key("between")
      .begin_array()
      .string(name_of(gap.from_endpoint))
      .string(name_of(gap.to_endpoint))
      .end_array();
}

void write_constraints(const Network& network, JsonWriter& json) {
  json.key("constraints").begin_array();
  for (std::uint64_t number = 1; number <= network.constraint_count(); ++number) {
    if (const std::optional<Gap> given = network.gap(ConstraintId{number})) {
      const Gap gap = with_a_least(*given);
      write_gap(gap, json.begin_object().key("from").string(gap.from).key("to").string(gap.to));
      json.end_object();
      continue;
    }
    const Constraint constraint = network.constraint(ConstraintId{number});
    json.begin_object().key("from").string(constraint.from).key("to").string(constraint.to);
    json.key("relations").strings(constraint.relations).end_object();
  }
  json.end_array();
}

void write_variables(const Network& network, JsonWriter& json) {
  std::vector<std::string> names;
  std::vector<std::string> instants;
  json.key("dates").begin_object();
  for (Variable variable = 0; variable < network.variable_count(); ++variable) {
    names.push_back(network.variable_name(variable));
    if (network.kind(variable) == TimeKind::instant) instants.push_back(names.back());
    if (network.kind(variable) == TimeKind::date)
      json.key(names.back()).string(format_date(network.date(variable)));
  }
  json.end_object().key("instants").strings(instants).key("variables").strings(names);
}

void write_time(const Amount& time, bool is_moment, JsonWriter& json) {
  const std::optional<std::string> moment = is_moment ? format_exact_moment(time.count) : std::nullopt;
  !is_moment ? json.decimal(in_seconds(time)) : moment ? json.string(*moment) : json.null();
}

void write_times(const Network& network, const SolveResult& result, JsonWriter& json) {
  json.begin_object();
  for (Variable variable = 0; variable < result.times.size(); ++variable) {
    json.key(network.variable_name(variable)).begin_array();
    for (const Amount& time : {result.times[variable].start, result.times[variable].end})
      write_time(time, result.are_times_moments, json);
    json.end_array();
  }
  json.end_object();
}

// `write` is also told whether the bound is on an endpoint.
template <class Write>
void write_bounds(const Measures& measures, bool has_length, JsonWriter& json, Write write) {
  for (const auto& [key, range] :
       {std::pair("start", &measures.start), {"end", &measures.end}, {"length", &measures.length}}) {
    if (range == &measures.length && !has_length) continue;
    json.key(key).begin_array();
    for (const std::optional<AmountBound>& bound : {range->least, range->most})
      bound ? write(*bound, range != &measures.length) : void(json.null());
    json.end_array();
  }
}

void write_ranges(const Network& network, const WhenResult& result, JsonWriter& json) {
  json.begin_object();
  const bool has_lengths = !result.measures.empty();
  for (std::size_t index = 0; index < result.ranges.size(); ++index) {
    const Range& range = result.ranges[index];
    const Measures measures = measures_at(result, index);
    write_bounds(measures, has_lengths, json.key(network.variable_name(range.variable)).begin_object(),
                 [&](const AmountBound& bound, bool is_endpoint) {
                   write_time(bound.amount, is_endpoint && !result.from, json);
                 });
    write_bounds(measures, has_lengths, json.key("strict").begin_object(),
                 [&](const AmountBound& bound, bool /*is_endpoint*/) { json.boolean(bound.is_strict); });
    json.end_object().end_object();
  }
  json.end_object();
}

// Writes the fields of library/results/result_fields.hpp.
class JsonFields {
 public:
  // The statements are needed only for fields that name constraints or variables.
  explicit JsonFields(JsonWriter& json, const Statements* statements = nullptr)
      : json_(&json), statements_(statements) {}

  void field(std::string_view name, const auto& value, bool is_printed = true) {
    if (is_printed) write(value, json_->key(name));
  }

  // A solution makes two keys, "scenario" and "solution".
  void field(std::string_view /*name*/, const std::optional<Solution>& solution, bool is_printed) {
    if (is_printed) write_solution(*statements_->network(), *solution, *json_);
  }

 private:
  static void write(bool value, JsonWriter& json) { json.boolean(value); }
  static void write(std::uint64_t count, JsonWriter& json) { json.integer(static_cast<std::int64_t>(count)); }
  static void write(fields::Number number, JsonWriter& json) { number ? json.real(*number) : json.null(); }
  static void write(fields::Text text, JsonWriter& json) { text ? json.string(*text) : json.null(); }
  static void write(const std::vector<std::string>& texts, JsonWriter& json) { json.strings(texts); }
  static void write(const std::vector<Statistics>& all, JsonWriter& json) { write_statistics(all, json); }
  void write(fields::Each each, JsonWriter& json) const { statements_->write_each(*each.ids, json); }
  static void write(fields::Count count, JsonWriter& json) { count ? json.decimal(*count) : json.null(); }
  void write(fields::TimesOf times, JsonWriter& json) const {
    write_times(*statements_->network(), *times.result, json);
  }
  void write(fields::RangesOf ranges, JsonWriter& json) const {
    write_ranges(*statements_->network(), *ranges.result, json);
  }

  void write(fields::Members members, JsonWriter& json) const {
    if (members.ids == nullptr) return void(json.null());
    statements_->write_members(*members.ids, json);
  }

  void write(const std::vector<Conflict>& conflicts, JsonWriter& json) const {
    json.begin_array();
    for (const Conflict& conflict : conflicts) statements_->write_members(conflict, json);
    json.end_array();
  }

  JsonWriter* json_;
  const Statements* statements_;
};

// An open object with all the result's fields. The subject is a network or a formula.
JsonWriter begin_result(const auto& subject, const auto& result) {
  JsonWriter json = begin_json_answer(heading_of_json(subject), result);
  const Statements statements(subject);
  JsonFields out(json, &statements);
  fields::of(result, out);
  return json;
}

std::string whole_result(const auto& subject, const auto& result) {
  return begin_result(subject, result).end_object().take();
}

}  // namespace

JsonWriter begin_json_answer(const JsonHeading& heading, const Answer& answer) {
  JsonWriter json;
  json.begin_object().key("file").string(heading.file).key("name").string(heading.name);
  json.key("calculus").string(heading.calculus);
  JsonFields out(json);
  fields::of(answer, out);
  return json;
}

std::string to_json(const Network& network, const Answer& answer) {
  return begin_json_answer(heading_of_json(network), answer).end_object().take();
}

std::string to_json(const Network& network, const SolveResult& result) {
  return whole_result(network, result);
}

std::string to_json(const Network& network, const ScenarioCount& result) {
  return whole_result(network, result);
}

std::string to_json(const Network& network, const QueryResult& result) {
  return whole_result(network, result);
}

std::string to_json(const Network& network, const CloseResult& result) {
  JsonWriter json = begin_result(network, result);
  write_constraints(result.network, json);
  return json.end_object().take();
}

std::string to_json(const Network& network, const CheckResult& result) {
  return whole_result(network, result);
}

std::string to_json(const Network& network, const Explanation& result) {
  return whole_result(network, result);
}

std::string to_json(const Network& network, const Repair& result) { return whole_result(network, result); }

std::string to_json(const Network& network, const Reduction& result) {
  JsonWriter json = begin_result(network, result);
  write_constraints(network.without(result.removed), json);
  return json.end_object().take();
}

std::string to_json(const Network& network, const WhenResult& result) {
  return whole_result(network, result);
}

std::string to_json(const Network& network, const Theorem& result) { return whole_result(network, result); }

std::string to_json(const Network& network, const Shown& result) {
  JsonWriter json = begin_result(network, result);
  json.key("statements").begin_array();
  for (std::size_t index = 0; index < result.meanings.size(); ++index) {
    const ConstraintId id{index + 1};
    const Constraint constraint = network.constraint(id);
    json.begin_object()
        .key("id")
        .integer(static_cast<std::int64_t>(id))
        .key("line")
        .integer(static_cast<std::int64_t>(network.line(id)));
    json.key("text")
        .string(network.text(id))
        .key("from")
        .string(constraint.from)
        .key("relations")
        .strings(constraint.relations);
    json.key("to").string(constraint.to).key("meaning").string(result.meanings[index]);
    if (const std::optional<Gap> gap = network.gap(id)) write_gap(*gap, json);
    json.end_object();
  }
  write_variables(network, json.end_array());
  return json.end_object().take();
}

std::string to_json(const Scores& scores, const Decoding& result) {
  JsonWriter json = begin_result(scores.network, result);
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
    json.end_array();
  } else {
    json.key("labels").null();
  }
  return json.end_object().take();
}

std::string to_json(const Formula& formula, const Explanation& result) {
  return whole_result(formula, result);
}

std::string to_json(const Formula& formula, const Repair& result) { return whole_result(formula, result); }

std::string to_json(const Network& network, const Solution& solution) {
  JsonWriter json;
  write_solution(network, solution, json.begin_object());
  return json.end_object().take();
}

}  // namespace qcn
