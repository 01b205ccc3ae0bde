#pragma once

#include <sys/types.h>

#include <string>
#include <string_view>
#include <vector>

#include "base/errors/stopwatch.hpp"
#include "base/input/descriptor.hpp"

namespace qcn {

struct ProcessResult {
  int exit_code = 0;  // 128 + the signal, if one ended it
  std::string output;
  std::string errors;
  double seconds = 0;
  double peak_megabytes = 0;
};

// A program started with no shell. Its streams are files in memory, so it never waits for us.
class Process {
 public:
  // Throws an Error if the program cannot be started. `folder` is its working directory.
  explicit Process(const std::vector<std::string>& command, std::string_view input = "",
                   const std::string& folder = "");
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  void send_signal(int number) const;
  // The program's standard output so far, without its first `skipped` bytes.
  [[nodiscard]] std::string output_so_far(std::size_t skipped = 0) const;
  // Once the program has ended, wait() returns at once.
  [[nodiscard]] bool has_ended() const;
  ProcessResult wait();

 private:
  Descriptor output_;
  Descriptor errors_;
  Stopwatch stopwatch_;
  pid_t id_ = 0;
};

}  // namespace qcn
