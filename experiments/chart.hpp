#pragma once

#include <string>
#include <vector>

namespace qcn {

struct Chart {
  enum class Style { bars, lines };
  struct Point {
    double x;
    double y;
  };
  struct Series {
    std::string name;
    std::vector<Point> points = {};
  };

  std::string title;
  std::string x_label;
  std::string y_label;
  Style style = Style::lines;
  std::vector<std::string> x_names = {};  // if any, they name x = 0, 1, ...
  bool logarithmic_x = false;
  bool logarithmic_y = false;
  std::vector<Series> series = {};
};

// Runs gnuplot. Throws an Error if that is missing or fails.
std::string to_svg(const Chart& chart);

}  // namespace qcn
