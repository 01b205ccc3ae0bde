#pragma once

#include <optional>

#include "base/input/line_reader.hpp"
#include "base/system/process.hpp"
#include "qcn/check.hpp"

namespace qcn {

// Runs qcn-verified on a certificate file. The file is decoded here, as any other text is, and passed on
// through a pipe.
class ProvedChecker {
 public:
  // Throws an Error if the program is not built, or the file cannot be opened.
  ProvedChecker(const std::vector<Network>& networks, const std::string& certificate);

  // Call this for each network in turn, until one is not accepted. Throws Stopped if `control` ends the wait.
  CheckResult check_next(const Control& control);

 private:
  std::string next_reply();
  void feed();
  void read_lines();

  Stop stop_;  // of the current call
  ByteSource source_;
  std::optional<LineReader> lines_;
  std::string unreadable_;      // why the file could not be read to its end
  std::size_t lines_sent_ = 0;  // including those still in unsent_
  std::string unsent_;
  bool is_all_read_ = false;
  std::optional<Descriptor> pipe_;
  std::optional<Process> process_;
  std::string replies_;
  std::size_t replies_taken_ = 0;  // in bytes
};

}  // namespace qcn
