// Runs `qcn repair` or `qcn decode` beside a script that solves the same as an integer program, checks that
// the costs or scores agree, and prints the ratios.
#include <fmt/format.h>

#include <cmath>
#include <filesystem>
#include <nlohmann/json.hpp>

#include "base/input/line_reader.hpp"
#include "base/system/hardware.hpp"
#include "base/text/text.hpp"
#include "experiments/benchmarks/best_run.hpp"
#include "programs/cli/arguments.hpp"
#include "programs/cli/console.hpp"

namespace qcn::cli {
namespace {

struct Run {
  std::vector<std::optional<double>> optima;  // by document; nothing where none was proven
  double seconds = 0;
  double megabytes = 0;

  [[nodiscard]] bool is_whole() const { return std::count(optima.begin(), optima.end(), std::nullopt) == 0; }
  [[nodiscard]] std::string time() const {
    return fmt::format("{}{:.3g}", is_whole() ? "" : "over ", seconds);
  }
};

template <class ReadOptimum>
Run measure(const std::vector<std::string>& command, std::uint64_t runs, const Stop& stop,
            ReadOptimum read_optimum) {
  const ProcessResult result = best_run(command, stop, "", runs);
  Run run{{}, result.seconds, result.peak_megabytes};
  for (LineReader lines(open_text("output", result.output)); lines.next_content();)
    run.optima.push_back(read_optimum(lines.line()));
  if (run.optima.empty()) throw Error(command.front() + " gave no answer: " + result.errors);
  return run;
}

std::optional<double> optimum_in_json(std::string_view line) {
  const nlohmann::json answer = nlohmann::json::parse(line);
  if (answer["proven"] != true) return std::nullopt;
  return answer.contains("cost") ? answer["cost"] : answer["score"];
}

std::optional<double> optimum_in_csv(std::string_view line) {
  line = line.substr(0, line.rfind(','));
  return parse_number(line.substr(line.rfind(',') + 1));
}

bool agree(const Run& a, const Run& b) {
  return std::ranges::equal(a.optima, b.optima, [](std::optional<double> x, std::optional<double> y) {
    return !x || !y || std::abs(*x - *y) <= 1e-5;
  });
}

void run(const std::vector<std::string>& words, Console& console) {
  const std::vector<Option> options{
      {"script", "COMMAND",
       "is run with 'ilp FILE SECONDS' or 'scores FILE SECONDS', and prints "
       "NAME,OPTIMUM,SECONDS for each document"},
      {"release", "PATH", "an earlier qcn's binary, for repairs"},
      {"time-limit", "SECONDS", "for each document (default: 60)"},
      {"runs", "N", "keep the best of N runs of each, or of those begun in 2 s (default: 20)"},
      {"help", "", "print this help"}};
  const Arguments arguments(options, words);
  if (arguments.has("help") || arguments.operands().empty()) {
    return console.print(
        "Usage: qcn-repair-benchmark [OPTION...] FILE...\n\n"
        "A .csv file is decoded in partially ordered time, and any other is repaired.\n\n" +
        describe(options));
  }
  const std::uint64_t runs = arguments.whole_number("runs", 1).value_or(most_benchmark_runs);
  const std::string limit = fmt::format("{}", arguments.number("time-limit").value_or(60));
  console.print(describe_hardware() +
                "\n\n| File | Optimum | qcn s | qcn MB | Script s | Ratio | Release s | Ratio "
                "|\n|---|--:|--:|--:|--:|--:|--:|--:|\n");
  for (const std::string& file : arguments.operands()) {
    const bool has_scores = file.ends_with(".csv");
    const auto run_qcn = [&](const std::string& program) {
      std::vector<std::string> command{
          program, has_scores ? "decode" : "repair", file, "--json", "--jobs", "1", "--time-limit", limit};
      if (has_scores) command.emplace_back("--calculus=partial");
      return measure(command, runs, console.stop(), optimum_in_json);
    };
    const Run ours = run_qcn(QCN_COMMAND);
    double sum = 0;
    for (const std::optional<double> optimum : ours.optima) sum += optimum.value_or(std::nan(""));
    std::string row =
        fmt::format("| {} | {:.10g} | {} | {:.0f} |", std::filesystem::path(file).stem().string(), sum,
                    ours.time(), ours.megabytes);
    const auto compare = [&](const Run& theirs) {
      row += fmt::format(" {} | {:.3g} |", theirs.time(), theirs.seconds / ours.seconds);
      if (agree(ours, theirs)) return;
      console.print(file + ": the optima differ\n");
      console.record(ExitCode::rejected);
    };
    const std::string script = arguments.text("script").value_or("");
    const std::vector<std::string_view> script_words = split_words(script);
    std::vector<std::string> command(script_words.begin(), script_words.end());
    command.insert(command.end(), {has_scores ? "scores" : "ilp", file, limit});
    script.empty() ? void(row += " | |") : compare(measure(command, runs, console.stop(), optimum_in_csv));
    has_scores || !arguments.has("release") ? void(row += " | |")
                                            : compare(run_qcn(*arguments.text("release")));
    console.print(row + "\n");
  }
}

}  // namespace
}  // namespace qcn::cli

int main(int argc, char** argv) { return qcn::cli::run_program(argc, argv, qcn::cli::run); }
