// Time and memory of whole processes against the size of the network, as a table and a chart.
#include <fmt/format.h>

#include <filesystem>

#include "base/input/line_reader.hpp"
#include "base/system/hardware.hpp"
#include "base/system/output.hpp"
#include "base/text/text.hpp"
#include "experiments/benchmarks/best_run.hpp"
#include "experiments/chart.hpp"
#include "experiments/table.hpp"
#include "programs/cli/arguments.hpp"
#include "programs/cli/console.hpp"

namespace qcn::cli {
namespace {

double variables_in(const std::string& file) {
  LineReader lines(open_file(file));
  const auto largest = lines.next_content() ? parse_number(split_words(lines.line()).front()) : std::nullopt;
  if (!largest) throw Error({file}, "expected a .csp header");
  return *largest + 1;
}

void run(const std::vector<std::string>& words, Console& console) {
  const std::vector<Option> options{{"chart", "FILE", "the SVG to write"}};
  const Arguments arguments(options, words);
  if (arguments.operands().empty())
    throw Error("usage: qcn-scaling-benchmark SERIES-SIZE.csp...\n\n" + describe(options));
  Table table{describe_hardware(), {{"Series"}, {"Intervals"}, {"Seconds"}, {"MB"}}};
  Chart chart{
      "Solving, with the timeline printed", "intervals", "seconds", Chart::Style::lines, {}, true, true};
  for (const std::string& file : arguments.operands()) {
    // The output goes unread, or this process would grow,
    // and with it the peak memory that its children report.
    const std::vector<std::string> command{
        "sh", "-c", R"(exec "$0" solve "$1" --solution --jobs 1 >/dev/null)", QCN_COMMAND, file};
    const ProcessResult best = best_run(command, console.stop());
    if (best.exit_code != 0) throw Error("qcn failed: " + best.errors);
    const std::string stem = std::filesystem::path(file).stem();
    const std::string name = stem.substr(0, stem.rfind('-'));
    if (chart.series.empty() || chart.series.back().name != name) chart.series.push_back({name});
    chart.series.back().points.push_back({variables_in(file), best.seconds});
    table.rows.push_back({{name},
                          {fmt::format("{:.0f}", variables_in(file))},
                          {fmt::format("{:.3g}", best.seconds)},
                          {fmt::format("{:.0f}", best.peak_megabytes)}});
  }
  console.print(to_markdown(table));
  if (const auto path = arguments.text("chart")) write_file(*path, to_svg(chart));
}

}  // namespace
}  // namespace qcn::cli

int main(int argc, char** argv) { return qcn::cli::run_program(argc, argv, qcn::cli::run); }
