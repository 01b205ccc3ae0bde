#include "model/network/network.hpp"

#include <fmt/format.h>

#include <numeric>
#include <utility>

#include "base/errors/assert.hpp"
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
      relations_(calculus->size()) {}

void NetworkData::add(const ConstraintData& constraint, const Relation& relation) {
  constraints_.push_back(constraint);
  try {
    relations_.push_back(relation);
  } catch (const std::bad_alloc&) {
    constraints_.pop_back();  // a caller may go on with the network
    throw;
  }
}

void NetworkData::set_gap(ConstraintIndex index, const GapData& gap) {
  if (gap_numbers_.size() <= index) gap_numbers_.resize(index + 1);
  if (gap_numbers_[index] == 0) {
    gaps_.emplace_back();
    gap_numbers_[index] = static_cast<std::uint32_t>(gaps_.size());
  }
  GapData& own = gaps_[gap_numbers_[index] - 1];
  tally_.remove(own.amounts);
  tally_.add(gap.amounts);
  own = gap;
}

void NetworkData::add(const Statement& statement) {
  // The room for a gap is taken first, so that running out of memory cannot leave a statement without its
  // gap.
  if (statement.gap) {
    gap_numbers_.resize(size() + 1);
    if (gaps_.size() == gaps_.capacity()) gaps_.reserve(2 * gaps_.size() + 1);
  }
  add(statement.constraint, statement.relation);
  if (statement.gap) set_gap(size() - 1, *statement.gap);
  provenance.note(size() - 1, statement.origin);
}

void NetworkData::add(const Statement& statement, const Quotation& quotation) {
  add(statement);
  provenance.note(size() - 1, quotation);
}

void NetworkData::add_unresolved(const ConstraintData& constraint, Origin origin,
                                 const Quotation& quotation) {
  provenance.note(size(), origin);
  provenance.note(size(), quotation);
  constraints_.push_back(constraint);
}

void NetworkData::resolve(CalculusPtr chosen, RelationList relations) {
  QCN_ASSERT(relations.size() == size());
  calculus = std::move(chosen);
  relations_ = std::move(relations);
}

void NetworkData::merge_variables(Variables merged, const std::vector<Variable>& into) {
  variables = std::move(merged);
  for (ConstraintData& each : constraints_) {
    each.from = into[each.from];
    each.to = into[each.to];
  }
}

std::string NetworkData::group_name(const ConstraintData& constraint) const {
  return constraint.group == ConstraintData::no_group ? "" : group_names_[constraint.group];
}

void NetworkData::put_in_group(ConstraintData& constraint, const std::string& group_name) {
  auto known = group_numbers_.find(group_name);
  if (known == group_numbers_.end()) {
    group_names_.push_back(group_name);
    known = group_numbers_.emplace(group_name, group_names_.size() - 1).first;
  }
  constraint.group = known->second & ConstraintData::no_group;
}

NetworkData NetworkData::select(std::span<const ConstraintIndex> kept, Names names) const {
  NetworkData selected(name, calculus, names == Names::kept ? variables : variables.unnamed());
  selected.group_names_ = group_names_;
  selected.group_numbers_ = group_numbers_;

  selected.provenance.events_file = provenance.events_file;
  if (names == Names::kept) {
    selected.provenance.unmarked_dates = provenance.unmarked_dates;
    selected.provenance.annotations = provenance.annotations;
  }
  selected.constraints_.reserve(kept.size());
  for (const ConstraintIndex index : kept) selected.add(statement(index));
  if (names == Names::dropped) selected.tally_ = tally_;
  return selected;
}

NetworkData NetworkData::renumbered(std::span<const ConstraintIndex> kept, Variables others,
                                    const std::function<Variable(Variable)>& number_of) const {
  NetworkData result(name, calculus, std::move(others));
  for (const ConstraintIndex index : kept) {
    Statement moved = statement(index);
    ConstraintData& each = moved.constraint;
    each.from = number_of(each.from);
    each.to = number_of(each.to);
    if (each.group != ConstraintData::no_group) result.put_in_group(each, group_name(each));
    result.add(moved);
  }
  return result;
}

std::vector<ConstraintIndex> NetworkData::all() const {
  std::vector<ConstraintIndex> indices(size());
  std::iota(indices.begin(), indices.end(), 0);
  return indices;
}

ConstraintIndex checked_index(ConstraintId id, const NetworkData& network) {
  const auto number = static_cast<std::uint64_t>(id);
  if (number == 0 || number > network.size()) throw Error("there is no constraint " + std::to_string(number));
  return static_cast<ConstraintIndex>(number - 1);
}

void require_listable(const NetworkData& network) { require_mentioned(network, 100'000); }

void require_pairs_listable(const NetworkData& network) { require_mentioned(network, 1000); }

void require_gap_fits(const NetworkData& network, const AmountTally& tally, const AmountRange& amounts) {
  if (network.calculus->domain() != Domain::intervals)
    throw Error("amounts are for Allen's algebra, which has instants too, and not for " +
                printable(network.calculus->name()));
  tally.require_fit(amounts);
  AmountTally own;
  own.add(amounts);
  if (own.has_bare_numbers() && network.variables.has_dates())
    throw Error(std::string(bare_numbers_with_dates));
}

void refuse_gaps(const NetworkData& network, std::string_view operation) {
  for (ConstraintIndex index = 0; network.has_gaps() && index < network.size(); ++index) {
    if (network.gap(index) == nullptr) continue;
    const bool is_own = index < network.provenance.first_of_side_events && network.line(index) != 0;
    throw Error(is_own ? Location{network.provenance.file, network.line(index)} : Location(),
                fmt::format("{} cannot take lengths or gaps, and {} is one", operation,
                            is_own ? "this" : printable(network.provenance.place_of(index))));
  }
}

std::optional<Gap> named_gap(const Statement& statement, const NetworkData& names) {
  if (!statement.gap) return std::nullopt;
  const ConstraintData& data = statement.constraint;
  return Gap{
      names.variables.name(data.from), statement.gap->from, names.variables.name(data.to), statement.gap->to,
      statement.gap->amounts,          data.weight,         names.group_name(data),        data.hard};
}

}  // namespace qcn
