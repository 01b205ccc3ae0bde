#pragma once

#include <optional>

#include "files/typed/sentence_words.hpp"
#include "files/vocabulary/phrase_cursor.hpp"
#include "files/vocabulary/vocabulary.hpp"

namespace qcn {

// How surely words are a relation, and not part of a name such as "Plan B". The higher wins.
enum class Strength { letter, code, spelled_out };

// Words of a line that could be all that stands between its two names.
struct FoundPredicate {
  TokenRange tokens;
  Predicate terms = {};
  Strength strength = Strength::letter;
  bool is_anchored = false;    // by "is" or by braces, which no name has
  bool has_bare_verb = false;  // as in "project start before", where the verb could be a noun
  // True for words such as "is at", which are a relation only before a date or after "the start of x".
  bool needs_endpoint = false;
  std::string fault = {};  // why the line is refused, if this is its predicate
};

// Finds the predicates of one network's lines. The vocabulary must outlive this.
class PredicateFinder {
 public:
  explicit PredicateFinder(const Vocabulary& vocabulary)
      : vocabulary_(&vocabulary), own_names_(vocabulary.own_names_with_spaces()) {}

  // The longest predicate that starts at this token and leaves at least one token after it.
  std::optional<FoundPredicate> at(const SentenceWords& words, std::size_t start);

 private:
  bool take_term(const SentenceWords& words, PhraseCursor& cursor, std::optional<Comparison>& carried,
                 FoundPredicate& found);
  bool take_name(const SentenceWords& words, PhraseCursor& cursor, const Lead& lead, FoundPredicate& found);
  bool take_name_with_spaces(PhraseCursor& cursor, const Lead& lead, FoundPredicate& found) const;
  bool fit_word(std::string_view lower, const Lead& lead, Term& term);
  bool knows(const std::string& word);

  const Vocabulary* vocabulary_;
  std::vector<std::string> own_names_;
  TextMap<bool> is_known_;
};

}  // namespace qcn
