#include "vocabulary/relation_words.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "support/advice.hpp"
#include "support/text.hpp"
#include "support/unicode.hpp"

namespace qcn {
namespace {

bool is_separator(char32_t code) {
  return code == ' ' || code == '\t' || code == ',' || code == '"' || code == U'“' || code == U'”';
}

// Word processors turn the hyphen of "met-by" into these.
bool is_dash(char32_t code) { return code >= 0x2010 && code <= 0x2014; }

bool continues_name(std::string_view start, std::string_view word) {
  constexpr std::array<std::string_view, 5> participles{"met", "overlapped", "started", "finished",
                                                        "preceded"};
  const std::string plain = folded(start);
  if (plain == "interval") return true;
  return lower_case(word) == "by" &&
         std::ranges::any_of(participles, [&](auto each) { return plain.ends_with(each); });
}

}  // namespace

std::string_view without_brackets(std::string_view text) {
  text = trimmed(text);
  const bool bracketed =
      (text.starts_with('{') && text.ends_with('}')) || (text.starts_with('(') && text.ends_with(')'));
  return bracketed ? text.substr(1, text.size() - 2) : text;
}

bool is_or_word(std::string_view name) { return name == "|" || lower_case(name) == "or"; }

std::vector<RelationWord> split_relation_words(std::string_view text) {
  std::vector<RelationWord> pieces;
  bool in_word = false;
  while (const auto character = first_character(text)) {
    const bool separates = is_separator(character->code);
    if (!separates) {
      if (!in_word || character->code == '|') pieces.push_back({"", text});
      append_utf8(pieces.back().name, is_dash(character->code) ? '-' : character->code);
    }
    in_word = !separates && character->code != '|';
    text.remove_prefix(character->length);
  }
  std::vector<RelationWord> words;
  for (RelationWord& piece : pieces) {
    if (!words.empty() && continues_name(words.back().name, piece.name)) {
      words.back().name += " " + piece.name;
    } else {
      words.push_back(std::move(piece));
    }
  }
  return words;
}

bool is_ambiguous_capital(std::string_view name) {
  return name.size() == 1 && std::string_view("DMOSFP").find(name[0]) != std::string_view::npos;
}

bool is_relation_name(std::string_view name, const CalculusData& calculus) {
  return calculus.find(name) || (calculus.has_endpoints() && lower_case(name) == "vague");
}

Relation relation_named(std::string_view name, const CalculusData& calculus,
                        std::optional<Capitals> capitals) {
  const std::optional<BaseRelation> base = calculus.find(name);
  if (!base && is_relation_name(name, calculus)) return calculus.universal();
  if (!base) {
    std::string hint = did_you_mean(name, calculus.known_names());
    if (hint.empty() && calculus.is_narrow())
      hint = "; it has " + printable(joined(calculus.printed_names(calculus.universal()), " "));
    throw Error(fmt::format("unknown relation {} in the calculus {}{}", in_quotes(name),
                            printable(calculus.name()), hint));
  }
  if (calculus.domain() != Domain::intervals || !is_ambiguous_capital(name)) return Relation::only(*base);
  const BaseRelation converse = calculus.base(*base).converse;
  if (capitals) return Relation::only(capitals == Capitals::upper ? *base : converse);
  throw Error(fmt::format("'{}' is {} in qualreas and SparQ, but {} in Alspaugh's notation; {}", name,
                          calculus.base(*base).printed_name, calculus.base(converse).printed_name,
                          advice::choose_the_capitals));
}

}  // namespace qcn
