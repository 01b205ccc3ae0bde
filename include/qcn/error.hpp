#pragma once

#include <cstddef>
#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

namespace qcn {

// A place in a user's file. Lines and columns count from 1; 0 means "not known".
struct Location {
  std::string file;
  std::size_t line = 0;
  std::size_t column = 0;
};

// The setting that would help, for a program to spell in its own way.
struct Advice {
  std::string setting = {};              // as the command names it, without dashes; empty if none helps
  std::vector<std::string> values = {};  // if any, those to choose among
  std::string example = {};              // a value that suits this input; it is appended to the text
};

// An error or a notice, as data.
struct Diagnostic {
  enum class Kind {
    error,
    assumption,   // the input has several readings, and one was chosen
    passed_over,  // some of the input does not count
    remark
  };

  Kind kind = Kind::error;
  Location where = {};
  std::string text = {};  // without the place and the example
  Advice advice = {};
  std::vector<std::size_t> other_lines = {};  // further lines of the same file that the text speaks of
};

// Something the user can mend: bad input, an impossible request or one past a limit.
// what() reads "FILE:LINE:COLUMN: message", less the parts that are not known.
class Error : public std::runtime_error {
 public:
  explicit Error(const std::string& message);
  Error(const Location& where, const std::string& message);
  explicit Error(const Diagnostic& diagnostic);

  // The location's file is empty if the fault lies in no file.
  [[nodiscard]] const Location& location() const { return diagnostic_.where; }
  [[nodiscard]] const std::string& message() const { return message_; }
  [[nodiscard]] const Diagnostic& diagnostic() const { return diagnostic_; }

 private:
  Diagnostic diagnostic_;
  std::string message_;
};

// Receives remarks that do not stop the work.
using Notify = std::function<void(const std::string&)>;

}  // namespace qcn
