#pragma once

#include <optional>

#include "formats/qcn_tokens.hpp"
#include "vocabulary/vocabulary.hpp"

namespace qcn {

// A line as people type it, such as "the phone call is not during breakfast".
struct Sentence {
  std::string from;
  std::string relation;
  std::string to;
  std::string_view relation_source;
  bool has_unquoted_spaces = false;  // in a name
};

// Every way to part the tokens into a name, a relation and a name. A name of several words may hold none that
// could be meant to change the relation, as "never" or "just" would.
std::vector<Sentence> readings_of(const std::vector<QcnToken>& tokens, const Vocabulary& vocabulary);

}  // namespace qcn
