#include "model/network/variables.hpp"

#include <algorithm>

#include "base/errors/error.hpp"
#include "base/text/unicode.hpp"

namespace qcn {

Variables Variables::numbered(std::uint32_t count) {
  Variables variables;
  variables.numbered_ = count;
  return variables;
}

Variable Variables::intern(std::string_view name) {
  if (const auto known = find(name)) {
    if (!respelled_ && *known >= numbered_ && names_[*known - numbered_] != name) respelled_ = known;
    return *known;
  }
  const Variable added = size();
  names_.emplace_back(name);
  try {
    if (std::ranges::all_of(name, is_ascii) || composed(name) == name) {
      composed_names_.add(names_.back(), added - numbered_);
    } else {
      other_names_.emplace(composed(name), added);
    }
  } catch (const std::bad_alloc&) {
    names_.pop_back();  // a caller may go on with the network
    throw;
  }
  return added;
}

Variables Variables::unnamed() const {
  Variables same = numbered(size());
  same.times_ = times_;
  same.has_dates_ = has_dates_;
  return same;
}

std::vector<Variable> Variables::dates() const {
  std::vector<Variable> found;
  for (Variable variable = 0; variable < times_.size(); ++variable) {
    if (is_date(variable)) found.push_back(variable);
  }
  return found;
}

void Variables::set_kind(Variable variable, TimeKind kind, Stretch date) {
  if (this->kind(variable) != TimeKind::interval && this->kind(variable) != kind)
    throw Error(in_quotes(name(variable)) +
                " cannot be both a date and an instant; let an instant start the date, or be during it");
  if (kind == TimeKind::interval) return;
  if (variable >= times_.size()) times_.resize(variable + 1);
  times_[variable] = {kind, date};
  has_dates_ = has_dates_ || kind == TimeKind::date;
}

std::string Variables::name(Variable variable) const {
  return variable < numbered_ ? std::to_string(variable) : names_[variable - numbered_];
}

std::string Variables::checked_name(Variable variable) const {
  if (variable >= size()) throw Error("there is no variable of index " + std::to_string(variable));
  return name(variable);
}

std::optional<Variable> Variables::find(std::string_view name) const {
  if (numbered_ > 0) {
    const auto number = parse_unsigned(name);
    if (number && *number < numbered_) return static_cast<Variable>(*number);
  }
  if (const auto place = composed_names_.find(name, names_)) return numbered_ + *place;
  if (other_names_.empty() && std::ranges::all_of(name, is_ascii)) return std::nullopt;
  const std::string plain = composed(name);
  if (const auto place = composed_names_.find(plain, names_)) return numbered_ + *place;
  const auto known = other_names_.find(plain);
  return known == other_names_.end() ? std::nullopt : std::optional(known->second);
}

Variable Variables::require(std::string_view name) const {
  if (const auto known = find(name)) return *known;
  throw Error("there is no variable " + in_quotes(name) + did_you_mean(name, names_));
}

}  // namespace qcn
