#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/input/whole_text.hpp"

namespace qcn {

struct DotToken {
  std::string_view text;  // empty for the token that marks the end
  std::size_t offset;

  // Is the token a word, a number, or text in quotes or angle brackets?
  [[nodiscard]] bool is_id() const;
  // The token's text without its quotes. For HTML, it is the text between the tags.
  [[nodiscard]] std::string value() const;
};

// The tokens of the text, without comments. Throws an Error, with line and column, for a token that is not
// closed.
std::vector<DotToken> dot_tokens(const WholeText& whole);

}  // namespace qcn
