#pragma once

#include <optional>
#include <string>

#include "files/typed/sentence_words.hpp"

namespace qcn {

// Why words are no name.
struct NameFault {
  std::string cause;
  // Is the fault an amount or an adverb just before the relation? Then the line has no other reading either.
  bool changes_the_relation = false;
};

// Several words with no quotes are a name, unless one of them belongs to the grammar: it would join two
// statements, hedge one, or change the relation. Gives nothing if the words are a name.
std::optional<NameFault> fault_of_name(const SentenceWords& words, TokenRange name, TokenRange predicate);

}  // namespace qcn
