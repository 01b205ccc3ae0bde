#include "files/exchange/smt2.hpp"

#include <fmt/core.h>

#include "base/errors/error.hpp"
#include "model/calculus/endpoint_clauses.hpp"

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

}  // namespace

std::string to_smt2(const NetworkData& network) {
  const CalculusData& calculus = *network.calculus;
  if (!calculus.has_endpoints()) {
    throw Error("SMT-LIB is written only for intervals and points, not for " + printable(calculus.name()));
  }
  std::string text = "(set-logic QF_IDL)\n";
  for (Variable variable = 0; variable < network.variables.size(); ++variable) {
    text += fmt::format("(declare-const {} Int)", point(variable, 0));
    if (calculus.domain() == Domain::intervals) {
      text += fmt::format(" (declare-const {1} Int) (assert (< {0} {1}))", point(variable, 0),
                          point(variable, 1));
    }
    text +=
        network.variables.are_numbered() ? "\n" : " ; " + printable(network.variables.name(variable)) + "\n";
  }
  const auto& clauses = calculus.derived<EndpointClauses>();
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    std::vector<std::string> conjuncts;
    for (const EndpointClause* clause : clauses.prime_clauses(network.relation<NarrowRelation>(index))) {
      std::vector<std::string> terms;
      for (const EndpointComparison& each : clause->comparisons)
        terms.push_back(comparison_term(network.constraint(index), each));
      conjuncts.push_back(combined("or", terms, "false"));
    }
    text += fmt::format("(assert (! {} :named c{}))\n", combined("and", conjuncts, "true"), index + 1);
  }
  return text + "(check-sat)\n(reset)\n";
}

}  // namespace qcn
