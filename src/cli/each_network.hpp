#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cli/arguments.hpp"
#include "cli/console.hpp"
#include "formats/json_writer.hpp"
#include "network/answer.hpp"
#include "reasoner/subject.hpp"
#include "support/spare_threads.hpp"

namespace qcn::cli {

struct NetworkTask {
  NetworkData network;
  std::string format;  // of its file
  Stop stop;           // Ctrl-C and --time-limit
  SpareThreads* spare_threads;
  std::optional<Formula> formula = {};  // if the file is one, `network` has only its names

  [[nodiscard]] Subject subject() const { return formula ? Subject(*formula) : Subject(network); }
};

// What a command has to say of one network.
struct Reply {
  std::string text = {};
  std::vector<std::string> notices = {};
  ExitCode outcome = ExitCode::answered;
  std::function<void()> afterwards = {};  // runs in its turn, after the printing

  // Does nothing if `reason` is empty.
  void note_stop(const NetworkData& network, const std::string& reason);
};

struct LoopOptions {
  bool takes_formulas = false;
  bool one_at_a_time = false;  // so that the answer may print as it goes
};

// Answers for every network of `files`, side by side under --jobs, and prints the replies in input order.
// A bad file or a refused network is reported in its turn, and the others still get their answers.
void for_each_network(const std::vector<std::string>& files, const Arguments& arguments, Console& console,
                      const std::function<Reply(const NetworkTask&)>& answer, LoopOptions options = {});

// "NAME: VERDICT" and a line end.
std::string verdict_line(const NetworkData& network, Verdict verdict);

// An open object with the fields that every command's JSON has.
JsonWriter begin_json_answer(const NetworkTask& task, Verdict verdict, double seconds);

}  // namespace qcn::cli
