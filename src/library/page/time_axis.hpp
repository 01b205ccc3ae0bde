#pragma once

#include <string>
#include <vector>

#include "library/page/round_times.hpp"

namespace qcn {

struct Tick {
  double at;
  std::string label;
  std::string below = {};  // a second line, such as the day of a time
};

struct Graduation {
  std::vector<Tick> ticks;
  std::string unit;  // what the ticks count; empty for days and bare numbers
};

// Turns times into shares of a track's width, all at one scale. A long stretch in which nothing is drawn is
// left out.
class TimeAxis {
 public:
  // The width of a break, as a share of the track.
  static constexpr double break_width = 0.03;

  // `drawn` has a period for each row, and is not empty.
  explicit TimeAxis(std::vector<Period> drawn);

  [[nodiscard]] double share_of(double time) const;
  // The middle of each break.
  [[nodiscard]] std::vector<double> breaks() const;
  // The closest round ticks whose labels have room.
  [[nodiscard]] Graduation graduation(Scale scale) const;

 private:
  struct Piece {
    Period period;
    double first_share;
  };

  std::vector<Piece> pieces_;
  double share_of_unit_ = 1;
};

}  // namespace qcn
