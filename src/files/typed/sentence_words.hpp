#pragma once

#include <span>
#include <string>
#include <vector>

#include "files/typed/qcn_tokens.hpp"

namespace qcn {

// The tokens from `begin` up to `end`.
struct TokenRange {
  std::size_t begin = 0;
  std::size_t end = 0;

  [[nodiscard]] std::size_t size() const { return end - begin; }
  bool operator==(const TokenRange&) const = default;
};

// The tokens of a line, as the grammar of sentences sees them. The tokens must outlive this.
struct SentenceWords {
  // With `hides_capitalised`, a word such as "End" does not belong to the grammar, unless it starts the line.
  SentenceWords(std::span<const QcnToken> all, bool hides_capitalised);

  // The text of these tokens as it was typed.
  [[nodiscard]] std::string_view source(TokenRange range) const {
    return {tokens[range.begin].source.begin(), tokens[range.end - 1].source.end()};
  }
  [[nodiscard]] std::string name(TokenRange range) const;

  std::span<const QcnToken> tokens;
  // Each token in lower case, without a comma after it. It is empty for a token that can be no word of the
  // grammar.
  std::vector<std::string> lower;
};

// Does the word start with a capital and then a small letter?
bool is_capitalised(std::string_view word);

}  // namespace qcn
