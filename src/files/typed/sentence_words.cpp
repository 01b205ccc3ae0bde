#include "files/typed/sentence_words.hpp"

#include <algorithm>

#include "base/text/text.hpp"
#include "base/text/unicode.hpp"

namespace qcn {

bool is_capitalised(std::string_view word) {
  return word.size() > 1 && is_upper(word[0]) && is_lower(word[1]);
}

SentenceWords::SentenceWords(std::span<const QcnToken> all, bool hides_capitalised) : tokens(all) {
  lower.reserve(all.size());
  for (const QcnToken& token : all) {
    const bool is_hidden = token.kind != QcnToken::Kind::word || token.value.starts_with('@') ||
                           (hides_capitalised && !lower.empty() && is_capitalised(token.value));
    lower.push_back(is_hidden ? "" : lower_case(token.value));
    // Word processors change the hyphen of "met-by".
    if (!std::ranges::all_of(lower.back(), is_ascii))
      lower.back() = replaced(replaced(lower.back(), "–", "-"), "‑", "-");
    if (lower.back().size() > 1 && lower.back().ends_with(',')) lower.back().pop_back();
  }
}

std::string SentenceWords::name(TokenRange range) const {
  std::string text = tokens[range.begin].value;
  for (const QcnToken& token : tokens.subspan(range.begin + 1, range.size() - 1))
    text.append(" ").append(token.value);
  return text;
}

}  // namespace qcn
