#pragma once

// Puts users' names and text safely into a Coq file.

#include <set>
#include <string>
#include <string_view>

namespace qcn::coq {

// Gives names distinct identifiers that look like them.
class Identifiers {
 public:
  // Every identifier ends in `mark`, which must end no keyword and no name of the Coq library.
  explicit Identifiers(char mark) : mark_(mark) {}

  std::string make(std::string_view name);

 private:
  char mark_;
  std::set<std::string> taken_;
};

// Gives "(* text *)", with the text changed so that it cannot end the comment.
std::string comment(std::string_view text);

}  // namespace qcn::coq
