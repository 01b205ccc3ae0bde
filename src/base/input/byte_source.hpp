#pragma once

#include <functional>
#include <string>

#include "base/errors/stop.hpp"

namespace qcn {

struct ByteSource {
  std::string name;  // for messages
  // Appends the next piece of the input, and returns false at its end.
  std::function<bool(std::string&)> append_more;
  // The same input from its start. Null if it can be read only once, as a pipe.
  std::function<ByteSource()> again = {};
};

// "-" is standard input. Waiting on a pipe ends when `stop` says so.
ByteSource open_file(const std::string& path, const Stop& stop = {});
ByteSource open_text(const std::string& name, std::string bytes, const Stop& stop = {});

// At least the first `count` bytes, or all if there are fewer. `source` then still gives them.
std::string peek_start(ByteSource& source, std::size_t count);
std::string read_to_end(const ByteSource& source);

// Gives `source` an `again` if it has none, by keeping what is read. The result ends that, for good.
std::function<void()> make_rereadable(ByteSource& source);

}  // namespace qcn
