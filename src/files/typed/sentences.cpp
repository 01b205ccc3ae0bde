#include "files/typed/sentences.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/text/qcn_spelling.hpp"
#include "files/dates/date_forms.hpp"
#include "files/typed/amounts.hpp"
#include "files/typed/bare_names.hpp"

namespace qcn {
namespace {

// What a relation's name compares where the sentence names an endpoint, as in "a is before the end of b".
std::optional<Comparison> as_comparison(const std::string& name) {
  using enum Comparator;
  constexpr std::array<std::pair<std::string_view, Comparator>, 10> names{
      {{"before precedes preceded followedby earlierthan priorto <", before},
       {"after follows followed precededby laterthan >", after},
       {"equals equal equalto simultaneouswith =", at},
       {"<= ≤", by},
       {">= ≥", from},
       {"during includedin containedin", during},
       {"contains includes", contains},
       {"immediatelybefore immediatelyprecedes", just_before},
       {"immediatelyafter immediatelyfollows", just_after},
       {"finishedby endedby startedby begunby", by}}};
  const std::string plain = folded(name);
  const auto* found =
      std::ranges::find_if(names, [&](const auto& each) { return is_among(plain, each.first); });
  if (found == names.end()) return std::nullopt;
  const std::optional<Side> verb =
      found->second == by ? side_of_verb(name.substr(0, name.find(' '))) : std::nullopt;
  if (found == &names.back() && !verb) return std::nullopt;
  return Comparison{verb.value_or(Side::whole), found->second, Side::whole, verb.has_value()};
}

// One way to part a line around a predicate.
class Parting {
 public:
  Parting(const SentenceWords& words, FoundPredicate predicate, const Variables& names)
      : words_(&words), sentence_{{}, std::move(predicate), {}} {
    const TokenRange middle = sentence_.predicate.tokens;
    sentence_.subject = part_in({0, middle.begin});
    sentence_.object = part_in({middle.end, words.tokens.size()});
    if (sentence_.object.side == Side::whole) take_last_verb();
    for (const auto& [part, all] : {std::pair(&sentence_.subject, TokenRange{0, middle.begin}),
                                    {&sentence_.object, {middle.end, words.tokens.size()}}}) {
      if (part->side != Side::whole && names.find(words.name(all))) *part = {all};
    }
  }

  // "in" and "at" are everyday words of names, and make a predicate only in a few places.
  [[nodiscard]] bool is_possible() const {
    const TokenRange object = sentence_.object.name;
    return !sentence_.predicate.needs_endpoint ||
           (object.size() == 1 && is_date(words_->tokens[object.begin])) ||
           (sentence_.subject.side != Side::whole && sentence_.predicate.is_anchored);
  }

  // Fits the named endpoints into the predicate. Gives the fault, or nothing if this parting makes a
  // sentence.
  std::optional<NameFault> complete() {
    const TokenRange middle = sentence_.predicate.tokens;
    for (const SentencePart& part : {sentence_.subject, sentence_.object}) {
      if (auto fault = fault_of_name(*words_, part.name, middle)) return fault;
      if (is_among(words_->lower[part.name.begin], "the an") && part.name.size() == 1)
        return NameFault{"an article alone is no name; put quotes around the whole name"};
    }
    const std::string& first = words_->lower[sentence_.object.name.begin];
    if (words_->tokens[middle.end - 1].source.starts_with('(') && is_among(first, "before after during"))
      return NameFault{"put quotes around a name that has brackets"};
    if (!sentence_.predicate.fault.empty()) return NameFault{sentence_.predicate.fault};
    const bool fits =
        std::ranges::all_of(sentence_.predicate.terms, [this](Term& term) { return fit_endpoints(term); });
    if (fits) return std::nullopt;
    return NameFault{in_quotes(words_->source(middle)) +
                     " does not go with what is on its sides; write it as in 'a starts before the end of b', "
                     "or put quotes around a name"};
  }

  [[nodiscard]] const Sentence& sentence() const { return sentence_; }

 private:
  static bool is_date(const QcnToken& token) {
    return token.kind == QcnToken::Kind::word && calendar::is_marked_date(token.value);
  }

