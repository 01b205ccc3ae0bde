#include "model/network/network.hpp"

#include <fmt/core.h>

#include <utility>

#include "base/errors/error.hpp"

namespace qcn {
namespace {

void require_mentioned(const NetworkData& network, std::uint64_t most_unmentioned) {
  if (network.variables.numbered_count() <= 2 * std::uint64_t{network.size()} + most_unmentioned) return;
  throw Error(
      fmt::format("the header claims {} variables, past this request's limit of {} that no constraint "
                  "mentions; lower its index",
                  network.variables.numbered_count(), most_unmentioned));
}

}  // namespace

std::vector<ConstraintId> ids_of(const std::vector<ConstraintIndex>& indices) {
  std::vector<ConstraintId> ids;
  for (const ConstraintIndex index : indices) ids.push_back(ConstraintId{index + 1});
  return ids;
}

std::vector<ConstraintIndex> indices_of(const std::vector<ConstraintId>& ids) {
  std::vector<ConstraintIndex> indices;
  for (const ConstraintId id : ids) indices.push_back(static_cast<ConstraintIndex>(id) - 1);
  return indices;
}

double checked_weight(std::optional<double> weight, const Location& where) {
  if (weight && *weight >= 0 && *weight <= max_weight) return *weight;
  throw Error(where, "a weight is a number from 0 to 1e15");
}

std::string past_limits() {
  return fmt::format("the network is past the limits of {} constraints and {} variables", max_constraints,
                     max_variables);
}

NetworkData::NetworkData(std::string network_name, CalculusPtr network_calculus, Variables network_variables)
    : name(std::move(network_name)),
      calculus(std::move(network_calculus)),
      variables(std::move(network_variables)),
      relations(calculus->size()) {}

void NetworkData::add(const ConstraintData& constraint, const Relation& relation) {
  constraints.push_back(constraint);
  try {
    relations.push_back(relation);
  } catch (const std::bad_alloc&) {
    constraints.pop_back();  // a caller may go on with the network
    throw;
  }
}

std::uint32_t NetworkData::group(const std::string& group_name) {
  if (const auto known = group_ids.find(group_name); known != group_ids.end()) return known->second;
  groups.push_back(group_name);
  return group_ids[group_name] = static_cast<std::uint32_t>(groups.size() - 1);
}

std::string NetworkData::place_of(ConstraintIndex index) const {
  const std::uint32_t line = constraints[index].line;
  if (constraints[index].is_from_events) return fmt::format("{} line {}", events_file, line);
  return line != 0 ? "line " + std::to_string(line) : "constraint " + std::to_string(index + 1);
}

ConstraintIndex checked_index(ConstraintId id, const NetworkData& network) {
  const auto number = static_cast<std::uint64_t>(id);
  if (number == 0 || number > network.size()) throw Error("there is no constraint " + std::to_string(number));
  return static_cast<ConstraintIndex>(number - 1);
}

void require_listable(const NetworkData& network) { require_mentioned(network, 100'000); }

void require_pairs_listable(const NetworkData& network) { require_mentioned(network, 1000); }

NetworkData subnetwork(const NetworkData& network, const std::vector<ConstraintIndex>& kept) {
  NetworkData part(network.name, network.calculus, network.variables.unnamed());
  part.relations = network.relations.gather(kept);
  part.constraints.reserve(kept.size());
  for (const ConstraintIndex index : kept)
    part.constraints.push_back({network.constraints[index].from, network.constraints[index].to});
  return part;
}

NetworkData with_only(const NetworkData& network, const std::vector<ConstraintIndex>& kept) {
  NetworkData rest(network.name, network.calculus, network.variables);
  rest.events_file = network.events_file;
  rest.unmarked_dates = network.unmarked_dates;
  rest.groups = network.groups;
  rest.group_ids = network.group_ids;
  rest.relations = network.relations.gather(kept);
  for (const ConstraintIndex index : kept) rest.constraints.push_back(network.constraints[index]);
  return rest;
}

}  // namespace qcn
