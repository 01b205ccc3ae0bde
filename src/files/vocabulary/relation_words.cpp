#include "files/vocabulary/relation_words.hpp"

#include <algorithm>
#include <array>

#include "base/text/text.hpp"
#include "base/text/unicode.hpp"
#include "files/vocabulary/relation_names.hpp"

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
  if (plain == "interval" || plain == "not") return true;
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

std::vector<RelationWord> split_relation_words(std::string_view text, bool names_have_commas) {
  constexpr std::size_t longest_usual_list = 13;  // all of Allen's relations
  std::vector<RelationWord> pieces;
  pieces.reserve(longest_usual_list);
  bool in_word = false;
  while (const auto character = first_character(text)) {
    const bool is_inner_comma =
        names_have_commas && in_word && character->code == ',' && text.size() > 1 && !is_space(text[1]);
    const bool separates = is_separator(character->code) && !is_inner_comma;
    if (!separates) {
      if (!in_word || character->code == '|') pieces.push_back({"", text});
      append_utf8(pieces.back().name, is_dash(character->code) ? '-' : character->code);
    }
    in_word = !separates && character->code != '|';
    text.remove_prefix(character->length);
  }
  std::vector<RelationWord> words;
  words.reserve(pieces.size());
  for (RelationWord& piece : pieces) {
    if (!words.empty() && continues_name(words.back().name, piece.name)) {
      words.back().name += " " + piece.name;
    } else {
      words.push_back(std::move(piece));
    }
  }
  return words;
}

bool run_on(const RelationWord& first, const RelationWord& second) {
  return !is_or_word(first.name) && !is_or_word(second.name) &&
         std::string_view(first.text.data(), second.text.data()).find(',') == std::string_view::npos;
}

void join_phrases(std::vector<RelationWord>& words,
                  const std::function<bool(const std::string&)>& is_phrase) {
  std::vector<RelationWord> result;
  std::string verb;  // of the last phrase
  for (std::size_t start = 0, end = 1; start < words.size(); start = end++) {
    RelationWord phrase = words[start];
    for (; end < words.size() && run_on(words[end - 1], words[end]); ++end)
      phrase.name += " " + words[end].name;
    if (!verb.empty() && !is_or_word(phrase.name) && is_phrase(verb + " " + phrase.name)) {
      result.push_back({verb + " " + phrase.name, phrase.text});
    } else if (end - start > 1 && is_phrase(phrase.name)) {
      verb = is_endpoint_verb(words[start].name) ? words[start].name : "";
      result.push_back(std::move(phrase));
    } else {
      result.insert(result.end(), words.begin() + std::ptrdiff_t(start), words.begin() + std::ptrdiff_t(end));
    }
  }
  words = std::move(result);
}

}  // namespace qcn
