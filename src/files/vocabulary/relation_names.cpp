#include "files/vocabulary/relation_names.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "base/errors/advice.hpp"
#include "base/errors/error.hpp"
#include "files/vocabulary/phrase_cursor.hpp"

namespace qcn {
namespace {

using Words = std::vector<std::string>;
// Maps each folded name to the meanings of its base relations.
using Synonyms = std::map<std::string, std::string_view, std::less<>>;

constexpr std::string_view share_some_time =
    "overlaps overlapped-by starts started-by during contains finishes finished-by equals";

constexpr std::string_view share_no_time = "before meets met-by after";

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
                                 {"apart", share_no_time},
                                 {"apartfrom", share_no_time},
                                 {"sharestimewith", share_some_time},
                                 {"predates", "before"},
                                 {"postdates", "after"},
                                 {"immediatelyprecedes", "meets"},
                                 {"immediatelyfollows", "met-by"},
                                 {"priorto", "before"},
                                 {"preceded", "before"},
                                 {"followed", "after"},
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
  // Taxonomists use these words when they align their concepts.
  static const Synonyms of_sets{{"includes", "PPC"}, {"isincludedin", "PP"}, {"includedin", "PP"},
                                {"overlaps", "PO"},  {"disjoint", "DC"},     {"disjointfrom", "DC"},
                                {"congruent", "="}};
  static const Synonyms none;
  if (calculus.has_endpoints())
    return calculus.domain() == Domain::intervals ? interval_synonyms() : of_points;
  if (calculus.with_meaning("vague")) return of_partial_time;
  if (calculus.with_meaning("PPC")) return of_sets;
  return calculus.with_meaning("NTPP") ? of_regions : none;
}

Relation with_meanings(std::string_view meanings, const CalculusData& calculus) {
  Relation relation;
  for (const std::string_view meaning : split_words(meanings))
    relation.insert(calculus.with_meaning(meaning).value());
  return relation;
}

// Strips the namespace from "time:before", or from an IRI of OWL-Time or GeoSPARQL. Other vocabularies use
// these words in other senses, so their IRIs stay whole.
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

// A phrase as words, without the leading ones that only make it a sentence.
struct Gist {
  explicit Gist(std::string_view name) {
    for (const std::string_view sign : {"!", "¬"}) {
      if (!name.starts_with(sign)) continue;
      has_sign = true;
      name.remove_prefix(sign.size());
    }
    if (name.starts_with('-') || name.ends_with('-')) return;
    const std::string spaced = replaced(replaced(replaced(name, "_", " "), "-", " "), "’", "'");
    // A single letter keeps its case, since the case can change its meaning.
    for (const std::string_view word : split_words(spaced))
      words.push_back(word.size() == 1 ? std::string(word) : lower_case(word));
    PhraseCursor cursor(words);
    lead = cursor.take_lead();
    words.erase(words.begin(), words.begin() + static_cast<std::ptrdiff_t>(cursor.position()));
    if (has_sign && lead.is_negated) words.clear();
    lead.is_negated = lead.is_negated || has_sign;
  }

  Words words;
  Lead lead;
  bool has_sign = false;
};

// Reads a comparison such as "starts before", "ends before start" or "starts after the end of".
std::optional<Comparison> comparison_in(const Gist& gist) {
  PhraseCursor cursor(gist.words);
  const std::optional<Side> first = cursor.take_verb();
  const std::optional<Comparator> comparator = first ? cursor.take_comparator() : std::nullopt;
  if (!comparator) return std::nullopt;
  std::optional<Side> second = cursor.take_noun();
  if (!second) {
    cursor.take("the");
    second = cursor.take_verb();
  }
  const Comparison comparison{*first, *comparator, second.value_or(Side::whole), true, gist.lead.is_negated};
  const bool needs_second = is_among(gist.words.back(), "the when") || gist.words[1] == "as";
  return cursor.at_end() && is_well_formed(comparison) && (second || !needs_second)
             ? std::optional(comparison)
             : std::nullopt;
}

}  // namespace

bool is_ambiguous_capital(std::string_view name) {
  return name.size() == 1 && std::string_view("DMOSFP").find(name[0]) != std::string_view::npos;
}

bool is_negated(std::string_view name) {
  // A benchmark file has thousands of lists of symbols, which are too short to hold a "not".
  const bool is_symbol = (name.size() == 1 && name != "!") || (name.size() == 2 && is_letter(name.front()));
  return !is_symbol && Gist(name).lead.is_negated;
}

