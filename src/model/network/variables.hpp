#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/text/text.hpp"
#include "model/network/name_index.hpp"
#include "qcn/network.hpp"

namespace qcn {

constexpr std::uint32_t max_variables = 100'000'000;

// A network's variables. Those that are just numbered from 0, as in .csp, come first and take no memory.
// Those with names follow. Names that Unicode calls equivalent are one variable, which keeps its first
// spelling.
class Variables {
 public:
  static Variables numbered(std::uint32_t count);

  // Adds the variable if it is new.
  Variable intern(std::string_view name);

  [[nodiscard]] std::uint32_t size() const { return numbered_ + static_cast<std::uint32_t>(names_.size()); }
  [[nodiscard]] std::uint32_t numbered_count() const { return numbered_; }
  [[nodiscard]] bool are_numbered() const { return numbered_ > 0 && names_.empty(); }
  [[nodiscard]] std::string name(Variable variable) const;
  [[nodiscard]] std::optional<Variable> find(std::string_view name) const;
  // A variable whose name was given in two spellings that Unicode calls equivalent, if there is one.
  [[nodiscard]] std::optional<Variable> respelled() const { return respelled_; }
  // For what a user gives: these throw an Error if there is no such variable.
  [[nodiscard]] std::string checked_name(Variable variable) const;
  [[nodiscard]] Variable require(std::string_view name) const;

  // The same variables and kinds, with numbers for names.
  [[nodiscard]] Variables unnamed() const;

  // Is any variable an instant or a date?
  [[nodiscard]] bool has_kinds() const { return !times_.empty(); }
  [[nodiscard]] TimeKind kind(Variable variable) const {
    return variable < times_.size() ? times_[variable].kind : TimeKind::interval;
  }
  [[nodiscard]] bool is_instant(Variable variable) const { return kind(variable) == TimeKind::instant; }
  [[nodiscard]] bool is_date(Variable variable) const { return kind(variable) == TimeKind::date; }
  [[nodiscard]] Stretch date(Variable variable) const { return times_[variable].date; }
  [[nodiscard]] bool has_dates() const { return has_dates_; }
  [[nodiscard]] std::vector<Variable> dates() const;
  // Gives a variable the kind that `original` has among `others`.
  void copy_kind(Variable variable, const Variables& others, Variable original) {
    if (original < others.times_.size()) set_kind(variable, others.kind(original), others.date(original));
  }
  // Throws an Error if the variable is already an instant or a date, and `kind` differs.
  void set_kind(Variable variable, TimeKind kind, Stretch date = {});

 private:
  struct Time {
    TimeKind kind = TimeKind::interval;
    Stretch date = {};
  };

  std::vector<Time> times_;  // by variable, up to the last that is no interval
  bool has_dates_ = false;
  std::uint32_t numbered_ = 0;
  std::vector<std::string> names_;
  NameIndex composed_names_;       // the names that are already in Normalization Form C
  TextMap<Variable> other_names_;  // the rest, by their Normalization Form C
  std::optional<Variable> respelled_;
};

}  // namespace qcn
