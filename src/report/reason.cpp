#include "report/reason.hpp"

#include <algorithm>

#include "formats/qcn_text.hpp"
#include "report/reason_parts.hpp"

namespace qcn {
namespace {

constexpr std::size_t most_lines = 40;

// Appends to `lines`. False if they become too many.
bool argue(const NetworkData& network, std::vector<Premise> premises, const std::string& indent,
           std::vector<std::string>& lines) {
  std::vector<std::string> steps;
  if (network.calculus->has_endpoints()) steps = argue_by_order(network, premises);
  if (steps.empty()) steps = argue_by_composition(network, premises);
  for (const std::string& step : steps) lines.push_back(indent + step);
  if (!steps.empty() || lines.size() > most_lines) return lines.size() <= most_lines;

  const auto alternatives = [](const Premise& premise) {
    return premise.relation.size() > 1 ? premise.relation.size() : ~0U;
  };
  Premise& split = *std::ranges::min_element(premises, {}, alternatives);
  const Premise whole = split;
  if (whole.relation.size() <= 1) return false;
  for (const BaseRelation base : whole.relation) {
    split.relation = Relation::only(base);
    split.source = "this case of " + whole.source;
    lines.push_back(indent + "if " + qcn_statement(network, whole.from, split.relation, whole.to) + " (" +
                    whole.source + "):");
    if (!argue(network, premises, indent + "  ", lines)) return false;
  }
  return true;
}

}  // namespace

std::vector<std::string> reason_in_steps(const NetworkData& network,
                                         const std::vector<ConstraintIndex>& conflict) {
  constexpr std::size_t most_premises = 16;
  if (conflict.empty() || conflict.size() > most_premises) return {};
  std::vector<Premise> premises;
  for (const ConstraintIndex index : conflict) {
    premises.push_back({network.constraints[index].from, network.constraints[index].to,
                        network.relations.get(index), network.place_of(index)});
  }
  std::vector<std::string> lines;
  return argue(network, premises, "", lines) ? lines : std::vector<std::string>();
}

}  // namespace qcn