bool is_endpoint_verb(std::string_view word) { return side_of_verb(lower_case(word)).has_value(); }

std::span<const std::string_view> names_with_spaces() {
  static constexpr std::array<std::string_view, 23> names{"met by",
                                                          "overlapped by",
                                                          "started by",
                                                          "finished by",
                                                          "preceded by",
                                                          "followed by",
                                                          "begun by",
                                                          "ended by",
                                                          "included in",
                                                          "contained in",
                                                          "contained by",
                                                          "immediately before",
                                                          "immediately after",
                                                          "simultaneous with",
                                                          "equal to",
                                                          "earlier than",
                                                          "later than",
                                                          "prior to",
                                                          "apart from",
                                                          "disjoint from",
                                                          "shares time with",
                                                          "immediately precedes",
                                                          "immediately follows"};
  return names;
}

std::optional<Phrase> phrase_of(std::string_view name, const CalculusData& calculus, const NameStyle& style) {
  std::optional<Relation> relation = word_meaning(name, calculus, style);
  if (!relation && local_name(name) != name) relation = word_meaning(local_name(name), calculus, {});
  if (relation) return Phrase{*relation};
  const bool is_one_word = std::ranges::all_of(name, [](char c) { return is_letter(c) || is_digit(c); });
  if (is_one_word || local_name(name) != name || is_disputed_relation(name)) return std::nullopt;
  const Gist gist(name);
  const bool of_intervals = calculus.domain() == Domain::intervals;
  if (gist.words.empty() || (is_ambiguous_capital(gist.words.front()) && !style.capitals && of_intervals))
    return std::nullopt;
  const std::string rest = joined(gist.words, " ");
  relation = word_meaning(local_name(rest), calculus, style);
  if (const std::optional<Comparison> comparison =
          of_intervals && !relation ? comparison_in(gist) : std::nullopt)
    return Phrase{{}, {*comparison}};
  // In "does not meet", the relation is "meets".
  if (!relation && (gist.lead.is_negated || gist.lead.takes_bare_verb) && rest.size() >= 3)
    relation = word_meaning(third_person(rest), calculus, style);
  if (!relation && (gist.lead.has_words || gist.lead.is_negated))
    relation = word_meaning("is " + rest, calculus, style);
  if (!relation) return std::nullopt;
  return Phrase{gist.lead.is_negated ? calculus.universal() - *relation : *relation};
}

std::optional<Relation> meaning_of(std::string_view name, const CalculusData& calculus,
                                   const NameStyle& style) {
  const std::optional<Phrase> phrase = phrase_of(name, calculus, style);
  return phrase ? std::optional(phrase->relation(calculus)) : std::nullopt;
}

std::string suggest_relation(std::string_view name, const CalculusData& calculus) {
  if (is_disputed_relation(name))
    return "; tools disagree on its meaning, so write 'starts with' or 'ends with' to compare like "
           "endpoints, or else met-by or meets";
  const std::string typed = folded(name);
  // A word in -ed gets no hint, since "contained" is close to "contains" but means its converse.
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

Phrase phrase_named(std::string_view name, const CalculusData& calculus, const NameStyle& style) {
  const std::optional<Phrase> phrase = phrase_of(name, calculus, style);
  if (!phrase) {
    std::string hint = suggest_relation(name, calculus);
    constexpr unsigned most_listed = 16;
    if (hint.empty() && calculus.size() <= most_listed)
      hint = "; it has " + printable(joined(calculus.printed_names(calculus.universal()), " "));
    throw Error(fmt::format("unknown relation {} in the calculus {}{}", in_quotes(name),
                            printable(calculus.name()), hint));
  }
  if (calculus.domain() != Domain::intervals || !is_ambiguous_capital(name) || style.capitals ||
      style.is_dense)
    return *phrase;
  const BaseRelationInfo& base = calculus.base(phrase->named.first());
  throw Error(advised({},
                      fmt::format("'{}' is {} in qualreas and SparQ, but {} in Alspaugh's notation; ", name,
                                  base.printed_name, calculus.base(base.converse).printed_name),
                      advice::choose_the_capitals));
}

bool is_disputed_relation(std::string_view name) {
  return name.find(' ') == std::string_view::npos &&
         is_among(folded(name), "beginson begunon endson endedon");
}

}  // namespace qcn
