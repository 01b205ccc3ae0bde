#pragma once

#include <cstddef>
#include <functional>
#include <stdexcept>
#include <string>

namespace qcn {

// A place in a user's file. Lines and columns count from 1; 0 means "not known".
struct Location {
  std::string file;
  std::size_t line = 0;
  std::size_t column = 0;
};

// Something the user can mend: bad input, an impossible request or one past a limit.
// what() reads "FILE:LINE:COLUMN: message", less the parts that are not known.
class Error : public std::runtime_error {
 public:
  explicit Error(const std::string& message);
  Error(const Location& where, const std::string& message);

  // Its file is empty if the fault lies in none.
  [[nodiscard]] const Location& location() const { return location_; }
  [[nodiscard]] const std::string& message() const { return message_; }

 private:
  Location location_;
  std::string message_;
};

// Receives remarks that do not stop the work.
using Notify = std::function<void(const std::string&)>;

}  // namespace qcn
