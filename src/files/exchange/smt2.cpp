#include "files/exchange/smt2.hpp"

#include <fmt/format.h>

#include <string_view>
#include <vector>

#include "base/errors/error.hpp"
#include "model/calculus/endpoint_clauses.hpp"
#include "model/network/time_kinds.hpp"
#include "model/network/time_scale.hpp"

namespace qcn {
namespace {

// Endpoints are named by number, so that no name of the user's can be read as SMT-LIB syntax.
std::string point(Variable variable, unsigned endpoint) {
  return fmt::format("{}{}", endpoint == 0 ? 's' : 'e', variable);
}

// Uses only < and ≤, since z3's difference logic is much slower with = and distinct.
std::string comparison_term(const ConstraintData& constraint, const EndpointComparison& comparison) {
  const std::string pair = point(constraint.from, comparison.first_endpoint) + " " +
                           point(constraint.to, comparison.second_endpoint);
  switch (comparison.order) {
    case Order::less:
      return fmt::format("(< {})", pair);
    case Order::greater:
      return fmt::format("(> {})", pair);
    case Order::less_or_equal:
      return fmt::format("(<= {})", pair);
    case Order::greater_or_equal:
      return fmt::format("(>= {})", pair);
    case Order::equal:
      return fmt::format("(and (<= {0}) (>= {0}))", pair);
    default:
      return fmt::format("(or (< {0}) (> {0}))", pair);
  }
}

std::string combined(const std::string& connective, const std::vector<std::string>& terms,
                     const std::string& if_none) {
  if (terms.size() <= 1) return terms.empty() ? if_none : terms.front();
  return "(" + connective + " " + joined(terms, " ") + ")";
}

std::string difference_term(std::string_view comparator, const std::string& to, const std::string& from,
                            Exact amount) {
  const std::string size = format_decimal(decimal(magnitude(amount)));
  return fmt::format("({} (- {} {}) {})", comparator, to, from, amount < 0 ? "(- " + size + ")" : size);
}

std::vector<std::string> gap_terms(const NetworkData& network, ConstraintIndex index,
                                   const TimeScale& scale) {
  // An instant is written as an interval that starts there.
  const auto named = [&](Variable variable, Endpoint endpoint) {
    return point(variable, endpoint == Endpoint::end && !network.variables.is_instant(variable) ? 1 : 0);
  };
  const GapData& gap = *network.gap(index);
  const std::string from = named(network.constraint(index).from, gap.from);
  const std::string to = named(network.constraint(index).to, gap.to);
  const auto& [least, most] = gap.amounts;
  std::vector<std::string> terms;
  if (least)
    terms.push_back(difference_term(least->is_strict ? ">" : ">=", to, from, scale.least(least->amount)));
  if (most)
    terms.push_back(difference_term(most->is_strict ? "<" : "<=", to, from, scale.most(most->amount)));
  return terms;
}

std::string calendar_assertions(const Variables& variables, const TimeScale& scale) {
  std::string text = variables.has_dates() ? "(declare-const origin Real)\n" : "";
  for (const Variable date : variables.dates()) {
    text +=
        fmt::format("(assert (and {} {}))\n",
                    difference_term("=", point(date, 0), "origin", scale.place(variables.date(date).start)),
                    difference_term("=", point(date, 1), "origin", scale.place(variables.date(date).end)));
  }
  return text;
}

}  // namespace

std::string to_smt2(const NetworkData& network) {
  const CalculusData& calculus = *network.calculus;
  if (!calculus.has_endpoints()) {
    throw Error("SMT-LIB is written only for intervals and points, not for " + printable(calculus.name()));
  }
  const std::string_view sort = network.has_gaps() ? "Real" : "Int";
  std::string text = network.has_gaps() ? "(set-logic QF_RDL)\n" : "(set-logic QF_IDL)\n";
  for (Variable variable = 0; variable < network.variables.size(); ++variable) {
    text += fmt::format("(declare-const {} {})", point(variable, 0), sort);
    if (calculus.domain() == Domain::intervals)
      text += fmt::format(" (declare-const {1} {2}) (assert (< {0} {1}))", point(variable, 0),
                          point(variable, 1), sort);
    text +=
        network.variables.are_numbered() ? "\n" : " ; " + printable(network.variables.name(variable)) + "\n";
  }
  const TimeScale scale(network);
  text += calendar_assertions(network.variables, scale);
  const PlainLabels labels(network);
  const auto& clauses = calculus.derived<EndpointClauses>();
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const ConstraintData& each = network.constraint(index);
    std::vector<std::string> conjuncts;
    if (network.gap(index) != nullptr) conjuncts = gap_terms(network, index, scale);
    for (const EndpointClause* clause : clauses.prime_clauses(NarrowRelation(
             network.gap(index) != nullptr ? calculus.universal()
                                           : labels.plain(each.from, network.relation(index), each.to)))) {
      std::vector<std::string> terms;
      for (const EndpointComparison& comparison : clause->comparisons)
        terms.push_back(comparison_term(each, comparison));
      conjuncts.push_back(combined("or", terms, "false"));
    }
    text += fmt::format("(assert (! {} :named c{}))\n", combined("and", conjuncts, "true"), index + 1);
  }
  return text + "(check-sat)\n(reset)\n";
}

}  // namespace qcn
