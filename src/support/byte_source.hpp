#pragma once

#include <functional>
#include <string>

#include "support/stop.hpp"

namespace qcn {

struct ByteSource {
  std::string name;  // for messages
  // Appends the next piece of the input, and returns false at its end.
  std::function<bool(std::string&)> append_more;
};

// "-" is standard input. Waiting on a pipe ends when `stop` says so.
ByteSource open_file(const std::string& path, const Stop& stop = {});
ByteSource open_text(std::string name, std::string bytes, const Stop& stop = {});

}  // namespace qcn
