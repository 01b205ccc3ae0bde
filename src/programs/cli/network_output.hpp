#pragma once

#include <set>

#include "base/system/output.hpp"
#include "programs/cli/each_network.hpp"
#include "qcn/write.hpp"

namespace qcn::cli {

// The networks that a command writes afresh. The file appears only if all of them got there.
class NetworkOutput {
 public:
  // If `format` is empty, the path's extension gives the format, or else the first input does.
  NetworkOutput(const std::string& path, const std::string& format, const std::vector<std::string>& inputs,
                Encodings encodings, Console& console);

  // Formats a network for the task, on any thread. The function that it gives writes the network, in the
  // task's turn.
  [[nodiscard]] std::function<void()> prepare(const NetworkTask& task, const Network& network);
  // Call this only if every network was answered.
  void finish();

 private:
  void write_table(const Network& network, const std::string& format, bool has_others);

  std::string format_;
  Encodings encodings_;
  Console* console_;
  Output output_;
  std::optional<Calculus> calculus_;  // of the first network
  // A table's header depends on whether a second network follows, so the first waits.
  std::optional<std::pair<Network, std::string>> waiting_;
  std::set<std::string> documents_;
};

// For standard output. The verdict is a comment, so that the output is itself a file of networks.
Reply network_as_text(const NetworkTask& task, const Network& network, Verdict verdict);

}  // namespace qcn::cli
