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

// "FILE:LINE:COLUMN: message", less the parts that are not known.
std::string located(const Location& where, const std::string& message);

// Something the user can mend: bad input, an impossible request or a failed write.
class Error : public std::runtime_error {
 public:
  explicit Error(const std::string& message) : std::runtime_error(message) {}
  Error(const Location& where, const std::string& message)
      : std::runtime_error(located(where, message)), has_location_(true) {}

  // For a message that located() made.
  static Error already_located(const std::string& message) {
    Error error(message);
    error.has_location_ = true;
    return error;
  }

  [[nodiscard]] bool has_location() const { return has_location_; }

 private:
  bool has_location_ = false;
};

// The system's words for an errno value.
std::string system_message(int error_number);

// Receives remarks that do not stop the work.
using Notify = std::function<void(const std::string&)>;

inline void ignore_notice(const std::string& /*notice*/) {}

}  // namespace qcn
