#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/input/whole_text.hpp"

namespace qcn {

struct DotToken {
  std::string_view text;  // empty for the one that marks the end
  std::size_t offset;

  // A word, a number, or text in quotes or angle brackets.
  [[nodiscard]] bool is_id() const;
  // Without its quotes. Of HTML, the text between the tags.
  [[nodiscard]] std::string value() const;
};

// Without comments. Throws an Error, with line and column, for one that is not closed.
std::vector<DotToken> dot_tokens(const WholeText& whole);

}  // namespace qcn
