#include "operations/explain/reason.hpp"

#include <algorithm>

#include "base/utility/sorted_set.hpp"
#include "files/typed/qcn_text.hpp"
#include "model/network/time_kinds.hpp"
#include "operations/explain/arguments.hpp"
#include "operations/explain/explain.hpp"

namespace qcn {
namespace {

constexpr std::size_t most_lines = 40;

// Appends the argument's steps to `lines`. False if the lines become too many.
bool argue(const NetworkData& network, std::vector<Premise> premises, const std::string& indent,
           std::vector<std::string>& lines) {
  std::vector<std::string> steps;
  if (network.calculus->has_endpoints()) steps = argue_by_order(network, premises);
  if (steps.empty() && network.has_gaps()) steps = argue_by_amounts(network, premises);
  if (steps.empty()) steps = argue_by_composition(network, premises);
  for (const std::string& step : steps) lines.push_back(indent + step);
  if (!steps.empty() || lines.size() > most_lines) return lines.size() <= most_lines;

  const auto alternatives = [](const Premise& premise) {
    return premise.relation.size() > 1 && premise.gap == nullptr ? premise.relation.size() : ~0U;
  };
  Premise& split = *std::ranges::min_element(premises, {}, alternatives);
  const Premise whole = split;
  if (alternatives(whole) == ~0U) return false;
  for (const BaseRelation base : whole.relation) {
    split.relation = Relation::only(base);
    split.source = "this case of " + whole.source;
    lines.push_back(indent + "if " + statement_of(network, whole.from, split.relation, whole.to) + " (" +
                    whole.source + "):");
    if (!argue(network, premises, indent + "  ", lines)) return false;
  }
  return true;
}

// Finds the hard constraints that the conflict leans on. The roles are exchanged for that: the conflict is
// given, and the hard constraints are to blame.
std::vector<ConstraintIndex> hard_support(const NetworkData& network,
                                          const std::vector<ConstraintIndex>& conflict, const Stop& stop) {
  std::vector<ConstraintIndex> items;
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    if (network.constraint(index).hard) items.push_back(index);
  }
  if (items.empty() || conflict.empty() || network.constraint(conflict.front()).hard) return {};
  items = cores::united(items, conflict);
  std::vector<std::uint32_t> exchanged;
  std::uint32_t count = 0;
  for (const ConstraintIndex index : items)
    exchanged.push_back(network.constraint(index).hard ? count++ : Membership::hard);
  const NetworkData selected = network.select(items, NetworkData::Names::dropped);
  const Explanation found = explain(SoftConstraints(selected, Membership(std::move(exchanged))), {}, stop);
  if (!found.proven || found.conflicts.empty()) return {};
  std::vector<ConstraintIndex> support = indices_of(found.conflicts.front());
  for (ConstraintIndex& index : support) index = items[index];
  return support;
}

}  // namespace

std::string statement_of(const NetworkData& network, Variable from, const Relation& plain, Variable to) {
  return qcn_statement(network, from, PlainLabels(network).from_plain(from, plain, to), to);
}

std::vector<std::string> reason_in_steps(const NetworkData& network,
                                         const std::vector<ConstraintIndex>& conflict,
                                         std::function<std::string(ConstraintIndex)> place_of) {
  if (!place_of) place_of = [&](ConstraintIndex index) { return network.provenance.place_of(index); };
  const std::size_t most_premises = network.has_gaps() ? most_lines : 16;
  if (conflict.empty() || conflict.size() > most_premises) return {};
  const PlainLabels labels(network);
  std::vector<Premise> premises;
  std::vector<Variable> dates;
  for (const ConstraintIndex index : conflict) {
    const ConstraintData& each = network.constraint(index);
    premises.push_back({each.from, each.to, labels.plain(each.from, network.relation(index), each.to),
                        place_of(index), network.gap(index)});
    if (premises.back().relation.empty() && !network.relation(index).empty())
      return {place_of(index) +
              " allows none of the relations that this pair can have, since an instant has no length: " +
              qcn_statement(network, each.from, labels.possible(each.from, each.to), each.to) + "."};
    dates.insert(dates.end(), {each.from, each.to});
  }
  std::erase_if(dates, [&](Variable variable) { return !network.variables.is_date(variable); });
  dates = sorted_set(std::move(dates));
  for (const Variable from : dates) {
    for (const Variable to : dates) {
      if (from < to)
        premises.push_back({from, to, Relation::only(labels.in_calendar(from, to)), "the calendar"});
    }
  }
  std::vector<std::string> lines;
  return argue(network, premises, "", lines) ? lines : std::vector<std::string>();
}

ConflictReason reason_for(const NetworkData& network, const std::vector<ConstraintIndex>& conflict,
                          const Stop& stop) {
  const std::vector<ConstraintIndex> given = hard_support(network, conflict, stop);
  return {ids_of(given), reason_in_steps(network, cores::united(conflict, given))};
}

}  // namespace qcn
