// Compares the ways to find conflicts, each as a whole process on one thread.
#include <fmt/format.h>

#include <filesystem>
#include <map>
#include <nlohmann/json.hpp>

#include "base/system/hardware.hpp"
#include "base/text/method_names.hpp"
#include "experiments/benchmarks/best_run.hpp"
#include "experiments/table.hpp"
#include "files/exchange/smt2.hpp"
#include "files/formats/input_file.hpp"
#include "programs/cli/arguments.hpp"
#include "programs/cli/console.hpp"

namespace qcn::cli {
namespace {

struct Comparison {
  std::vector<std::string> command;  // ends in the option that is varied
  std::span<const std::string_view> values;
};

struct Totals {
  double seconds = 0;
  double networks = 0;
  double proven = 0;
  double sizes = 0;
  double calls = 0;
};

Totals run_qcn(std::vector<std::string> command, const Stop& stop) {
  command.insert(command.begin(), QCN_COMMAND);
  const ProcessResult result = best_run(command, stop);
  if (result.output.empty()) throw Error("qcn gave no answer: " + result.errors);
  Totals totals{result.seconds};
  for (LineReader lines(open_text("output", result.output)); lines.next();) {
    const auto answer = nlohmann::json::parse(lines.line());
    ++totals.networks;
    totals.proven += answer.value("proven", answer["verdict"] != "unknown") ? 1 : 0;
    totals.calls += answer.value("solver_calls", 0.0);
    for (const nlohmann::json& conflict : answer.value("conflicts", nlohmann::json::array()))
      totals.sizes += static_cast<double>(conflict.size());
  }
  return totals;
}

Totals run_z3(const std::string& program, const std::string& file, const Stop& stop) {
  Totals totals;
  for (const NetworkData& network : read_networks(file)) {
    const std::string script =
        "(set-option :produce-unsat-cores true)\n(set-option :smt.core.minimize true)\n" +
        replaced(to_smt2(network), "(reset)", "(get-unsat-core)");
    const ProcessResult result = best_run({program, "-smt2", "-in"}, stop, script);
    totals.seconds += result.seconds;
    ++totals.networks;
    if (!result.output.starts_with("unsat")) continue;
    ++totals.proven;
    totals.sizes += static_cast<double>(std::ranges::count(result.output, 'c'));
  }
  return totals;
}

std::vector<Table::Cell> row_of(const std::string& file, std::string_view way, const Totals& totals) {
  const auto mean = [&](double sum) {
    return sum == 0 ? Table::Cell() : Table::Cell{fmt::format("{:.1f}", sum / totals.networks)};
  };
  return {{std::filesystem::path(file).stem()},
          {std::string(way)},
          {fmt::format("{:.2f}", totals.seconds)},
          mean(totals.sizes),
          mean(totals.calls),
          {fmt::format("{} of {}", totals.proven, totals.networks)}};
}

void run(const std::vector<std::string>& words, Console& console) {
  const std::map<std::string, Comparison> comparisons{
      {"extractors", {{"explain", "--method"}, extractor_names}},
      {"smallest", {{"explain", "--smallest-method"}, smallest_method_names}},
      {"at-most-k", {{"explain", "--smallest", "--at-most-k"}, at_most_k_names}},
      {"at-most-one", {{"solve", "--engine", "sat", "--at-most-one"}, at_most_one_names}}};
  const std::vector<Option> options{{"time-limit", "SECONDS", "for each network (default: 60)"},
                                    {"only", "NAME", "just this method or encoding"},
                                    {"z3", "PATH", "also z3's minimised core (Allen only)"}};
  const Arguments arguments(options, words);
  const std::vector<std::string>& operands = arguments.operands();
  if (operands.size() < 2 || !comparisons.contains(operands[0])) {
    throw Error("usage: qcn-cores-benchmark extractors|smallest|at-most-k|at-most-one FILE...\n\n" +
                describe(options));
  }
  const Comparison& comparison = comparisons.at(operands[0]);
  Table table{describe_hardware(),
              {{"File"}, {"Way"}, {"Seconds"}, {"Mean size"}, {"Mean calls"}, {"Proven"}}};
  for (const std::string& file : std::span(operands).subspan(1)) {
    for (const std::string_view value : comparison.values) {
      if (arguments.has("only") && arguments.text("only") != value) continue;
      std::vector<std::string> command = comparison.command;
      command.insert(command.end(), {std::string(value), file, "--json", "--jobs", "1", "--time-limit",
                                     arguments.text("time-limit").value_or("60")});
      table.rows.push_back(row_of(file, value, run_qcn(command, console.stop())));
    }
    if (const auto z3 = arguments.text("z3"))
      table.rows.push_back(row_of(file, "z3", run_z3(*z3, file, console.stop())));
  }
  console.print(to_markdown(table));
}

}  // namespace
}  // namespace qcn::cli

int main(int argc, char** argv) { return qcn::cli::run_program(argc, argv, qcn::cli::run); }
