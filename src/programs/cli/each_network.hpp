#pragma once

#include <atomic>
#include <functional>
#include <string>
#include <vector>

#include "base/errors/stopwatch.hpp"
#include "library/results/statements.hpp"
#include "programs/cli/arguments.hpp"
#include "programs/cli/console.hpp"
#include "qcn/decode.hpp"
#include "qcn/formula.hpp"

namespace qcn::cli {

struct NetworkTask {
  Network network;     // empty if the file is a formula
  std::string format;  // of its file
  std::optional<Formula> formula = {};
  std::optional<Scores> scores = {};  // if set, `network` is a copy of the scores' network
  std::uint64_t index = 0;            // among all the networks of the run
  std::string first_format = {};      // of the run's first network
  Control control = {};               // Ctrl-C, --time-limit and the progress line
  Stopwatch stopwatch = {};           // started with the time limit
  std::atomic<int>* spare_threads = nullptr;

  [[nodiscard]] std::string name() const;
  // The full name of a variable, since a TimeML event can be asked for by its id alone.
  [[nodiscard]] std::string full_name(const std::string& given) const;
  // A user may ask about any date. This gives the network with the dates among `names` added, or nothing if
  // it lacks none of them.
  [[nodiscard]] std::optional<Network> with_dates(const std::vector<std::string>& names) const;
  [[nodiscard]] Statements statements() const { return formula ? Statements(*formula) : Statements(network); }
  // For a further call, which gets what is left of the time limit.
  [[nodiscard]] Control remaining_control() const;
};

// What a command has to say of one network.
struct Reply {
  std::string text = {};
  std::vector<std::string> notices = {};
  ExitCode outcome = ExitCode::answered;
  std::function<void()> afterwards = {};  // runs in its turn, after the printing

  std::optional<Verdict> verdict = {};  // for the summary
  std::string name = {};

  // Records the answer's verdict, and adds a notice and an exit code if the search was stopped.
  void note_answer(const std::string& network_name, const Answer& answer);
};

struct LoopOptions {
  bool takes_formulas = false;
  bool prints_verdicts = true;
  bool one_at_a_time = false;  // so that the answer may print as it goes
  bool reads_scores = false;
  bool keeps_sources = false;
  // Runs after the replies for a file, and is told whether each of its networks got a reply.
  std::function<void(const std::string& file, bool is_whole)> after_file = {};
};

// Answers for every network of `files`, side by side under --jobs, and prints the replies in input order.
// A bad file or a refused network is reported in its turn, and the others still get their answers.
// Several verdicts end with a summary on standard error. False if any network was left without one.
bool for_each_network(const std::vector<std::string>& files, const Arguments& arguments, Console& console,
                      const std::function<Reply(const NetworkTask&)>& answer, LoopOptions options = {});

// "NAME: VERDICT" and a line end.
std::string verdict_line(const std::string& name, Verdict verdict);

// A notice that the network is inconsistent, with this consequence, and what to do.
std::string about_inconsistent(const std::string& name, const std::string& consequence);

}  // namespace qcn::cli