  // Capitals show a name, as in "The End of History", unless the relation has them too.
  [[nodiscard]] bool is_keyword(std::size_t at) const {
    return at == 0 || !is_capitalised(words_->tokens[at].value) ||
           is_capitalised(words_->tokens[sentence_.predicate.tokens.begin].value);
  }

  [[nodiscard]] SentencePart part_in(TokenRange range) const {
    PhraseCursor cursor(std::span(words_->lower).first(range.end), range.begin);
    if (const std::optional<Side> side = cursor.take_noun();
        side && !cursor.at_end() && is_keyword(cursor.position() - 2))
      return {{cursor.position(), range.end},
              *side,
              false,
              cursor.position() - range.begin == 3 && !is_capitalised(words_->tokens[range.begin + 1].value)};
    const std::size_t last = range.end - 1;
    const std::optional<Side> side = side_of_noun(words_->lower[last]);
    if (side && range.size() > 1 && is_keyword(last) &&
        words_->tokens[last - 1].kind == QcnToken::Kind::word && words_->tokens[last - 1].value.size() > 2 &&
        words_->tokens[last - 1].value.ends_with("'s"))
      return {{range.begin, last}, *side, true, false};
    return {range};
  }

  // Takes a verb at the end that names the object's endpoint, as in "... before b starts" or "... after b has
  // ended".
  void take_last_verb() {
    SentencePart& object = sentence_.object;
    const std::size_t last = object.name.end - 1;
    const std::optional<Side> side = side_of_verb(words_->lower[last]);
    const bool could_be_noun = side_of_noun(words_->lower[last]).has_value();
    if (!side || object.name.size() == 1 || !is_keyword(last) ||
        (could_be_noun && !sentence_.predicate.terms.front().comparison.has_verb))
      return;
    const bool has_auxiliary =
        object.name.size() > 2 && is_among(words_->lower[last - 1], "has have had is are was were");
    object = {{object.name.begin, last - (has_auxiliary ? 1 : 0)}, *side, false, !could_be_noun};
  }

  bool fit_endpoints(Term& term) const {
    const Side first = sentence_.subject.side;
    const Side second = sentence_.object.side;
    const bool needs_second = words_->lower[sentence_.predicate.tokens.end - 1] == "when" ||
                              words_->lower[sentence_.predicate.tokens.end - 2] == "soon";
    if (term.kind != Term::Kind::comparison) {
      if (first == Side::whole && second == Side::whole) return true;
      const std::optional<Comparison> named =
          term.kind == Term::Kind::name ? as_comparison(term.text) : std::nullopt;
      if (!named) return false;
      term = {Term::Kind::comparison,
              "",
              {named->first, named->comparator, Side::whole, named->has_verb, term.comparison.is_negated}};
    }
    Comparison& comparison = term.comparison;
    if (comparison.has_verb && first != Side::whole) return false;
    if (!comparison.has_verb) comparison.first = first;
    comparison.second = second;
    return is_well_formed(comparison) && (second != Side::whole || !needs_second);
  }

