#include "qcn/network.hpp"

#include <optional>

#include "files/dates/named_date.hpp"
#include "files/typed/qcn_text.hpp"
#include "library/api/listable.hpp"
#include "library/api/named_constraint.hpp"
#include "model/network/time_kinds.hpp"

namespace qcn {

namespace {

void require_room_for(std::string_view variable, const Network& network) {
  if (!network.has_variable(checked_variable_name(variable)) && network.variable_count() == max_variables)
    throw Error(past_limits());
}

}  // namespace

Network::Network() : Network(Calculus()) {}
Network::Network(const Calculus& calculus)
    : data_(std::make_unique<NetworkData>("", calculus.data(), Variables())) {}
Network::Network(std::unique_ptr<NetworkData> data) : data_(std::move(data)) {}
Network::Network(const Network& other) : data_(std::make_unique<NetworkData>(*other.data_)) {}
Network::Network(Network&& other) noexcept = default;
Network::~Network() = default;

Network& Network::operator=(Network other) noexcept {
  data_.swap(other.data_);
  return *this;
}

ConstraintId Network::add(const Constraint& constraint) {
  if (data_->size() == max_constraints) throw Error(past_limits());
  const Statement added = numbered(constraint, *data_);
  data_->add(added);
  return ConstraintId{data_->size()};
}

ConstraintId Network::add_gap(const Gap& gap) {
  if (data_->size() == max_constraints) throw Error(past_limits());
  const Statement added = numbered(gap, data_->tally(), *data_);
  data_->add(added);
  return ConstraintId{data_->size()};
}

Variable Network::add_instant(std::string_view name) { return add_variable(name, TimeKind::instant); }

Variable Network::add_date(std::string_view name) {
  require_room_for(name, *this);
  return declare_date(*data_, name);
}

Variable Network::add_variable(std::string_view name, TimeKind kind, Stretch date) {
  require_room_for(name, *this);
  if (kind == TimeKind::instant) return declare_instant(*data_, name);
  return kind == TimeKind::date ? declare_stretch(*data_, name, date) : data_->variables.intern(name);
}

void Network::set_name(std::string name) { data_->name = std::move(name); }

const std::string& Network::name() const { return data_->name; }

const std::string& Network::file() const { return data_->provenance.file; }

Calculus Network::calculus() const { return Calculus(data_->calculus); }

std::size_t Network::variable_count() const { return data_->variables.size(); }

Variable Network::variable(std::string_view name) const { return data_->variables.require(name); }

bool Network::has_variable(std::string_view name) const { return data_->variables.find(name).has_value(); }

std::string Network::variable_name(Variable variable) const {
  return data_->variables.checked_name(variable);
}

TimeKind Network::kind(Variable variable) const {
  if (variable >= variable_count()) std::ignore = variable_name(variable);  // throws an Error
  return data_->calculus->domain() == Domain::points ? TimeKind::instant : data_->variables.kind(variable);
}

Stretch Network::date(Variable variable) const {
  if (kind(variable) != TimeKind::date) throw Error(in_quotes(variable_name(variable)) + " is no date");
  return data_->variables.date(variable);
}

std::size_t Network::constraint_count() const { return data_->size(); }

Constraint Network::constraint(ConstraintId id) const {
  return named(data_->statement(checked_index(id, *data_)), *data_);
}

std::optional<Gap> Network::gap(ConstraintId id) const {
  const ConstraintIndex index = checked_index(id, *data_);
  return data_->gap(index) == nullptr ? std::nullopt : named_gap(data_->statement(index), *data_);
}

bool Network::has_gaps() const { return data_->has_gaps(); }
bool Network::has_units() const { return data_->variables.has_dates() || data_->tally().has_units(); }

std::string Network::text(ConstraintId id) const {
  return constraint_text(*data_, checked_index(id, *data_));
}

std::size_t Network::line(ConstraintId id) const { return data_->line(checked_index(id, *data_)); }

std::string Network::place(ConstraintId id) const {
  return data_->provenance.place_of(checked_index(id, *data_));
}

void require_listable(const Network& network) { require_listable(network.data()); }

Network Network::without(const std::vector<ConstraintId>& dropped) const {
  std::vector<bool> is_dropped(data_->size());
  for (const ConstraintId id : dropped) is_dropped[checked_index(id, *data_)] = true;
  std::vector<ConstraintIndex> kept;
  for (ConstraintIndex index = 0; index < data_->size(); ++index) {
    if (!is_dropped[index]) kept.push_back(index);
  }
  return published(data_->select(kept));
}

}  // namespace qcn
