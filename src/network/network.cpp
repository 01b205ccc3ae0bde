#include "network/network.hpp"

#include <utility>

namespace qcn {

Variables Variables::numbered(std::uint32_t count) {
  Variables variables;
  variables.size_ = count;
  return variables;
}

Variable Variables::intern(std::string_view name) {
  if (const auto known = by_name_.find(name); known != by_name_.end()) return known->second;
  by_name_.emplace(names_.emplace_back(name), size_);
  return size_++;
}

std::string Variables::name(Variable variable) const {
  return are_numbered() ? std::to_string(variable) : names_[variable];
}

std::optional<Variable> Variables::find(std::string_view name) const {
  if (are_numbered()) {
    const auto number = parse_unsigned(name);
    return number && *number < size_ ? std::optional(static_cast<Variable>(*number)) : std::nullopt;
  }
  const auto known = by_name_.find(name);
  return known == by_name_.end() ? std::nullopt : std::optional(known->second);
}

NetworkData::NetworkData(std::string network_name, CalculusPtr network_calculus, Variables network_variables)
    : name(std::move(network_name)),
      calculus(std::move(network_calculus)),
      variables(std::move(network_variables)),
      relations(calculus->size()) {}

void NetworkData::add(const ConstraintData& constraint, const Relation& relation) {
  constraints.push_back(constraint);
  relations.push_back(relation);
}

std::string NetworkData::place_of(ConstraintIndex index) const {
  const std::uint32_t line = constraints[index].line;
  return line != 0 ? "line " + std::to_string(line) : "constraint " + std::to_string(index + 1);
}

NetworkData subnetwork(const NetworkData& network, const std::vector<ConstraintIndex>& kept) {
  NetworkData part(network.name, network.calculus, Variables::numbered(network.variables.size()));
  part.relations = network.relations.gather(kept);
  part.constraints.reserve(kept.size());
  for (const ConstraintIndex index : kept)
    part.constraints.push_back({network.constraints[index].from, network.constraints[index].to});
  return part;
}

NetworkData with_only(const NetworkData& network, const std::vector<ConstraintIndex>& kept) {
  NetworkData rest(network.name, network.calculus, network.variables);
  rest.groups = network.groups;
  rest.relations = network.relations.gather(kept);
  for (const ConstraintIndex index : kept) rest.constraints.push_back(network.constraints[index]);
  return rest;
}

}  // namespace qcn
