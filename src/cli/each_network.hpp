#pragma once

#include <atomic>
#include <functional>
#include <string>
#include <vector>

#include "cli/arguments.hpp"
#include "cli/console.hpp"
#include "conflicts/soft_constraints.hpp"
#include "network/answer.hpp"
#include "support/json_writer.hpp"

namespace qcn::cli {

struct NetworkTask {
  Network network;
  std::string format;                   // of its file
  std::optional<Formula> formula = {};  // if the file is one, `network` has only its names
  Control control = {};                 // Ctrl-C, --time-limit and the progress line
  Stop stop = {};                       // the same, for work that the public API does not offer
  std::atomic<int>* spare_threads = nullptr;
  std::uint64_t index = 0;  // among all the networks of the run

  [[nodiscard]] SoftConstraints subject() const {
    return formula ? SoftConstraints(*formula) : SoftConstraints(network.data());
  }
};

// What a command has to say of one network.
struct Reply {
  std::string text = {};
  std::vector<std::string> notices = {};
  ExitCode outcome = ExitCode::answered;
  std::function<void()> afterwards = {};  // runs in its turn, after the printing

  // Does nothing unless the answer was stopped.
  void note_stop(const Network& network, const Answer& answer);
};

struct LoopOptions {
  bool takes_formulas = false;
  bool prints_verdicts = true;
  bool one_at_a_time = false;  // so that the answer may print as it goes
};

// Answers for every network of `files`, side by side under --jobs, and prints the replies in input order.
// A bad file or a refused network is reported in its turn, and the others still get their answers.
// False if any network was left without one.
bool for_each_network(const std::vector<std::string>& files, const Arguments& arguments, Console& console,
                      const std::function<Reply(const NetworkTask&)>& answer, LoopOptions options = {});

// "NAME: VERDICT" and a line end.
std::string verdict_line(const Network& network, Verdict verdict);

// An open object with the fields that every command's JSON has.
JsonWriter begin_json_answer(const NetworkTask& task, const Answer& answer);

}  // namespace qcn::cli
