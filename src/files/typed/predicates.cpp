#include "files/typed/predicates.hpp"

#include <algorithm>
#include <array>

#include "base/text/unicode.hpp"
#include "files/vocabulary/relation_names.hpp"

namespace qcn {
namespace {

Strength strength_of(const std::string& name) {
  if (std::ranges::none_of(name, is_letter)) return Strength::spelled_out;
  if (name.size() <= 3) return Strength::letter;
  const std::string plain = folded(name);
  const bool is_code = name.find_first_of("_:") != std::string::npos || plain.starts_with("interval") ||
                       plain.starts_with("rcc8") ||
                       is_among(plain,
                                "ibefore iafter identity simultaneous overlap vague incomparable ntpp ntppi "
                                "tppi apart disjoint congruent preceded followed predates postdates");
  return is_code ? Strength::code : Strength::spelled_out;
}

void add_term(Term term, Strength strength, FoundPredicate& found) {
  found.terms.push_back(std::move(term));
  found.strength = std::max(found.strength, strength);
}

bool is_bare_verb(std::string_view word) { return is_among(word, "start begin end finish"); }

// Takes a phrase such as "starts before". It is kept in `carried`, since in "starts before or after" the verb
// goes with both.
bool take_verb_phrase(PhraseCursor& cursor, const Lead& lead, std::optional<Comparison>& carried,
                      FoundPredicate& found) {
  PhraseCursor ahead = cursor;
  const bool is_bare = is_bare_verb(ahead.peek());
  const std::optional<Side> side = ahead.take_verb();
  const std::optional<Comparator> comparator =
      side && (is_bare || !lead.takes_bare_verb) ? ahead.take_comparator() : std::nullopt;
  if (!comparator) return false;
  if (!found.terms.empty() && found.terms.back().kind == Term::Kind::name &&
      is_endpoint_verb(found.terms.back().text))
    found.fault =
        "the first verb could be a relation by itself, or go with the words after the second; write both in "
        "full";
  carried = Comparison{*side, *comparator, Side::whole, true, lead.is_negated};
  add_term({Term::Kind::comparison, "", *carried}, Strength::spelled_out, found);
  found.has_bare_verb = found.has_bare_verb || (is_bare && !lead.takes_bare_verb);
  cursor = ahead;
  return true;
}

// Takes "is at", "no later than" or another comparator that names no relation by itself.
bool take_lone_comparator(PhraseCursor& cursor, const Lead& lead, FoundPredicate& found) {
  PhraseCursor ahead = cursor;
  const std::optional<Comparator> comparator = ahead.take_comparator();
  using enum Comparator;
  if (!comparator ||
      std::ranges::count(std::array{before, after, during, just_before, just_after}, *comparator) > 0)
    return false;
  add_term({Term::Kind::comparison, "", {.comparator = *comparator, .is_negated = lead.is_negated}},
           Strength::spelled_out, found);
  found.needs_endpoint = true;
  cursor = ahead;
  return true;
}

}  // namespace

bool PredicateFinder::knows(const std::string& word) {
  // No relation of a built-in calculus starts with a digit.
  if (is_digit(word.front()) && !vocabulary_->has_calculus()) return false;
  constexpr std::size_t most_remembered = 100'000;
  if (is_known_.size() >= most_remembered) is_known_.clear();
  const auto [entry, is_new] = is_known_.try_emplace(word);
  // The words excluded here are too often plain words or numerals to be taken for relations within a
  // sentence.
  if (is_new)
    entry->second = !is_among(word, "a i ii v") && !is_among(lower_case(word), "any none unknown or |") &&
                    vocabulary_->knows(word);
  return entry->second;
}

bool PredicateFinder::take_name_with_spaces(PhraseCursor& cursor, const Lead& lead,
                                            FoundPredicate& found) const {
  const auto take = [&](std::string_view name) {
    if (!cursor.take(name)) return false;
    add_term({Term::Kind::name, std::string(name), {.is_negated = lead.is_negated}},
             is_among(name.substr(0, name.find(' ')), "apart disjoint prior") ? Strength::code
                                                                              : Strength::spelled_out,
             found);
    return true;
  };
  return std::ranges::any_of(own_names_, take) || std::ranges::any_of(names_with_spaces(), take);
}

// `term` comes with the word as it was typed, and gets the name or the list that the word stands for. Returns
// false if it stands for neither.
bool PredicateFinder::fit_word(std::string_view lower, const Lead& lead, Term& term) {
  if (term.text.size() > 1 && term.text.ends_with(',')) term.text.pop_back();
  if (!std::ranges::all_of(term.text, is_ascii)) term.text = lower;
  // A verb that ends in s follows no auxiliary, so in "the will precedes", "will" is part of a name.
  if (knows(term.text)) return !lead.takes_bare_verb || lead.is_negated || !lower.ends_with('s');
  if (term.text.size() > 2 && term.text.find_first_of(",|") != std::string::npos) {
    term.kind = Term::Kind::list;
    return !lead.is_negated && vocabulary_->knows_all(term.text);
  }
  // In "does not meet", the relation is "meets".
  if (!lead.takes_bare_verb && !lead.is_negated) return false;
  term.text = third_person(std::string(lower));
  return term.text.size() > 3 && knows(term.text);
}

bool PredicateFinder::take_name(const SentenceWords& words, PhraseCursor& cursor, const Lead& lead,
                                FoundPredicate& found) {
  const QcnToken& token = words.tokens[cursor.position()];
  Term term{Term::Kind::name, token.value, {.is_negated = lead.is_negated}};
  if (token.kind == QcnToken::Kind::alternatives && found.terms.empty()) {
    term = {Term::Kind::list, std::string(token.inside_brackets()), term.comparison};
    found.is_anchored = token.source.starts_with('{');
  } else if (cursor.peek().empty() || !fit_word(cursor.peek(), lead, term)) {
    return false;
  }
  const Strength strength = term.kind == Term::Kind::list || (lead.has_words && term.text.size() > 3)
                                ? Strength::spelled_out
                                : strength_of(term.text);
  add_term(std::move(term), strength, found);
  cursor.skip();
  return true;
}

bool PredicateFinder::take_term(const SentenceWords& words, PhraseCursor& cursor,
                                std::optional<Comparison>& carried, FoundPredicate& found) {
  if (const std::optional<Comparator> comparator = carried ? cursor.take_comparator() : std::nullopt) {
    add_term({Term::Kind::comparison, "", {carried->first, *comparator, Side::whole, true}},
             Strength::spelled_out, found);
    return true;
  }
  // A name of a user's calculus may start with "is" or "not".
  if (!own_names_.empty() && take_name_with_spaces(cursor, {}, found)) return true;
  const Lead lead = cursor.take_lead();
  if (cursor.at_end()) return false;
  found.is_anchored = found.is_anchored || lead.has_words;
  return take_name_with_spaces(cursor, lead, found) || take_verb_phrase(cursor, lead, carried, found) ||
         take_lone_comparator(cursor, lead, found) || take_name(words, cursor, lead, found);
}

std::optional<FoundPredicate> PredicateFinder::at(const SentenceWords& words, std::size_t start) {
  PhraseCursor cursor(std::span(words.lower).first(words.lower.size() - 1), start);
  std::optional<Comparison> carried;
  std::optional<FoundPredicate> whole;
  for (FoundPredicate found{{start, start}}; take_term(words, cursor, carried, found);) {
    found.tokens.end = cursor.position();
    const bool has_comma = words.tokens[found.tokens.end - 1].value.ends_with(',');
    if (!has_comma) whole = found;
    const bool is_in_brackets = words.tokens[found.tokens.end - 1].kind == QcnToken::Kind::alternatives;
    if (is_in_brackets || !(cursor.take("or") || cursor.take("|") || cursor.take(",") || has_comma)) break;
  }
  if (whole && whole->terms.size() > 1 && whole->terms.front().comparison.is_negated &&
      !whole->terms.back().comparison.is_negated)
    whole->fault =
        "it is not clear how far this 'not' reaches; write not {A, B}, or put the negated one last";
  return whole;
}

}  // namespace qcn
