#include "operations/evaluate/links.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <string>
#include <utility>

#include "base/utility/sorted_set.hpp"
#include "model/network/answering.hpp"
#include "model/network/time_kinds.hpp"
#include "operations/repair/repair.hpp"
#include "operations/subsets/soft_constraints.hpp"

namespace qcn::evaluation {
namespace {

// Of two labels, the earlier has the lowest relation in which they differ.
bool is_earlier_label(const Relation& a, const Relation& b) {
  const Relation differing = (a - b) | (b - a);
  return !differing.empty() && a.contains(differing.first());
}

// Each variable's place among the sorted names.
std::vector<Variable> ranks_by_name(const Variables& variables) {
  std::vector<std::string> names;
  for (Variable variable = 0; variable < variables.size(); ++variable)
    names.push_back(variables.name(variable));
  const std::vector<std::string> sorted = sorted_set(names);
  std::vector<Variable> ranks;
  for (const std::string& name : names) ranks.push_back(index_in(sorted, name));
  return ranks;
}

}  // namespace

Link::Link(Variable source, const Relation& label, Variable target, ConstraintIndex index,
           const CalculusData& calculus)
    : from(std::min(source, target)), to(std::max(source, target)), relation(label), constraint(index) {
  if (source < target) return;
  const Relation converse = calculus.converse(label);
  if (source > target || is_earlier_label(converse, label)) relation = converse;
}

bool Link::operator<(const Link& other) const {
  if (from != other.from || to != other.to) return std::pair(from, to) < std::pair(other.from, other.to);
  return is_earlier_label(relation, other.relation);
}

std::vector<Link> distinct_links(const NetworkData& network, const std::vector<ConstraintIndex>& dropped) {
  const PlainLabels labels(network);
  std::vector<Link> links;
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const ConstraintData& each = network.constraint(index);
    if (!labels.possible(each.from, each.to).within(network.relation(index)) &&
        !std::ranges::binary_search(dropped, index))
      links.emplace_back(each.from, network.relation(index), each.to, index, *network.calculus);
  }
  std::stable_sort(links.begin(), links.end());
  links.erase(std::unique(links.begin(), links.end(), [](const Link& a, const Link& b) { return !(a < b); }),
              links.end());
  return links;
}

std::vector<ConstraintIndex> dropped_by_repair(const NetworkData& network, const Stop& stop) {
  const std::vector<Variable> ranks = ranks_by_name(network.variables);
  NetworkData sorted(network.name, network.calculus, Variables::numbered(network.variables.size()));
  for (Variable variable = 0; variable < ranks.size(); ++variable)
    sorted.variables.copy_kind(ranks[variable], network.variables, variable);

  std::map<std::pair<Link, std::string>, std::vector<ConstraintIndex>> repeats;  // by link and group
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const ConstraintData& each = network.constraint(index);
    const Link link(ranks[each.from], network.relation(index), ranks[each.to], index, *network.calculus);
    repeats[{link, network.group_name(each)}].push_back(index);
  }
  std::vector<const std::vector<ConstraintIndex>*> originals;
  for (const auto& [key, indices] : repeats) {
    ConstraintData merged{.from = key.first.from, .to = key.first.to, .weight = 0};
    for (const ConstraintIndex index : indices) {
      merged.hard = merged.hard || network.constraint(index).hard;
      merged.weight = std::max(merged.weight, network.constraint(index).weight);
    }
    if (!key.second.empty()) sorted.put_in_group(merged, key.second);
    sorted.add(merged, key.first.relation);
    originals.push_back(&indices);
  }

  const Repair found = unless_stopped(repair(SoftConstraints(sorted), {}, stop));
  std::vector<ConstraintIndex> dropped;
  for (const ConstraintIndex index : indices_of(found.removed.value_or(std::vector<ConstraintId>())))
    dropped.insert(dropped.end(), originals[index]->begin(), originals[index]->end());
  return sorted_set(std::move(dropped));
}

}  // namespace qcn::evaluation
