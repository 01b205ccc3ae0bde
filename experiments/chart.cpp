#include "experiments/chart.hpp"

#include <fmt/format.h>

#include <array>

#include "base/errors/error.hpp"
#include "base/system/process.hpp"
#include "base/text/text.hpp"

namespace qcn {
namespace {

// Okabe and Ito's colours, which stay apart for colour-blind readers.
constexpr std::array colours{"#555555", "#E69F00", "#0072B2", "#009E73", "#CC79A7",
                             "#56B4E9", "#D55E00", "#B8A900", "#000000"};

// gnuplot runs what stands between backquotes, and passes "&#" through to the SVG.
std::string gnuplot_text(std::string_view text) {
  return "'" + replaced(replaced(replaced(printable(text), "'", "''"), "`", "ˋ"), "&#", "&\u200b#") + "'";
}

std::string axes(const Chart& chart) {
  std::string script = fmt::format("set title {}\nset xlabel {}\nset ylabel {}\n", gnuplot_text(chart.title),
                                   gnuplot_text(chart.x_label), gnuplot_text(chart.y_label));
  if (chart.logarithmic_x) script += "set logscale x\nset format x '%.0f'\n";
  if (chart.logarithmic_y) script += "set logscale y\nset format y '%.8g'\n";
  if (chart.x_names.empty()) return script;
  std::vector<std::string> ticks;
  // A tick's text is a printf format.
  for (const std::string& name : chart.x_names)
    ticks.push_back(fmt::format("{} {}", gnuplot_text(replaced(name, "%", "%%")), ticks.size()));
  return script + fmt::format("set xtics ({})\nset xrange [-0.6:{}]\n", joined(ticks, ", "),
                              static_cast<double>(ticks.size()) - 0.4);
}

std::string script_for(const Chart& chart) {
  const bool bars = chart.style == Chart::Style::bars;
  const double bar_width = 0.8 / static_cast<double>(chart.series.size());
  std::string data;
  std::vector<std::string> plots;
  for (const Chart::Series& series : chart.series) {
    const std::size_t index = plots.size();
    const double shift = bars ? (static_cast<double>(index) + 0.5) * bar_width - 0.4 : 0;
    for (const Chart::Point& point : series.points) data += fmt::format("{} {}\n", point.x + shift, point.y);
    data += "e\n";
    plots.push_back(fmt::format(
        "'-' title {} with {} linecolor rgb '{}'", gnuplot_text(series.name),
        bars ? "boxes" : fmt::format("linespoints linewidth 1.5 pointsize 0.6 pointtype {}", 4 + index),
        colours[index % colours.size()]));
  }
  return "set encoding utf8\nset terminal svg size 860,440 font 'sans-serif,13' noenhanced background "
         "'white'\n"
         "set key outside right top Left reverse\nset grid ytics linetype 1 linecolor rgb '#dddddd'\n"
         "set border 3\nset tics nomirror out\nset xzeroaxis linetype -1\nset style fill solid noborder\n" +
         fmt::format("set boxwidth {}\n", bar_width) + axes(chart) + "plot " + joined(plots, ", ") + "\n" +
         data;
}

}  // namespace

std::string to_svg(const Chart& chart) {
  const ProcessResult result = Process({"gnuplot", "--default-settings"}, script_for(chart)).wait();
  if (result.exit_code != 0) throw Error("gnuplot failed: " + printable(result.errors));
  return result.output;
}

}  // namespace qcn
