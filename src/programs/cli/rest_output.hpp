#pragma once

#include "programs/cli/network_output.hpp"
#include "qcn/edit.hpp"

namespace qcn::cli {

// Where repair and reduce put what is left of their inputs: each file as it was but for the dropped
// constraints, or if the name asks for another format, the networks written afresh. A folder gets a file for
// each input.
class RestOutput {
 public:
  RestOutput(std::string path, const std::vector<std::string>& inputs, Encodings encodings, Console& console);

  [[nodiscard]] static Option option(const std::string& what);
  // Adds the options that this output needs from for_each_network().
  [[nodiscard]] LoopOptions joined_to(LoopOptions options);

  // This may be called on any thread. The function that it gives must run in the task's turn.
  [[nodiscard]] std::function<void()> prepare(const NetworkTask& task,
                                              const std::vector<ConstraintId>& dropped);
  // Call this in a task's turn, so that the task's file gets no output.
  void abandon() { is_abandoned_ = true; }
  // Call this only if every network was answered.
  void finish();

 private:
  [[nodiscard]] std::string path_for(const std::string& input) const;
  [[nodiscard]] bool keeps_format(const NetworkTask& task) const;
  void edit(const Network& network, const std::string& format, const std::vector<ConstraintId>& dropped);
  void end_file(const std::string& input, bool is_whole);

  std::string path_;
  std::vector<std::string> inputs_;
  Console* console_;
  bool is_folder_;
  std::optional<NetworkOutput> afresh_;  // if the name is of a format that qcn writes
  std::atomic<bool> is_afresh_ = false;
  bool is_abandoned_ = false;
  // These three belong to the current file.
  std::optional<FileEditor> editor_;
  std::string rewritten_;  // for a formula, and in case a constraint cannot be cut out
  bool can_edit_ = true;
};

}  // namespace qcn::cli
