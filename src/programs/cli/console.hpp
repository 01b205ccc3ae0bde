#pragma once

#include <atomic>
#include <exception>
#include <mutex>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "base/errors/error.hpp"
#include "base/errors/stop.hpp"

namespace qcn::cli {

enum class ExitCode { answered = 0, rejected = 1, bad_input = 2, stopped = 3, internal_fault = 70 };

// The process's outside: its two streams, Ctrl-C and its exit code. Safe from several threads.
class Console {
 public:
  // Takes over SIGINT and SIGTERM, which set stop().
  Console();

  void set_quiet(bool quiet) { quiet_ = quiet; }
  [[nodiscard]] const Stop& stop() const { return stop_; }

  void print(std::string_view result);
  void print_error(const std::string& line);
  void notice(const std::string& message);
  void notice(const Diagnostic& diagnostic);
  [[nodiscard]] Notify notifier();
  [[nodiscard]] bool shows_progress() const { return on_terminal_ && !quiet_; }
  // One line on standard error that the next replaces.
  void show_progress(const std::string& line);

  // Of several outcomes, the gravest is the exit code.
  void record(ExitCode outcome);
  // Prints what went wrong and records it. `subject` names the network, if any.
  void report(const std::exception_ptr& failure, const std::string& subject = "");

  [[nodiscard]] int finish();

 private:
  void clear_progress();

  Stop stop_;
  bool quiet_ = false;
  bool on_terminal_;
  std::mutex mutex_;
  std::set<std::string> told_;
  bool progress_shown_ = false;
  ExitCode outcome_ = ExitCode::answered;
};

// A whole main(): runs `program` on the arguments, reports what it throws, and gives the exit code.
int run_program(int argc, char** argv,
                const std::function<void(const std::vector<std::string>&, Console&)>& program);

}  // namespace qcn::cli
