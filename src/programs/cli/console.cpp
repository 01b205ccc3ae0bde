#include "programs/cli/console.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdio>
#include <new>
#include <tuple>
#include <utility>

#include "base/errors/advice.hpp"
#include "base/errors/error.hpp"
#include "base/system/output.hpp"
#include "base/text/text.hpp"

namespace qcn::cli {
namespace {

std::atomic<bool> interrupted = false;

void to_standard_error(const std::string& text) { std::ignore = std::fputs(text.c_str(), stderr); }

// If a standard stream is closed, the next file to be opened would get its number, and with it the results or
// the notices. So /dev/null stands in, opened the wrong way round so that it fails as the closed stream
// would.
void occupy_closed_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(stream, F_GETFD) < 0) open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

std::string with_flags(const Diagnostic& diagnostic) {
  return located(diagnostic.where,
                 message_of(diagnostic, [](const std::string& setting, const std::string& value) {
                   return "--" + setting + (value.empty() ? "" : " " + value);
                 }));
}

}  // namespace

Console::Console() : stop_(Stop().or_when(interrupted)), on_terminal_(isatty(STDERR_FILENO) != 0) {
  occupy_closed_streams();
  struct sigaction action {};
  action.sa_handler = [](int /*signal*/) { interrupted = true; };
  action.sa_flags = SA_RESTART;
  for (const int number : {SIGINT, SIGTERM}) sigaction(number, &action, nullptr);
  // With these signals ignored, a failed write gives an error to report instead of ending the process.
  for (const int number : {SIGPIPE, SIGXFSZ}) std::ignore = std::signal(number, SIG_IGN);
}

void Console::clear_progress() {
  if (std::exchange(progress_shown_, false)) to_standard_error("\r\x1b[K");
}

void Console::print(std::string_view result) {
  const std::scoped_lock lock(mutex_);
  clear_progress();
  write_all(STDOUT_FILENO, result, "<stdout>");
}

void Console::print_error(const std::string& line) {
  const std::scoped_lock lock(mutex_);
  clear_progress();
  to_standard_error(line + "\n");
}

void Console::notice(const std::string& message) {
  {
    // Repeats are dropped, or a set of a thousand networks would say the same thing a thousand times.
    const std::scoped_lock lock(mutex_);
    constexpr std::size_t most_remembered = 1000;
    if (told_.size() == most_remembered) told_.clear();
    if (quiet_ || !told_.insert(message).second) return;
  }
  print_error("note: " + message.substr(0, message.find_last_not_of('\n') + 1));
}

void Console::notice(const Diagnostic& diagnostic) { notice(with_flags(diagnostic)); }

Notify Console::notifier() {
  return [this](const std::string& message) { notice(message); };
}

void Console::show_progress(const std::string& line) {
  if (!shows_progress()) return;
  const std::scoped_lock lock(mutex_);
  to_standard_error("\r" + line + "\x1b[K");
  progress_shown_ = true;
}

void Console::record(ExitCode outcome) {
  constexpr std::array by_gravity{ExitCode::answered, ExitCode::rejected, ExitCode::stopped,
                                  ExitCode::bad_input, ExitCode::internal_fault};
  const std::scoped_lock lock(mutex_);
  if (std::ranges::find(by_gravity, outcome) > std::ranges::find(by_gravity, outcome_)) outcome_ = outcome;
}

void Console::report(const std::exception_ptr& failure, const std::string& subject) {
  const std::string prefix = "qcn: " + (subject.empty() ? "" : printable(subject) + ": ");
  try {
    std::rethrow_exception(failure);
  } catch (const Error& error) {
    print_error((error.location().file.empty() ? prefix : "") + with_flags(error.diagnostic()));
    record(ExitCode::bad_input);
  } catch (const Stopped& stopped) {
    print_error(prefix + "stopped: " + stopped.what());
    record(ExitCode::stopped);
  } catch (const std::bad_alloc&) {
    print_error(prefix + "out of memory");
    record(ExitCode::bad_input);
  } catch (const std::system_error& error) {
    print_error(prefix + printable(error.what()));
    record(ExitCode::bad_input);
  } catch (const std::exception& error) {
    print_error(prefix + "internal fault, please report it with the input: " + error.what());
    record(ExitCode::internal_fault);
  }
}

int Console::finish() {
  const std::scoped_lock lock(mutex_);
  clear_progress();
  return static_cast<int>(outcome_);
}

int run_program(int argc, char** argv,
                const std::function<void(const std::vector<std::string>&, Console&)>& program) {
  Console console;
  try {
    program({argv + std::min(argc, 1), argv + argc}, console);
  } catch (...) {
    console.report(std::current_exception());
  }
  return console.finish();
}

}  // namespace qcn::cli
