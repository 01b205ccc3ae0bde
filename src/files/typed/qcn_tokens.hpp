#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/input/line_reader.hpp"
#include "base/text/qcn_spelling.hpp"

namespace qcn {

struct QcnToken {
  enum class Kind { word, quoted, alternatives, attributes };

  Kind kind;
  std::string_view source;  // with its quotes or brackets
  std::string value;        // of a word or a quoted name

  [[nodiscard]] bool is_name() const { return kind == Kind::word || kind == Kind::quoted; }
  [[nodiscard]] std::string_view inside_brackets() const { return source.substr(1, source.size() - 2); }
};

// Splits a part of the current line, up to any comment. Each of `punctuation` is a word by itself.
std::vector<QcnToken> split_qcn_tokens(std::string_view text, const LineReader& lines,
                                       std::string_view punctuation = "");

// Makes one token of each date of several words, such as "@15 March 44 BC". If a date ends the line, this
// also takes off the mark that ends the sentence.
void join_dates(std::vector<QcnToken>& tokens);

}  // namespace qcn
