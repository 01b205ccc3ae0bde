#include "formats/fingerprint.hpp"

#include <algorithm>
#include <bit>
#include <unordered_map>

#include "qcn/when.hpp"
#include "support/random.hpp"
#include "support/unicode.hpp"

namespace qcn {
namespace {

ConstraintIndex count_own(const NetworkData& network) {
  return std::min(network.size(), network.first_of_side_events);
}

// An attached constraint goes with the last link to its variable, and that is no change of meaning.
class AttachedConstraints {
 public:
  AttachedConstraints(const NetworkData& network, const std::vector<bool>& is_dropped)
      : network_(&network), is_linked_(network.variables.size()) {
    for (ConstraintIndex index = 0; index < count_own(network); ++index) {
      const ConstraintData& each = network.constraints[index];
      if (is_dropped[index]) continue;
      for (const Variable variable : {each.from, each.to}) {
        if (index < network.first_attached)
          is_linked_[variable] = true;
        else if (!network.variables.is_date(variable))
          attached_to_[variable].push_back(index);
      }
    }
  }

  // Those that are reached from a linked variable, and lead to another or to a date.
  [[nodiscard]] std::vector<bool> that_count() const {
    std::vector<bool> counts = reached();
    std::unordered_map<Variable, std::size_t> degrees;
    std::vector<Variable> leaves;
    for (const auto& [variable, indices] : attached_to_) {
      if ((degrees[variable] = indices.size()) == 1 && !is_linked_[variable]) leaves.push_back(variable);
    }
    while (!leaves.empty()) {
      const Variable leaf = leaves.back();
      leaves.pop_back();
      for (const ConstraintIndex index : attached_to_.at(leaf)) {
        if (!counts[index]) continue;
        counts[index] = false;
        const Variable other = other_end(index, leaf);
        if (attached_to_.contains(other) && --degrees[other] == 1 && !is_linked_[other])
          leaves.push_back(other);
      }
    }
    return counts;
  }

 private:
  [[nodiscard]] Variable other_end(ConstraintIndex index, Variable variable) const {
    const ConstraintData& each = network_->constraints[index];
    return each.from == variable ? each.to : each.from;
  }

  [[nodiscard]] std::vector<bool> reached() const {
    std::vector<bool> is_reached(network_->size());
    std::vector<bool> is_visited = is_linked_;
    std::vector<Variable> pending;
    for (const auto& [variable, indices] : attached_to_) {
      if (is_linked_[variable]) pending.push_back(variable);
    }
    while (!pending.empty()) {
      const Variable variable = pending.back();
      pending.pop_back();
      for (const ConstraintIndex index : attached_to_.at(variable)) {
        is_reached[index] = true;
        const Variable other = other_end(index, variable);
        if (attached_to_.contains(other) && !is_visited[other]) pending.push_back(other);
        is_visited[other] = true;
      }
    }
    return is_reached;
  }

  const NetworkData* network_;
  std::vector<bool> is_linked_;
  std::unordered_map<Variable, std::vector<ConstraintIndex>> attached_to_;
};

}  // namespace

std::uint64_t fingerprint(const NetworkData& network, const std::vector<bool>& is_dropped, Naming naming) {
  const Variables& variables = network.variables;
  const std::vector<bool> counts = AttachedConstraints(network, is_dropped).that_count();
  std::uint64_t hash = stable_hash(network.calculus->name());
  const auto mix = [&](std::uint64_t value) { hash = std::rotl((hash ^ value) * 0x9E3779B97F4A7C15U, 29); };
  if (naming != Naming::derived) mix(stable_hash(network.name));
  std::unordered_map<Variable, std::uint64_t> numbers;  // in the order of first mention
  const auto mix_variable = [&](Variable variable) {
    const auto [entry, is_new] = numbers.try_emplace(variable, numbers.size());
    mix(entry->second);
    if (!is_new) return;
    mix(static_cast<std::uint64_t>(variables.kind(variable)));
    if (variables.is_date(variable)) {
      mix(stable_hash(format_date(variables.date(variable))));
    } else if (naming != Naming::derived) {
      // Which of its spellings names a variable can depend on the first mention.
      mix(stable_hash(case_folded(composed(variables.name(variable)))));
    }
  };
  for (ConstraintIndex index = 0; index < count_own(network); ++index) {
    if (is_dropped[index] || (index >= network.first_attached && !counts[index])) continue;
    const ConstraintData& each = network.constraints[index];
    mix_variable(each.from);
    mix_variable(each.to);
    // How closely an attached date binds can depend on the other statements.
    for (const BaseRelation base : index < network.first_attached ? network.relations.get(index) : Relation())
      mix(base + 1U);
    mix(std::bit_cast<std::uint64_t>(each.weight));
    mix(each.hard ? 1 : 0);
    if (each.group != ConstraintData::no_group) mix(stable_hash(network.groups[each.group]));
  }
  return numbers.empty() ? 0 : hash;
}

std::size_t count_lone_variables(const NetworkData& network) {
  std::vector<bool> is_lone(network.variables.size(), true);
  for (const Variable date : network.variables.dates()) is_lone[date] = false;
  for (ConstraintIndex index = 0; index < count_own(network); ++index)
    is_lone[network.constraints[index].from] = is_lone[network.constraints[index].to] = false;
  return static_cast<std::size_t>(std::count(is_lone.begin(), is_lone.end(), true));
}

}  // namespace qcn
