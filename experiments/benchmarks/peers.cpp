// Runs qcn beside GQR, z3 or another build of itself as whole processes, checks that their verdicts agree,
// and prints the ratios.
#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "base/system/hardware.hpp"
#include "experiments/benchmarks/best_run.hpp"
#include "files/exchange/smt2.hpp"
#include "files/formats/input_file.hpp"
#include "programs/cli/arguments.hpp"
#include "programs/cli/console.hpp"

namespace qcn::cli {
namespace {

struct Solver {
  std::vector<std::string> command;
  std::string input;
  // How a line of its output ends for each verdict.
  std::string consistent;
  std::string inconsistent;
};

struct Measurement {
  std::string verdicts;
  double seconds = 0;
  double megabytes = 0;
};

std::string verdicts_in(const std::string& output, const Solver& solver) {
  std::string verdicts;
  for (LineReader lines(open_text("output", output)); lines.next();) {
    if (lines.line().ends_with(solver.inconsistent)) {
      verdicts += '0';
    } else if (lines.line().ends_with(solver.consistent) || lines.line().ends_with(": closed")) {
      verdicts += '1';
    }
  }
  return verdicts;
}

Measurement measure(const Solver& solver, std::uint64_t runs, const Stop& stop) {
  const ProcessResult result = best_run(solver.command, stop, solver.input, runs);
  const std::string verdicts = verdicts_in(result.output, solver);
  if (verdicts.empty())
    throw Error(solver.command.front() + " gave no verdict: " + result.output + result.errors);
  return {verdicts, result.seconds, result.peak_megabytes};
}

Solver qcn_solver(const std::string& program, const std::string& file, const Arguments& arguments) {
  Solver solver{{program, "solve", file, "--calculus", arguments.text("calculus").value_or("allen")},
                "",
                ": consistent",
                ": inconsistent"};
  const std::string options = arguments.text("qcn-options").value_or("--jobs 1");
  for (const std::string_view word : split_words(options)) solver.command.emplace_back(word);
  return solver;
}

Solver peer_solver(const std::string& peer, const std::string& file, const Arguments& arguments) {
  const std::string program = arguments.text(peer).value_or("");
  if (peer == "release") return qcn_solver(program, file, arguments);
  if (peer == "gqr") {
    // GQR knows a calculus by the name of its file, and has a class to split into only for the built-in ones.
    const std::filesystem::path calculus = arguments.text("calculus").value_or("allen");
    Solver solver{{program, "c", "-C", calculus.stem(), file}, "", ": 1", ": 0"};
    if (!calculus.has_extension()) solver.command.insert(solver.command.end() - 1, {"-c", "horn"});
    return solver;
  }
  Solver solver{{program, "-smt2", "-in"}, "", "sat", "unsat"};
  for (const NetworkData& network : read_networks(file)) solver.input += to_smt2(network);
  return solver;
}

void run(const std::vector<std::string>& words, Console& console) {
  const std::vector<Option> options{
      {"gqr", "PATH", "GQR's binary; set GQR_DATA_DIR if it cannot find its calculi"},
      {"z3", "PATH", "z3's binary (Allen only)"},
      {"release", "PATH", "an earlier qcn's binary, which gets the same options"},
      {"calculus", "NAME", "or the path of one of GQR's files (default: allen)"},
      {"qcn-options", "OPTIONS", "for qcn solve, as --qcn-options='...' (default: --jobs 1)"},
      {"runs", "N", "keep the best of N runs of each solver, or of those begun in 2 s (default: 20)"},
      {"help", "", "print this help"}};
  const Arguments arguments(options, words);
  if (arguments.has("help") || arguments.operands().empty())
    return console.print("Usage: qcn-benchmark [OPTION...] FILE.csp...\n\n" + describe(options));
  const std::uint64_t runs = arguments.whole_number("runs", 1).value_or(most_benchmark_runs);
  // A child's peak memory starts at its parent's, so qcn runs before this process has read any network.
  std::vector<Measurement> ours;
  for (const std::string& file : arguments.operands())
    ours.push_back(measure(qcn_solver(QCN_COMMAND, file, arguments), runs, console.stop()));

  std::vector<std::string> peers{"gqr", "z3", "release"};
  std::erase_if(peers, [&](const std::string& peer) { return !arguments.has(peer); });
  std::string header = "| Set | Networks | qcn s | qcn MB |";
  std::string rule = "|---|--:|--:|--:|";
  for (const std::string& peer : peers) {
    header += " " + peer + " s | Ratio |";
    rule += "--:|--:|";
  }
  console.print(fmt::format("{}\n\n{}\n{}\n", describe_hardware(), header, rule));
  for (std::size_t index = 0; index < ours.size(); ++index) {
    const std::string& file = arguments.operands()[index];
    const Measurement& own = ours[index];
    std::string row =
        fmt::format("| {} | {} | {:.3g} | {:.0f} |", std::filesystem::path(file).stem().string(),
                    own.verdicts.size(), own.seconds, own.megabytes);
    for (const std::string& peer : peers) {
      const Measurement theirs = measure(peer_solver(peer, file, arguments), runs, console.stop());
      row += fmt::format(" {:.3g} | {:.3g} |", theirs.seconds, theirs.seconds / own.seconds);
      if (theirs.verdicts == own.verdicts) continue;
      console.print(
          fmt::format("{}: the verdicts differ\nqcn {}\n{} {}\n", file, own.verdicts, peer, theirs.verdicts));
      console.record(ExitCode::rejected);
    }
    console.print(row + "\n");
  }
}

}  // namespace
}  // namespace qcn::cli

int main(int argc, char** argv) { return qcn::cli::run_program(argc, argv, qcn::cli::run); }
