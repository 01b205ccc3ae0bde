#pragma once
// Lines as people type them, such as "the phone call is not during breakfast". docs/language.md has the
// grammar.

#include <variant>

#include "files/typed/predicates.hpp"

namespace qcn {

constexpr std::size_t most_words_in_a_sentence = 24;

// A variable, or one of its endpoints.
struct SentencePart {
  TokenRange name;
  Side side = Side::whole;
  bool is_possessive = false;  // then its last token ends in 's
  bool is_plain = true;        // false if words such as "end of" could have been meant as part of the name

  bool operator==(const SentencePart&) const = default;
};

struct Sentence {
  SentencePart subject;
  FoundPredicate predicate;
  SentencePart object;
};

// Gives the line's one reading, or else a message on why it has none or two. The message is empty if no word
// is a relation. Words such as "the end of term" are a name if they are among `names`.
std::variant<Sentence, std::string> read_sentence(std::span<const QcnToken> tokens, PredicateFinder& finder,
                                                  const Variables& names);

// Makes one token of the name, however many words it has.
QcnToken name_token(std::span<const QcnToken> tokens, const SentencePart& part);

// The line with quotes around its names, which shows how it was read.
std::string with_names_quoted(std::span<const QcnToken> tokens, const Sentence& sentence);

}  // namespace qcn
