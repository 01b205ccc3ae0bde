// Cuts the refutation of one network into subproblems, as qcn-mpi does while they are scarce. It times each
// on one core, and simulates many cores from those times.
#include <fmt/format.h>

#include <queue>

#include "base/errors/stopwatch.hpp"
#include "files/formats/input_file.hpp"
#include "programs/cli/console.hpp"
#include "solving/search/attempt.hpp"
#include "solving/search/registry.hpp"

namespace qcn::cli {
namespace {

struct TimedPart {
  double seconds = 0;
  double share = 1;
  std::vector<std::pair<double, std::size_t>> children = {};  // when each was cut off, and its index
};

std::vector<TimedPart> record(const Problem& problem, bool cuts, const Stop& stop) {
  const SolveOptions options;
  Attempt attempt(Engine::lookahead, {.problem = &problem, .options = {nullptr, &options}});
  Effort effort;
  std::vector<TimedPart> subproblems(1);
  std::vector<std::pair<std::size_t, Subproblem>> waiting;
  for (std::size_t index = 0;; waiting.pop_back()) {
    const Stopwatch stopwatch;
    Outcome outcome = Outcome::out_of_budget;
    while ((outcome = attempt.run({.work = static_cast<std::uint64_t>(millisecond_of_work)}, stop, effort)) ==
           Outcome::out_of_budget) {
      std::optional<Subproblem> cut = cuts ? attempt.solver().cut_off() : std::nullopt;
      if (!cut) continue;
      subproblems[index].children.emplace_back(stopwatch.seconds(), subproblems.size());
      subproblems.push_back({.share = cut->share});
      waiting.emplace_back(subproblems.size() - 1, std::move(*cut));
    }
    if (outcome == Outcome::satisfiable)
      throw Error("the network is consistent, so its time is a matter of luck");
    subproblems[index].seconds = stopwatch.seconds();
    if (waiting.empty()) return subproblems;
    index = waiting.back().first;
    attempt.take(std::move(waiting.back().second));
  }
}

// An idle core takes the largest subproblem that waits.
double simulate(const std::vector<TimedPart>& subproblems, unsigned cores) {
  constexpr double latency = 1e-4;  // for the messages of one subproblem
  constexpr std::size_t core_is_idle = ~std::size_t{0};
  using Event = std::pair<double, std::size_t>;  // a subproblem is cut off, or a core falls idle
  std::priority_queue<Event, std::vector<Event>, std::greater<>> events;
  std::priority_queue<std::pair<double, std::size_t>> waiting;
  double now = 0;
  for (events.emplace(0, 0); !events.empty();) {
    const auto [time, index] = events.top();
    events.pop();
    now = time;
    if (index == core_is_idle) ++cores;
    if (index != core_is_idle) waiting.emplace(subproblems[index].share, index);
    for (; cores > 0 && !waiting.empty(); --cores, waiting.pop()) {
      const TimedPart& part = subproblems[waiting.top().second];
      for (const auto& [offset, child] : part.children) events.emplace(now + latency + offset, child);
      events.emplace(now + latency + part.seconds, core_is_idle);
    }
  }
  return now;
}

void run(const std::vector<std::string>& words, Console& console) {
  if (words.size() != 1 || words[0] == "--help")
    return console.print(
        "Usage: qcn-subproblems-benchmark FILE\n\nThe file's first network must be inconsistent.\n");
  const NetworkData network = read_networks(words[0]).at(0);
  const Problem problem(network);
  if (problem.contradiction() || !takes(Engine::lookahead, problem.form()))
    throw Error("look-ahead has nothing to search here");
  const double whole = record(problem, false, console.stop()).front().seconds;
  const std::vector<TimedPart> subproblems = record(problem, true, console.stop());
  console.print(
      fmt::format("{:.3g} s undivided; {} subproblems\n\n| Cores | Simulated s | Speed-up |\n|--:|--:|--:|\n",
                  whole, subproblems.size()));
  for (const unsigned cores : {1U, 2U, 64U, 1024U}) {
    const double seconds = simulate(subproblems, cores);
    console.print(fmt::format("| {} | {:.3g} | {:.3g} |\n", cores, seconds, whole / seconds));
  }
}

}  // namespace
}  // namespace qcn::cli

int main(int argc, char** argv) { return qcn::cli::run_program(argc, argv, qcn::cli::run); }
