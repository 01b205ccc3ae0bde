#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "qcn/amount.hpp"
#include "qcn/calculus.hpp"

namespace qcn {

class NetworkData;

// Variables count from 0 in the order in which they first appear.
using Variable = std::uint32_t;

// Constraints count from 1 in the order in which they were added, as in the command's output.
enum class ConstraintId : std::uint64_t {};

// In Allen's algebra, what a variable is. An instant is before, starts, is during, finishes or is after an
// interval, and is before, equals or is after another instant.
enum class TimeKind { interval, instant, date };

// Seconds from 1970-01-01T00:00:00 UTC, in the proleptic Gregorian calendar.
using Moment = std::int64_t;

// No date is this far from 1970. A date with an open bound, such as "after 1750", reaches to this moment or
// to its negative.
constexpr Moment end_of_calendar = Moment{1} << 60U;

// The time that a date covers: from its first moment up to the first moment of the next date.
struct Stretch {
  Moment start = 0;
  Moment end = 0;

  bool operator==(const Stretch&) const = default;
};

// Says that one of `relations` holds from `from` to `to`.
struct Constraint {
  std::string from;
  std::vector<std::string> relations;
  std::string to;
  double weight = 1;       // what dropping it costs
  std::string group = {};  // the constraints of one group are blamed and dropped together
  bool hard = false;       // never blamed, never dropped

  bool operator==(const Constraint&) const = default;
};

enum class Endpoint { start, end };

// A constraint on the time from an endpoint of `from` to one of `to`, which is negative if that comes first.
// A length is the gap from a variable's start to its own end. The last three fields are as a Constraint's.
struct Gap {
  std::string from;
  Endpoint from_endpoint = Endpoint::end;
  std::string to;
  Endpoint to_endpoint = Endpoint::start;
  AmountRange amounts = {};
  double weight = 1;
  std::string group = {};
  bool hard = false;
  bool operator==(const Gap&) const = default;
};

// The gap that says how long a variable lasts, as in lasts("bake", read_amounts("40 minutes")).
inline Gap lasts(const std::string& variable, const AmountRange& amounts) {
  return {variable, Endpoint::start, variable, Endpoint::end, amounts};
}

// The constraints as they were given: two on one pair stay two. A call that throws an Error changes nothing.
class Network {
 public:
  // Makes an empty network in Allen's algebra.
  Network();
  explicit Network(const Calculus& calculus);
  Network(const Network& other);
  Network(Network&& other) noexcept;
  Network& operator=(Network other) noexcept;
  ~Network();

  // Also adds any of the constraint's variables that is new.
  ConstraintId add(const Constraint& constraint);
  // Only for Allen's algebra. A network has units on all its amounts or on none, and only one with units can
  // also have dates.
  ConstraintId add_gap(const Gap& gap);
  // These make the variable of this name an instant or a date, and add it if it is new. A date's name must
  // spell the date, as "@1793" or "1789-07-14" does.
  Variable add_instant(std::string_view name);
  Variable add_date(std::string_view name);
  // Adds a variable of any kind, and here a date may have any name. It never turns an instant or a date back
  // into an interval.
  Variable add_variable(std::string_view name, TimeKind kind = TimeKind::interval, Stretch date = {});

  void set_name(std::string name);
  // The network's name and file, as the command prints them. They are empty unless the network was read or
  // named.
  [[nodiscard]] const std::string& name() const;
  [[nodiscard]] const std::string& file() const;
  [[nodiscard]] Calculus calculus() const;

  [[nodiscard]] std::size_t variable_count() const;
  [[nodiscard]] Variable variable(std::string_view name) const;
  [[nodiscard]] bool has_variable(std::string_view name) const;
  [[nodiscard]] std::string variable_name(Variable variable) const;

  [[nodiscard]] TimeKind kind(Variable variable) const;
  // Throws an Error unless the variable is a date.
  [[nodiscard]] Stretch date(Variable variable) const;

  [[nodiscard]] std::size_t constraint_count() const;
  // For a gap, this has every relation, and gap() says the rest.
  [[nodiscard]] Constraint constraint(ConstraintId id) const;
  // Nothing if the constraint is on relations.
  [[nodiscard]] std::optional<Gap> gap(ConstraintId id) const;
  [[nodiscard]] bool has_gaps() const;
  // Are the amounts in units of time, and not bare numbers? That is so of any network with a date.
  [[nodiscard]] bool has_units() const;
  // The constraint as its file has it, or else as a .qcn file would write it.
  [[nodiscard]] std::string text(ConstraintId id) const;
  // The constraint's line, or 0 if it came from no file.
  [[nodiscard]] std::size_t line(ConstraintId id) const;
  // Where the constraint stands: "line 7", "events.csv line 7" if it is from a table of events, or
  // "constraint 3" if it came from no file.
  [[nodiscard]] std::string place(ConstraintId id) const;

  // A network with the same variables and all but the dropped constraints, numbered afresh. Use this to apply
  // a repair.
  [[nodiscard]] Network without(const std::vector<ConstraintId>& dropped) const;

  // For qcn's own use.
  explicit Network(std::unique_ptr<NetworkData> data);
  [[nodiscard]] const NetworkData& data() const { return *data_; }

 private:
  std::unique_ptr<NetworkData> data_;
};

}  // namespace qcn
