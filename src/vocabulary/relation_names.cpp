#include "vocabulary/relation_names.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "calculus/endpoints.hpp"
#include "support/advice.hpp"
#include "support/error.hpp"

namespace qcn {
namespace {

using Words = std::vector<std::string>;
// By folded name: the meanings of its base relations.
using Synonyms = std::map<std::string, std::string_view, std::less<>>;

constexpr std::string_view share_some_time =
    "overlaps overlapped-by starts started-by during contains finishes finished-by equals";

const Synonyms& interval_synonyms() {
  static const std::string before_or_overlap = fmt::format("before meets {}", share_some_time);
  static const std::string overlap_or_after = fmt::format("after met-by {}", share_some_time);
  static const Synonyms synonyms{// TimeML, TempEval and i2b2
                                 {"includes", "contains"},
                                 {"isincluded", "during"},
                                 {"simultaneous", "equals"},
                                 {"identity", "equals"},
                                 {"ibefore", "meets"},
                                 {"iafter", "met-by"},
                                 {"begins", "starts"},
                                 {"begunby", "started-by"},
                                 {"ends", "finishes"},
                                 {"endedby", "finished-by"},
                                 {"duringinv", "contains"},
                                 {"overlap", share_some_time},
                                 {"beforeoroverlap", before_or_overlap},
                                 {"overlaporafter", overlap_or_after},
                                 {"beforeoverlap", "overlaps finished-by contains"},
                                 // OWL-Time
                                 {"intervalin", "starts during finishes"},
                                 {"intervaldisjoint", "before after"},
                                 // English
                                 {"follows", "after"},
                                 {"followedby", "before"},
                                 {"includedin", "during"},
                                 {"containedin", "during"},
                                 {"containedby", "during"},
                                 {"immediatelybefore", "meets"},
                                 {"immediatelyafter", "met-by"},
                                 {"simultaneouswith", "equals"},
                                 {"equalto", "equals"},
                                 {"earlierthan", "before"},
                                 {"laterthan", "after"}};
  return synonyms;
}

const Synonyms& synonyms_in(const CalculusData& calculus) {
  static const Synonyms of_points{{"<=", "< ="},      {"≤", "< ="},          {">=", "> ="},
                                  {"≥", "> ="},       {"simultaneous", "="}, {"earlierthan", "<"},
                                  {"laterthan", ">"}, {"equalto", "="}};
  static const Synonyms of_partial_time{{"simultaneous", "equal"}};
  static const Synonyms of_regions{{"rcc8dc", "DC"},     {"rcc8ec", "EC"},      {"rcc8po", "PO"},
                                   {"rcc8eq", "EQ"},     {"rcc8tpp", "TPP"},    {"rcc8tppi", "TPPI"},
                                   {"rcc8ntpp", "NTPP"}, {"rcc8ntppi", "NTPPI"}};
  static const Synonyms none;
  if (calculus.has_endpoints())
    return calculus.domain() == Domain::intervals ? interval_synonyms() : of_points;
  if (calculus.with_meaning("vague")) return of_partial_time;
  return calculus.with_meaning("NTPP") ? of_regions : none;
}

Relation with_meanings(std::string_view meanings, const CalculusData& calculus) {
  Relation relation;
  for (const std::string_view meaning : split_words(meanings))
    relation.insert(calculus.with_meaning(meaning).value());
  return relation;
}

// "time:before", or an IRI of OWL-Time or GeoSPARQL, without its namespace. Other vocabularies use these
// words in other senses, so their IRIs stay whole.
std::string_view local_name(std::string_view name) {
  const std::string_view iri =
      name.starts_with('<') && name.ends_with('>') ? name.substr(1, name.size() - 2) : name;
  for (const std::string_view space : {"://www.w3.org/2006/time#", "://www.opengis.net/ont/geosparql#"}) {
    if (const std::size_t at = iri.find(space); at <= 5) return iri.substr(at + space.size());
  }
  const std::string_view local = name.substr(name.find(':') + 1);
  const bool is_theirs =
      local.starts_with("interval") || local.starts_with("rcc8") || local == "before" || local == "after";
  return is_theirs ? local : name;
}

std::optional<Relation> dense_meaning(std::string_view name, const CalculusData& calculus) {
  static const std::map<std::string, std::string> words{{"b", "before"},       {"a", "after"},
                                                        {"i", "includes"},     {"ii", "is_included"},
                                                        {"s", "simultaneous"}, {"v", "vague"}};
  const auto word = words.find(lower_case(name));
  return word == words.end() ? std::nullopt : meaning_of(word->second, calculus);
}

std::optional<Relation> word_meaning(std::string_view name, const CalculusData& calculus,
                                     const NameStyle& style) {
  const std::string plain = folded(name);
  const bool of_intervals = calculus.domain() == Domain::intervals;
  if (style.is_dense && dense_meaning(name, calculus)) return dense_meaning(name, calculus);
  if (of_intervals && style.during_is_equals && (plain == "during" || plain == "duringinv"))
    return Relation::only(calculus.identity());
  if (const std::optional<BaseRelation> base = calculus.find(name)) {
    const bool is_turned = of_intervals && is_ambiguous_capital(name) && style.capitals == Capitals::alspaugh;
    return Relation::only(is_turned ? calculus.base(*base).converse : *base);
  }
  if (plain == "any" || (calculus.has_endpoints() && is_among(plain, "vague none unknown")))
    return calculus.universal();
  if (name == "≠" || name == "<>") return calculus.universal() - Relation::only(calculus.identity());
  const Synonyms& synonyms = synonyms_in(calculus);
  const auto synonym = synonyms.find(name.starts_with('-') || name.ends_with('-') ? "" : plain);
  return synonym == synonyms.end() ? std::nullopt : std::optional(with_meanings(synonym->second, calculus));
}

std::optional<unsigned> endpoint_of(std::string_view verb) {
  if (is_among(verb, "starts start started begins begin began")) return 0;
  return is_among(verb, "ends end ended finishes finish finished") ? std::optional(1U) : std::nullopt;
}

// "starts before" compares the two starts, and "ends before start" an end with a start.
std::optional<Relation> comparison_meaning(Words words, const CalculusData& calculus) {
  static const std::map<std::string, Order> orders{{"before", Order::less},
                                                   {"earlier than", Order::less},
                                                   {"after", Order::greater},
                                                   {"later than", Order::greater},
                                                   {"with", Order::equal},
                                                   {"at the same time as", Order::equal},
                                                   {"no later than", Order::less_or_equal},
                                                   {"no earlier than", Order::greater_or_equal}};
  if (calculus.domain() != Domain::intervals || words.size() < 2 || !endpoint_of(words.front()))
    return std::nullopt;
  const unsigned first = *endpoint_of(words.front());
  const std::optional<unsigned> second = words.size() > 2 ? endpoint_of(words.back()) : std::nullopt;
  if (second) words.pop_back();
  const std::string between = joined({words.begin() + 1, words.end()}, " ");
  const auto order = orders.find(second && between == "when" ? "with" : between);
  if (order == orders.end()) return std::nullopt;
  return Relation(calculus.derived<Endpoints>().satisfying({first, second.value_or(first), order->second}));
}

// A phrase without the words that only make it a sentence.
struct Gist {
  Words words;
  bool is_negated = false;
};

Gist gist_of(std::string_view name) {
  Gist gist;
  for (const std::string_view sign : {"!", "¬"}) {
    if (!name.starts_with(sign)) continue;
    gist.is_negated = true;
    name.remove_prefix(sign.size());
  }
  const std::string spaced = replaced(replaced(replaced(name, "_", " "), "-", " "), "’", "'");
  if (name.starts_with('-') || name.ends_with('-')) return gist;
  for (const std::string_view word : split_words(spaced)) {
    const std::string lower = lower_case(word);
    const bool negates = is_among(lower, "not isn't wasn't aren't weren't doesn't didn't");
    if (gist.words.empty() && negates && !gist.is_negated) {
      gist.is_negated = true;
    } else if (!gist.words.empty() ||
               !is_among(lower,
                         "is was are were does did happens happen happened occurs occur occurred comes come "
                         "came takes take took place lies")) {
      gist.words.push_back(word.size() == 1 ? std::string(word) : lower);
    }
  }
  return gist;
}

}  // namespace

bool is_ambiguous_capital(std::string_view name) {
  return name.size() == 1 && std::string_view("DMOSFP").find(name[0]) != std::string_view::npos;
}

bool is_negated(std::string_view name) { return gist_of(name).is_negated; }

bool is_endpoint_verb(std::string_view word) { return endpoint_of(lower_case(word)).has_value(); }

std::optional<Relation> meaning_of(std::string_view name, const CalculusData& calculus,
                                   const NameStyle& style) {
  if (std::optional<Relation> relation = word_meaning(name, calculus, style)) return relation;
  if (local_name(name) != name) return word_meaning(local_name(name), calculus, {});
  const auto [words, negated] = gist_of(name);
  if (words.empty() ||
      (is_ambiguous_capital(words.front()) && !style.capitals && calculus.domain() == Domain::intervals))
    return std::nullopt;
  const std::string rest = joined(words, " ");
  std::optional<Relation> relation = comparison_meaning(words, calculus);
  if (!relation) relation = word_meaning(local_name(rest), calculus, style);
  // "does not meet"
  if (!relation && negated && rest.size() >= 3)
    relation = word_meaning(rest + (rest.ends_with("sh") ? "es" : "s"), calculus, style);
  if (!relation && negated) relation = word_meaning("is " + rest, calculus, style);
  return relation && negated ? calculus.universal() - *relation : relation;
}

std::string suggest_relation(std::string_view name, const CalculusData& calculus) {
  const std::string typed = folded(name);
  // "contained" is one letter from "contains" and means its converse.
  if (typed.size() < 4 || typed.size() > 40 || typed.ends_with("ed")) return "";
  std::vector<std::string> candidates = calculus.known_names();
  for (const auto& [synonym, meanings] : synonyms_in(calculus)) candidates.push_back(synonym);
  std::string suggestion;
  for (const std::string& candidate : candidates) {
    const std::string plain = folded(candidate);
    if (plain.size() < 4 || plain.front() != typed.front() ||
        edit_distance(typed, plain) > (typed.size() < 9 ? 1 : 2))
      continue;
    if (!suggestion.empty() && meaning_of(suggestion, calculus) != meaning_of(candidate, calculus)) return "";
    if (suggestion.empty()) suggestion = candidate;
  }
  if (std::ranges::none_of(name, is_lower)) suggestion = upper_case(suggestion);
  return suggestion.empty() ? "" : "; did you mean " + in_quotes(suggestion) + "?";
}

Relation relation_named(std::string_view name, const CalculusData& calculus, const NameStyle& style) {
  const std::optional<Relation> relation = meaning_of(name, calculus, style);
  if (!relation) {
    std::string hint = suggest_relation(name, calculus);
    if (hint.empty() && calculus.is_narrow())
      hint = "; it has " + printable(joined(calculus.printed_names(calculus.universal()), " "));
    throw Error(fmt::format("unknown relation {} in the calculus {}{}", in_quotes(name),
                            printable(calculus.name()), hint));
  }
  if (calculus.domain() != Domain::intervals || !is_ambiguous_capital(name) || style.capitals ||
      style.is_dense)
    return *relation;
  const BaseRelationInfo& base = calculus.base(relation->first());
  throw Error(advised({},
                      fmt::format("'{}' is {} in qualreas and SparQ, but {} in Alspaugh's notation; ", name,
                                  base.printed_name, calculus.base(base.converse).printed_name),
                      advice::choose_the_capitals));
}

}  // namespace qcn
