#pragma once

#include "programs/cli/network_output.hpp"

namespace qcn::cli {

// Where decode puts its labels: a table in the user's own label names, or else networks. The file appears
// only if every document got its labels.
class LabelOutput {
 public:
  LabelOutput(const std::string& path, const std::vector<std::string>& inputs, Console& console);

  // This may be called on any thread. The function that it gives must run in the task's turn.
  [[nodiscard]] std::function<void()> prepare(const NetworkTask& task, const Decoding& decoding);
  void finish();

 private:
  std::string format_;
  std::optional<Output> table_;
  std::optional<NetworkOutput> networks_;
  std::set<std::string> documents_;
  bool is_abandoned_ = false;
};

}  // namespace qcn::cli
