#pragma once
// The fields of each result, by the names that JSON and Python both use. `out.field(name, value, is_printed)`
// receives them in order. Python's result has every one, and JSON those that are printed.

#include <cmath>
#include <optional>
#include <string_view>

#include "qcn/json.hpp"

namespace qcn::fields {

using Text = std::optional<std::string_view>;
using Number = std::optional<double>;

// Constraints that JSON lists by member, so that a group is one entry. `ids` is null if there is no list.
struct Members {
  const std::vector<ConstraintId>* ids;
};

// Constraints that are listed one by one.
struct Each {
  const std::vector<ConstraintId>* ids;
};

using Count = std::optional<Decimal>;  // exact, and in seconds if there are units

// These two are written by the name of each variable.
struct TimesOf {
  const SolveResult* result;
};
struct RangesOf {
  const WhenResult* result;
};

inline Text unless_empty(const std::string& text) { return text.empty() ? Text() : text; }

void of(const Answer& answer, auto& out) {
  out.field("verdict", Text(name_of(answer.verdict)));
  out.field("seconds", Number(std::round(answer.seconds * 1e6) / 1e6));
  out.field("stopped_by", answer.stopped_by ? name_of(*answer.stopped_by) : Text(), false);
}

void of_search(const auto& result, auto& out) {
  out.field("engine", Text(name_of(result.engine)));
  out.field("heuristic", result.engine == Engine::refinement ? result.heuristic : Text());
  out.field("nodes", result.nodes);
}

// The overloads below give only the fields that a result has beyond those of an Answer.

void of(const SolveResult& result, auto& out) {
  of_search(result, out);
  out.field("statistics", result.statistics, !result.statistics.empty());
  out.field("solution", result.solution, result.solution.has_value());
  out.field("times", TimesOf{&result}, !result.times.empty());
  const std::optional<Shortest>& shortest = result.shortest;
  out.field("length", shortest ? in_seconds(shortest->length) : Count(), shortest.has_value());
  out.field("lower_bound", shortest ? in_seconds(shortest->lower_bound.amount) : Count(),
            shortest.has_value());
  out.field("proven", shortest && shortest->proven, shortest.has_value());
  out.field("certificate", unless_empty(result.certificate), false);
}

void of(const ScenarioCount& result, auto& out) {
  of_search(result, out);
  out.field("count", result.count);
  out.field("proven", !result.stopped_by);
}

void of(const QueryResult& result, auto& out) {
  out.field("relations", result.relations);
  out.field("proven", result.undecided.empty());
  out.field("undecided", result.undecided);
}

void of(const CloseResult& result, auto& out) { out.field("proven", !result.stopped_by); }

void of(const CheckResult& result, auto& out) {
  out.field("accepted", result.accepted);
  out.field("reason", unless_empty(result.reason), !result.accepted);
}

void of(const Explanation& result, auto& out) {
  out.field("conflicts", result.conflicts);
  out.field("proven", result.proven);
  out.field("lower_bound", std::uint64_t{result.lower_bound}, result.goal == ExplainOptions::Goal::smallest);
  out.field("hard_conflict", Each{&result.hard_conflict}, !result.hard_conflict.empty());
  out.field("solver_calls", result.solver_calls);
  out.field("certificate", unless_empty(result.certificate), false);
}

void of(const Repair& result, auto& out) {
  out.field("removed", Members{result.removed ? &*result.removed : nullptr});
  out.field("cost", result.removed ? result.cost : Number());
  out.field("lower_bound", Number(result.lower_bound));
  out.field("minimal", result.minimal);
  out.field("hard_conflict", Each{&result.hard_conflict}, !result.hard_conflict.empty());
  out.field("proven", result.proven);
}

void of(const Reduction& result, auto& out) {
  out.field("removed", Each{&result.removed});
  out.field("proven", result.proven);
}

void of(const WhenResult& result, auto& out) {
  out.field("ranges", RangesOf{&result});
  out.field("proven", result.proven);
}

void of(const Theorem& result, auto& out) {
  out.field("relations", result.relations, !result.relations.empty());
  out.field("proven", !result.text.empty());
  out.field("text", unless_empty(result.text), false);
}

void of(const Shown& result, auto& out) {
  out.field("meanings", result.meanings, false);
  out.field("named_once", result.named_once);
}

void of(const Decoding& result, auto& out) {
  out.field("score", result.labels ? result.score : Number());
  out.field("upper_bound", result.verdict == Verdict::inconsistent ? Number() : result.upper_bound);
  out.field("proven", result.proven);
}

}  // namespace qcn::fields
