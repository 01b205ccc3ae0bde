#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cli/each_network.hpp"
#include "qcn/methods.hpp"
#include "system/output.hpp"

namespace qcn::cli {

std::vector<std::string> writable_formats();
// Empty if it names none of them.
std::string format_of_extension(const std::string& path);

// Throws an Error if writing `path` would replace one of `inputs`.
void require_other_file(const std::string& path, const std::vector<std::string>& inputs);

// The networks that a command writes. The file appears only if all of them got there.
class NetworkOutput {
 public:
  // With no format, it is that of the path's extension, or else the input's.
  NetworkOutput(const std::string& path, const std::string& format, const std::vector<std::string>& inputs,
                Encodings encodings, Console& console);

  // Formats the task's network, or just its `kept` items, on any thread. The result writes it, in its turn.
  [[nodiscard]] std::function<void()> prepare(const NetworkTask& task,
                                              const std::vector<std::uint32_t>* kept);
  void abandon() { abandoned_ = true; }
  // Only if every network was answered.
  void finish();

 private:
  std::string format_;
  Encodings encodings_;
  Console* console_;
  Output output_;
  std::size_t written_ = 0;
  bool abandoned_ = false;
};

}  // namespace qcn::cli
