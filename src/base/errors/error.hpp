#pragma once

#include <string>

#include "qcn/error.hpp"

namespace qcn {

// Says that a network is too large for one method. It is thrown before the memory is taken, so another method
// can still be tried.
class TooLarge : public Error {
 public:
  using Error::Error;
};

// Says that a file holds nothing but space and comments.
class EmptyInput : public Error {
 public:
  using Error::Error;
};

// "FILE:LINE:COLUMN: message", less the parts that are not known.
std::string located(const Location& where, const std::string& message);

// The same error with its advice, at this place and with these words before its own.
Error placed(const Error& error, const Location& where, const std::string& start = "");

// Runs `action`. If that throws an Error with no place, the error gets `where` as its place.
template <class Action>
auto located_at(const Location& where, Action action) {
  try {
    return action();
  } catch (const Error& error) {
    if (!error.location().file.empty()) throw;
    throw placed(error, where);
  }
}

// The system's words for an errno value.
std::string system_message(int error_number);

// Does nothing if `notify` is empty.
inline void tell(const Notify& notify, const std::string& notice) {
  if (notify) notify(notice);
}

}  // namespace qcn
