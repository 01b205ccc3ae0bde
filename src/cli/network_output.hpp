#pragma once

#include "cli/each_network.hpp"
#include "qcn/write.hpp"
#include "system/output.hpp"

namespace qcn::cli {

// The networks that a command writes. The file appears only if all of them got there.
class NetworkOutput {
 public:
  // With no format, it is that of the path's extension, or else the first input's.
  NetworkOutput(const std::string& path, const std::string& format, const std::vector<std::string>& inputs,
                Encodings encodings, Console& console);

  // Formats the task's network or formula, less the `dropped`, on any thread. The result writes it, in its
  // turn.
  [[nodiscard]] std::function<void()> prepare(const NetworkTask& task,
                                              const std::vector<ConstraintId>& dropped = {});
  void abandon() { abandoned_ = true; }
  // Only if every network was answered.
  void finish();

 private:
  std::string format_;
  Encodings encodings_;
  Console* console_;
  Output output_;
  bool abandoned_ = false;
};

}  // namespace qcn::cli
