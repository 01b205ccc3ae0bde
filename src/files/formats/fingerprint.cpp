#include "files/formats/fingerprint.hpp"

#include <algorithm>
#include <bit>
#include <unordered_map>
#include <unordered_set>

#include "base/text/amount_words.hpp"
#include "base/text/unicode.hpp"
#include "base/utility/random.hpp"
#include "base/utility/sorted_set.hpp"
#include "qcn/when.hpp"

namespace qcn {
namespace {

ConstraintIndex count_own(const NetworkData& network) {
  return std::min(network.size(), network.provenance.first_of_side_events);
}

// An attached constraint (see Provenance::first_attached) is no longer read once the last link to its
// variable is dropped. That is no change of meaning, so the fingerprint must then leave it out.
class AttachedConstraints {
 public:
  AttachedConstraints(const NetworkData& network, const std::vector<bool>& is_dropped) : network_(&network) {
    for (ConstraintIndex index = 0;
         network.provenance.first_attached < count_own(network) && index < count_own(network); ++index) {
      if (is_dropped[index]) continue;
      for (const Variable variable : {network.constraint(index).from, network.constraint(index).to}) {
        if (index < network.provenance.first_attached) {
          linked_.insert(variable);
        } else if (!network.variables.is_date(variable)) {
          attached_to_[variable].push_back(index);
        }
      }
    }
  }

  // Flags the attached constraints that are reached from a linked variable, and lead to another one or to a
  // date.
  [[nodiscard]] std::vector<bool> that_count() const {
    std::vector<bool> counts = reached();
    std::unordered_map<Variable, std::size_t> degrees;
    std::vector<Variable> leaves;
    for (const auto& [variable, indices] : attached_to_) {
      degrees[variable] = indices.size();
      if (indices.size() == 1 && !linked_.contains(variable)) leaves.push_back(variable);
    }
    while (!leaves.empty()) {
      const Variable leaf = leaves.back();
      leaves.pop_back();
      for (const ConstraintIndex index : attached_to_.at(leaf)) {
        if (!counts[index]) continue;
        counts[index] = false;
        const Variable other = other_end(index, leaf);
        if (attached_to_.contains(other) && --degrees[other] == 1 && !linked_.contains(other))
          leaves.push_back(other);
      }
    }
    return counts;
  }

 private:
  [[nodiscard]] Variable other_end(ConstraintIndex index, Variable variable) const {
    const ConstraintData& each = network_->constraint(index);
    return each.from == variable ? each.to : each.from;
  }

  [[nodiscard]] std::vector<bool> reached() const {
    std::vector<bool> is_reached(network_->size());
    std::unordered_set<Variable> visited = linked_;
    std::vector<Variable> pending;
    for (const auto& [variable, indices] : attached_to_) {
      if (linked_.contains(variable)) pending.push_back(variable);
    }
    while (!pending.empty()) {
      const Variable variable = pending.back();
      pending.pop_back();
      for (const ConstraintIndex index : attached_to_.at(variable)) {
        is_reached[index] = true;
        const Variable other = other_end(index, variable);
        if (attached_to_.contains(other) && visited.insert(other).second) pending.push_back(other);
      }
    }
    return is_reached;
  }

  const NetworkData* network_;
  std::unordered_set<Variable> linked_;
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
      // Names are folded, since dropping a variable's first mention can change which spelling names it.
      mix(stable_hash(case_folded(composed(variables.name(variable)))));
    }
  };
  for (ConstraintIndex index = 0; index < count_own(network); ++index) {
    if (is_dropped[index] || (index >= network.provenance.first_attached && !counts[index])) continue;
    const ConstraintData& each = network.constraint(index);
    mix_variable(each.from);
    mix_variable(each.to);
    // An attached constraint's label is left out, since how closely a date binds can depend on the other
    // statements.
    for (const BaseRelation base :
         index < network.provenance.first_attached ? network.relation(index) : Relation())
      mix(base + 1U);
    if (const GapData* gap = network.gap(index))
      mix(stable_hash(gap_sentence({"a", gap->from, "b", gap->to, gap->amounts})));
    mix(std::bit_cast<std::uint64_t>(each.weight));
    mix(each.hard ? 1 : 0);
    if (each.group != ConstraintData::no_group) mix(stable_hash(network.group_name(each)));
  }
  return numbers.empty() ? 0 : hash;
}

std::size_t count_lone_variables(const NetworkData& network) {
  // Nothing is allocated for each variable, since a header may claim very many.
  std::vector<Variable> others = network.variables.dates();
  for (ConstraintIndex index = 0; index < count_own(network); ++index)
    others.insert(others.end(), {network.constraint(index).from, network.constraint(index).to});
  return network.variables.size() - sorted_set(std::move(others)).size();
}

}  // namespace qcn
