#include <fmt/format.h>

#include <map>
#include <set>

#include "base/text/unicode.hpp"
#include "files/exchange/sparq.hpp"
#include "model/problem/problem.hpp"

namespace qcn {
namespace {

// Lisp takes "007", "+7" and "14/2" all for the number 7.
bool may_be_another_number(std::string_view name) {
  const auto number = parse_unsigned(name);
  if (number && std::to_string(*number) == name) return false;
  if (name.size() > 1 && (name.front() == '+' || name.front() == '-')) name.remove_prefix(1);
  return is_digit(name.front()) && is_digit(name.back());
}

std::string relation_list(const Relation& relation, const CalculusData& calculus) {
  using Symbols = std::map<std::string, std::string>;  // by meaning, where SparQ's differ from GQR's
  static const Symbols of_intervals{{"before", "b"}, {"after", "bi"}, {"equals", "eq"}};
  static const Symbols of_rcc5{{"DC", "dr"}, {"PPC", "ppi"}, {"=", "eq"}};
  const Symbols& own_names = calculus.with_meaning("PPC") ? of_rcc5 : of_intervals;
  std::vector<std::string> symbols;
  for (const BaseRelation base : relation) {
    const auto own = own_names.find(calculus.base(base).meaning);
    const bool is_usable = own != own_names.end() && calculus.find(own->second) == base;
    symbols.push_back(is_usable ? own->second : calculus.base(base).symbol);
  }
  return "(" + joined(symbols, " ") + ")";
}

}  // namespace

bool sparq_holds_names(const NetworkData& network) {
  std::set<std::string> seen;
  for (Variable variable = 0; !network.variables.are_numbered() && variable < network.variables.size();
       ++variable) {
    const std::string name = network.variables.name(variable);
    const bool is_symbol =
        name.find_first_of(" \t\n\f\v();\"'`,#|\\:.") == std::string::npos && !may_be_another_number(name);
    if (!is_symbol || printable(with_plain_spaces(name)) != name || !seen.insert(case_folded(name)).second)
      return false;
  }
  return true;
}

std::string to_sparq(const NetworkData& network) {
  const CalculusData& calculus = *network.calculus;
  const bool named = sparq_holds_names(network);
  const auto name = [&](Variable variable) {
    return named ? network.variables.name(variable) : std::to_string(variable);
  };
  const Problem problem(network);
  std::vector<bool> is_written(problem.pairs().graph.edges.size());
  bool has_false_self_link = false;
  std::vector<std::string> constraints;
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const ConstraintData& constraint = network.constraint(index);
    const std::uint32_t edge = problem.edge_of(index);
    if (edge == Problem::self_link) {
      has_false_self_link = has_false_self_link || !network.allows(index, calculus.identity());
    } else if (!is_written[edge]) {
      is_written[edge] = true;
      const Relation label = problem.pairs().labels.get(edge);
      constraints.push_back(fmt::format(
          "({} {} {})", name(constraint.from),
          relation_list(constraint.from < constraint.to ? label : calculus.converse(label), calculus),
          name(constraint.to)));
    }
  }
  // A false self-link cannot be written. To keep the network inconsistent, the empty relation goes on a pair
  // of new variables, whose names are longer than any other.
  if (has_false_self_link) {
    std::size_t longest = 0;
    for (const Variable variable : problem.variables()) longest = std::max(longest, name(variable).size());
    constraints.push_back(fmt::format(
        "({0}1 () {0}2)", "self-link" + std::string(longest - std::min<std::size_t>(longest, 9), '-')));
  }
  const std::string& source = calculus.definition().source;
  const std::string mark =
      source == "allen" ? "" : fmt::format("{}{}\n", sparq_calculus_mark, printable(source));
  return mark + "(" + joined(constraints, "\n ") + ")\n";
}

}  // namespace qcn
