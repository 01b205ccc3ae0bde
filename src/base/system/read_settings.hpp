#pragma once

#include <functional>
#include <string>
#include <vector>

#include "qcn/read.hpp"

namespace qcn {

// One of the ReadOptions, as the command and Python offer it. Python's keyword has _ for -.
struct ReadSetting {
  std::string name;
  std::string value_name;  // empty for a flag
  std::string help;
  std::vector<std::string> choices;  // if any, the only values allowed
  std::function<void(ReadOptions&, const std::string& value)> apply;

  // Throws an Error for a value that it does not take.
  void set(ReadOptions& options, const std::string& value) const;
};

// Lists every setting but the calculus, which the front ends load themselves since they need it for other
// work too.
std::vector<ReadSetting> read_settings();

}  // namespace qcn
