#pragma once

#include <cstdint>
#include <map>
#include <utility>

#include "model/network/network.hpp"

namespace qcn {

constexpr std::int64_t seconds_in_a_long_month = std::int64_t{31} * 86'400;

// The fewest and the most seconds that this many months can be.
std::pair<Exact, Exact> seconds_in_months(Decimal months);
// The same for a whole amount.
std::pair<Exact, Exact> range_in_seconds(const Amount& amount);

// The one line of numbers on which a network's amounts and dates are compared. A moment's number is its
// *place*. The checkers trust this, as they do the readers.
class TimeScale {
 public:
  enum class Kind {
    bare,
    // Any months among the amounts are each the range of days that they can be.
    seconds,
    // For amounts that are all months and years, if any dates are whole days and have only whole months
    // beside them. Every month gets 31 days, and those that it lacks belong to its last day, as its
    // *padding*. Months are then exact.
    long_months
  };

  explicit TimeScale(const NetworkData& network);

  [[nodiscard]] Kind kind() const { return kind_; }

  // The least and the most that an amount can be.
  [[nodiscard]] Exact least(const Amount& amount) const { return range_of(amount).first; }
  [[nodiscard]] Exact most(const Amount& amount) const { return range_of(amount).second; }
  [[nodiscard]] Exact place(Moment moment) const;

  // These three lead back from the line. A moment is in seconds from 1970.
  [[nodiscard]] Amount amount(Exact length) const;
  [[nodiscard]] Amount moment(Exact place) const;
  // A bound on a day that a month lacks gives way to the whole of its last day.
  [[nodiscard]] AmountBound moment_bound(Exact place, bool is_strict, bool is_latest) const;

  // Is this more than whole months, so that amount() could take some padding for days?
  [[nodiscard]] bool may_count_padding(Exact length) const;
  // The whole months of a length that starts at this place, and the real time that the rest takes.
  [[nodiscard]] Exact without_padding(Exact length, Exact start) const;
  // The least that without_padding() can give, wherever the length starts.
  [[nodiscard]] Exact least_without_padding(Exact length) const;

 private:
  [[nodiscard]] std::pair<Exact, Exact> range_of(const Amount& amount) const;

  Kind kind_ = Kind::bare;
  bool has_dates_ = false;
  mutable std::map<Decimal, std::pair<Exact, Exact>> known_months_;
};

// Follows the kind of a network's TimeScale as statements are dropped. A date goes with the last statement
// that names it, as it does in the file that is written.
class ScaleTally {
 public:
  // The network must outlive this.
  explicit ScaleTally(const NetworkData& network);

  // Would the months that are left mean something else without this statement?
  [[nodiscard]] bool sets_the_scale(ConstraintIndex index) const;
  void drop(ConstraintIndex index) { count(index, -1); }

 private:
  void count(ConstraintIndex index, int sign);
  [[nodiscard]] TimeScale::Kind kind() const;

  const NetworkData* network_;
  AmountTally amounts_;
  std::int64_t dates_ = 0;  // how often the statements name one
  std::int64_t times_of_day_ = 0;
};

}  // namespace qcn
