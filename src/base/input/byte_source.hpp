#pragma once

#include <functional>
#include <string>

#include "base/errors/stop.hpp"

namespace qcn {

struct ByteSource {
  std::string name;  // for messages
  // Appends the next piece of the input, and returns false at its end.
  std::function<bool(std::string&)> append_more;
  // Opens the same input again from its start. It is null if the input can be read only once, as a pipe can.
  std::function<ByteSource()> again = {};
};

// "-" is standard input. Waiting on a pipe ends when `stop` says so.
ByteSource open_file(const std::string& path, const Stop& stop = {});
ByteSource open_text(const std::string& name, std::string bytes, const Stop& stop = {});

// Returns at least the first `count` bytes, or all if there are fewer. `source` still gives those bytes
// afterwards.
std::string peek_start(ByteSource& source, std::size_t count);
std::string read_to_end(const ByteSource& source);

// Gives `source` an `again` if it has none, by keeping all that is read. Calling the returned function ends
// the keeping for good.
std::function<void()> make_rereadable(ByteSource& source);

}  // namespace qcn
