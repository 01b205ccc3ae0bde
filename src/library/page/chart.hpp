#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "library/page/findings.hpp"
#include "library/page/time_axis.hpp"

namespace qcn {

// Some rows of a timeline, as the page and the figure both draw them. Each position is a share of the track's
// width.
struct TimelineChart {
  enum class Kind { names_only, in_order, to_scale };

  // How far one end can move. On an open side it has no bound, and the line is only a stub.
  struct Room {
    double from;
    double to;
    bool is_open_before = false;
    bool is_open_after = false;
  };

  struct Row {
    Variable variable;
    double start = 0;
    double end = 0;
    bool is_instant = false;
    bool is_loose = false;                          // nothing ties it to the axis
    std::array<std::optional<Room>, 2> rooms = {};  // of the start and of the end
  };

  // Joins ends that meet, from the first row with one to the last.
  struct Guide {
    double at;
    std::size_t first_row;
    std::size_t last_row;
  };

  Kind kind = Kind::names_only;
  std::string heading = {};  // empty if it needs none
  bool is_dated = false;
  std::vector<Row> rows = {};
  std::vector<Guide> guides = {};
  std::vector<Tick> ticks = {};
  std::vector<double> breaks = {};
  std::string unit = {};  // what the ticks count, unless they are dates
};

// No page or figure draws more rows than this.
constexpr std::size_t most_drawn_rows = 5000;

// Dated and measured variables are drawn to scale, unless `order_only` is set.
std::vector<TimelineChart> charts_of(const Network& network, const SolutionFindings& found, bool order_only);

// Sentences on how to read these charts.
std::vector<std::string> legend_of(const std::vector<TimelineChart>& charts);

}  // namespace qcn
