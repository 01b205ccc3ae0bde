#include "formats/sentences.hpp"

#include <algorithm>
#include <span>

namespace qcn {
namespace {

using Tokens = std::span<const QcnToken>;
using Kind = QcnToken::Kind;

bool may_change_the_relation(const std::string& word) {
  const std::string lower = lower_case(word);
  return (lower.ends_with("ly") && lower.size() > 5 && lower == word &&
          !is_among(lower, "family assembly supply")) ||
         lower.ends_with("n't") || lower.find_first_of("=,;|") != std::string::npos || lower.ends_with('.') ||
         lower.ends_with('?') ||
         is_among(lower,
                  "not no never nor neither either and or but if unless because then than when while until "
                  "since is was are were be been "
                  "must may might can cannot should could would will does did just right long well soon "
                  "always sometimes only maybe "
                  "perhaps almost hard weight group with within by at minutes hours days weeks months years");
}

std::optional<std::string> name_from(Tokens tokens) {
  if (tokens.size() == 1) return tokens[0].is_name() ? std::optional(tokens[0].value) : std::nullopt;
  std::vector<std::string> words;
  for (const QcnToken& token : tokens) {
    if (token.kind != Kind::word || may_change_the_relation(token.value)) return std::nullopt;
    words.push_back(token.value);
  }
  return joined(words, " ");
}

std::string_view source_of(Tokens tokens) {
  return {tokens.front().source.begin(), tokens.back().source.end()};
}

// One phrase, or alternatives with a mark between each two.
bool is_relation(Tokens tokens, const Vocabulary& vocabulary) {
  const std::string_view text = source_of(tokens);
  if (std::ranges::any_of(tokens, [](const QcnToken& token) {
        return token.kind == Kind::quoted || token.kind == Kind::attributes;
      }))
    return false;
  if (tokens.back().kind == Kind::alternatives) {
    if (tokens.size() == 1) return true;
    const std::string negation = std::string(source_of(tokens.first(tokens.size() - 1))) + " any";
    return is_negated(negation) && vocabulary.knows(negation);
  }
  std::vector<RelationWord> words = split_relation_words(text);
  join_phrases(words, [&](const std::string& phrase) { return vocabulary.knows(phrase); });
  const bool is_unmarked = std::ranges::adjacent_find(words, run_on) != words.end();
  return !words.empty() && !is_unmarked && !is_or_word(words.front().name) &&
         !is_or_word(words.back().name) && !is_among(text, "a i v ii any none unknown") &&
         vocabulary.knows_all(text);
}

}  // namespace

std::vector<Sentence> readings_of(const std::vector<QcnToken>& tokens, const Vocabulary& vocabulary) {
  constexpr std::size_t most_tokens = 24;
  std::vector<Sentence> readings;
  const Tokens all = tokens;
  for (std::size_t start = 1; all.size() <= most_tokens && start + 1 < all.size(); ++start) {
    const std::optional<std::string> from = name_from(all.first(start));
    // The longest relation from each start, so that "starts before" is not "starts".
    for (std::size_t end = all.size() - 1; from && end > start; --end) {
      const Tokens relation = all.subspan(start, end - start);
      if (!is_relation(relation, vocabulary)) continue;
      // "a ends before b starts"
      const bool names_two_endpoints =
          end + 1 < all.size() && all.back().kind == Kind::word && is_endpoint_verb(all.back().value);
      Sentence reading{*from, std::string(source_of(relation)), "", source_of(relation)};
      if (names_two_endpoints) reading.relation += " " + all.back().value;
      const Tokens second = all.subspan(end, all.size() - end - (names_two_endpoints ? 1 : 0));
      const std::optional<std::string> to = name_from(second);
      if (to && (!names_two_endpoints || vocabulary.knows(reading.relation))) {
        reading.to = *to;
        reading.has_unquoted_spaces = start > 1 || second.size() > 1;
        readings.push_back(std::move(reading));
      }
      start = end - 1;  // a part of this relation is no other reading
      break;
    }
  }
  return readings;
}

}  // namespace qcn
