#include "base/errors/error.hpp"

#include <system_error>

#include "base/errors/advice.hpp"
#include "base/text/text.hpp"

namespace qcn {

std::string located(const Location& where, const std::string& message) {
  if (where.file.empty()) return message;
  std::string place = printable(where.file);
  if (where.line != 0) place += ":" + std::to_string(where.line);
  if (where.column != 0) place += ":" + std::to_string(where.column);
  return place + ": " + message;
}

Error::Error(const std::string& message) : Error({}, message) {}

Error::Error(const Location& where, const std::string& message)
    : Error(Diagnostic{.where = where, .text = message}) {}

Error::Error(const Diagnostic& diagnostic)
    : std::runtime_error(located(diagnostic.where, message_of(diagnostic))),
      diagnostic_(diagnostic),
      message_(message_of(diagnostic)) {}

Error placed(const Error& error, const Location& where, const std::string& start) {
  Diagnostic diagnostic = error.diagnostic();
  diagnostic.where = where;
  diagnostic.text.insert(0, start);
  return Error(diagnostic);
}

std::string system_message(int error_number) { return std::generic_category().message(error_number); }

}  // namespace qcn
