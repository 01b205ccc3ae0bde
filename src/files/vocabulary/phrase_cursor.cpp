#include "files/vocabulary/phrase_cursor.hpp"

#include <algorithm>
#include <array>

#include "base/text/text.hpp"

namespace qcn {

using namespace std::string_view_literals;

bool PhraseCursor::take(std::string_view phrase) {
  if (!peek().starts_with(phrase.front())) return false;
  std::size_t count = 0;
  for (;; ++count) {
    const std::string_view word = peek(count);
    if (word.empty() || !phrase.starts_with(word)) return false;
    if (phrase.size() == word.size()) break;
    if (phrase[word.size()] != ' ') return false;
    phrase.remove_prefix(word.size() + 1);
  }
  at_ += count + 1;
  return true;
}

bool PhraseCursor::take_any(std::span<const std::string_view> phrases) {
  return std::ranges::any_of(phrases, [this](std::string_view phrase) { return take(phrase); });
}

bool PhraseCursor::take_happening() {
  constexpr std::array verbs{"happens"sv,    "happen"sv,     "happened"sv, "occurs"sv, "occur"sv,
                             "occurred"sv,   "comes"sv,      "come"sv,     "came"sv,   "takes place"sv,
                             "take place"sv, "took place"sv, "lies"sv};
  return take_any(verbs);
}

Lead PhraseCursor::take_lead() {
  constexpr std::array copulas{"is"sv, "was"sv, "are"sv, "were"sv};
  constexpr std::array negated_copulas{"isn't"sv, "wasn't"sv, "aren't"sv, "weren't"sv};
  constexpr std::array auxiliaries{"does"sv,   "did"sv,     "must"sv,     "will"sv,   "shall"sv,
                                   "has to"sv, "have to"sv, "needs to"sv, "need to"sv};
  constexpr std::array negated_auxiliaries{"doesn't"sv, "didn't"sv, "don't"sv,  "do not"sv,
                                           "mustn't"sv, "won't"sv,  "cannot"sv, "can't"sv};
  Lead lead;
  const PhraseCursor start = *this;
  lead.is_negated = take_any(negated_auxiliaries);
  lead.takes_bare_verb = lead.is_negated || take_any(auxiliaries);
  if (!lead.takes_bare_verb) {
    lead.is_negated = take_any(negated_copulas);
    // "has" counts only before a verb such as "ended". Elsewhere, as in "Bob has lunch", it is a word of a
    // name.
    if (!lead.is_negated && !take_any(copulas) && is_among(peek(), "has have had") &&
        (side_of_verb(peek(1)) || is_among(peek(1), "happened occurred")))
      skip();
  }
  lead.has_words = at_ > start.at_;
  lead.is_negated = lead.is_negated || take("not");
  if ((lead.takes_bare_verb && take("be")) || take_happening()) {
    lead.has_words = true;
    lead.takes_bare_verb = false;
    lead.is_negated = lead.is_negated || take("not");
  }
  return lead;
}

std::optional<Side> PhraseCursor::take_verb() {
  const std::optional<Side> side = side_of_verb(peek());
  if (side) skip();
  return side;
}

std::optional<Comparator> PhraseCursor::take_comparator() {
  using enum Comparator;
  // A longer phrase comes before one that it starts with.
  constexpr std::array<std::pair<std::string_view, Comparator>, 31> phrases{
      {{"on or before", by},
       {"at or before", by},
       {"in or before", by},
       {"before or on", by},
       {"before or at", by},
       {"on or after", from},
       {"at or after", from},
       {"in or after", from},
       {"after or on", from},
       {"after or at", from},
       {"at the same time as", with},
       {"with", with},
       {"when", with},
       {"before", before},
       {"earlier than", before},
       {"prior to", before},
       {"after", after},
       {"later than", after},
       {"no later than", no_later_than},
       {"not later than", no_later_than},
       {"no earlier than", no_earlier_than},
       {"not earlier than", no_earlier_than},
       {"by", by},
       {"at", at},
       {"on", at},
       {"in", in},
       {"within", in},
       {"during", during},
       {"immediately before", just_before},
       {"immediately after", just_after},
       {"as soon as", with}}};
  const auto* found = std::ranges::find_if(phrases, [this](const auto& each) { return take(each.first); });
  return found == phrases.end() ? std::nullopt : std::optional(found->second);
}

std::optional<Side> PhraseCursor::take_noun() {
  const std::size_t article = peek() == "the" ? 1 : 0;
  const std::optional<Side> side = peek(article + 1) == "of" ? side_of_noun(peek(article)) : std::nullopt;
  if (side) at_ += article + 2;
  return side;
}

std::optional<Side> side_of_verb(std::string_view word) {
  if (is_among(word, "starts start started begins begin began begun")) return Side::start;
  return is_among(word, "ends end ended finishes finish finished") ? std::optional(Side::end) : std::nullopt;
}

std::optional<Side> side_of_noun(std::string_view word) {
  if (word == "start" || word == "beginning") return Side::start;
  return word == "end" || word == "finish" ? std::optional(Side::end) : std::nullopt;
}

bool is_well_formed(const Comparison& comparison) {
  using enum Comparator;
  const auto [first, comparator, second, has_verb, is_negated] = comparison;
  if (comparator == contains) return first == Side::whole && second != Side::whole;
  if (comparator == in || comparator == during) return second == Side::whole;
  if (comparator == with || comparator == at)
    return first != Side::whole || (comparator == at && second == Side::whole);
  if (comparator == just_before) return second != Side::whole || first != Side::start;
  return comparator != just_after || second != Side::whole || first != Side::end;
}

}  // namespace qcn
