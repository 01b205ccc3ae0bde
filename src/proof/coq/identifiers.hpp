#pragma once

// Users' text in a Coq file.

#include <set>
#include <string>
#include <string_view>

namespace qcn::coq {

// Gives names distinct identifiers that look like them.
class Identifiers {
 public:
  // No keyword and no name of the library ends in `mark`.
  explicit Identifiers(char mark) : mark_(mark) {}

  std::string make(std::string_view name);

 private:
  char mark_;
  std::set<std::string> taken_;
};

// "(* text *)", which the text cannot end.
std::string comment(std::string_view text);

}  // namespace qcn::coq
