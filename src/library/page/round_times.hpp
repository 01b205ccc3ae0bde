#pragma once

#include <string>
#include <vector>

namespace qcn {

// A stretch of time for drawing, where exactness does not matter.
struct Period {
  double from;
  double to;
};

// What times are: bare numbers, seconds from some start, or seconds from 1970.
enum class Scale { bare, seconds, calendar };

struct RoundTime {
  double time;
  std::string label;
  std::string day = {};  // if the label is a time of day
};

// A round distance between ticks, such as 5 years.
struct TickStep {
  double count;
  double unit_length;
  std::string unit;  // in the plural; empty for bare numbers

  [[nodiscard]] double length() const { return count * unit_length; }
};

// The steps of this scale, the smallest first.
std::vector<TickStep> tick_steps(Scale scale);

// The multiples of the step within the period, up to a few dozen. In the calendar, years are round as people
// count them, so 500 BC is one.
std::vector<RoundTime> round_times(Period period, const TickStep& step, Scale scale);

}  // namespace qcn