  const SentenceWords* words_;
  Sentence sentence_;
};

// The partings around the strongest predicates. Words within one predicate are not tried as the start of
// another.
std::vector<Parting> partings_of(const SentenceWords& words, PredicateFinder& finder,
                                 const Variables& names) {
  std::vector<Parting> partings;
  for (std::size_t start = 1; start + 1 < words.tokens.size(); ++start) {
    std::optional<FoundPredicate> found = finder.at(words, start);
    if (!found) continue;
    Parting parting(words, std::move(*found), names);
    if (!parting.is_possible()) continue;
    const FoundPredicate& own = parting.sentence().predicate;
    start = own.tokens.end - 1;
    if (!partings.empty() && partings.front().sentence().predicate.strength < own.strength) partings.clear();
    if (partings.empty() || partings.front().sentence().predicate.strength == own.strength)
      partings.push_back(std::move(parting));
  }
  return partings;
}

struct SentenceReadings {
  std::vector<Sentence> all;
  std::optional<NameFault> fault = {};
};

SentenceReadings readings_of(const SentenceWords& words, PredicateFinder& finder, const Variables& names) {
  SentenceReadings readings;
  for (Parting& parting : partings_of(words, finder, names)) {
    std::optional<NameFault> fault = parting.complete();
    if (!fault) readings.all.push_back(parting.sentence());
    if (fault && (!readings.fault || fault->changes_the_relation)) readings.fault = std::move(fault);
  }
  // "a starts slowly after b" is not about a variable "slowly after b".
  if (readings.fault && readings.fault->changes_the_relation)
    std::erase_if(readings.all, [](const Sentence& each) { return !each.predicate.is_anchored; });
  return readings;
}

// A word such as "Lies" in "True Lies before x" may be the predicate's or the name's.
bool has_capitalised_word(std::span<const QcnToken> tokens, TokenRange range) {
  return std::ranges::any_of(tokens.subspan(range.begin, range.size()), is_capitalised, &QcnToken::value);
}

std::string why_there_is_no_relation(const SentenceWords& words) {
  for (std::size_t at = 1; at < words.lower.size(); ++at) {
    if (const std::size_t length = length_of_amount(std::span(words.lower).subspan(at)))
      return in_quotes(words.source({at, at + length})) +
             " is an amount of time; write it as in 'a lasts 2 days' or 'b starts 2 days after a ends'";
  }
  const auto is_date = [](const QcnToken& token) { return token.source.starts_with('@'); };
  if (std::ranges::none_of(words.tokens, is_date)) return "";
  return "expected a relation and then one date, as in 'war starts in @1618', 'war ends by @1648' or 'war "
         "during "
         "@1618-1648'";
}

}  // namespace

std::variant<Sentence, std::string> read_sentence(std::span<const QcnToken> tokens, PredicateFinder& finder,
                                                  const Variables& names) {
  const SentenceWords words(tokens, false);
  SentenceReadings readings = readings_of(words, finder, names);
  if (readings.all.empty()) return readings.fault ? readings.fault->cause : why_there_is_no_relation(words);
  if (readings.all.size() == 1 && has_capitalised_word(tokens, readings.all.front().predicate.tokens)) {
    const TokenRange own = readings.all.front().predicate.tokens;
    if (own.size() > 1) readings.all.front().object.is_plain = false;
    // In "Head Start during school", the capitalised bare verb is a noun of the name.
    const bool is_surely_a_noun =
        readings.all.front().predicate.has_bare_verb && is_capitalised(tokens[own.begin].value);
    for (Sentence& other : readings_of(SentenceWords(tokens, true), finder, names).all) {
      if (other.predicate.tokens != own && other.predicate.strength != Strength::letter)
        readings.all.push_back(std::move(other));
    }
    if (is_surely_a_noun && readings.all.size() > 1) readings.all.erase(readings.all.begin());
  }
  if (readings.all.size() == 1) return std::move(readings.all.front());
  return fmt::format(
      "this could be {} or {}; put quotes around a name with spaces, and {{ }} around alternatives",
      with_names_quoted(tokens, readings.all[0]), with_names_quoted(tokens, readings.all[1]));
}

QcnToken name_token(std::span<const QcnToken> tokens, const SentencePart& part) {
  QcnToken name = tokens[part.name.begin];
  for (const QcnToken& token : tokens.subspan(part.name.begin + 1, part.name.size() - 1)) {
    name.value.append(" ").append(token.value);
    name.source = {name.source.begin(), token.source.end()};
  }
  if (part.is_possessive) name.value.resize(name.value.size() - 2);
  return name;
}

std::string with_names_quoted(std::span<const QcnToken> tokens, const Sentence& sentence) {
  std::vector<std::string> pieces;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const SentencePart& part = at == sentence.subject.name.begin ? sentence.subject : sentence.object;
    if (at != part.name.begin || (part.name.size() == 1 && !part.is_possessive)) {
      pieces.emplace_back(tokens[at].source);
      continue;
    }
    pieces.push_back(qcn_name(name_token(tokens, part).value) + (part.is_possessive ? "'s" : ""));
    at = part.name.end - 1;
  }
  return printable(joined(pieces, " "));
}

}  // namespace qcn
