#pragma once

#include <string>
#include <vector>

#include "base/input/line_reader.hpp"

namespace qcn {

// The rest of an input in one string, for the parsers that do not go by lines.
class WholeText {
 public:
  // Throws an Error if there is nothing but space.
  explicit WholeText(LineReader& lines);
  // Makes a text of just the current line.
  static WholeText of_line(const LineReader& lines);

  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] std::size_t line_at(std::size_t offset) const;
  [[nodiscard]] Location locate(std::size_t offset) const;
  [[nodiscard]] std::size_t start_of_line(std::size_t line) const { return line_starts_[line - first_line_]; }
  // Turns offsets in text() into offsets from the start of the input.
  [[nodiscard]] ByteRange span(std::size_t begin, std::size_t end) const {
    return {first_offset_ + begin, first_offset_ + end};
  }

 private:
  explicit WholeText(std::string name) : name_(std::move(name)) {}
  void append_line(const LineReader& lines);

  std::string name_;
  std::string text_;
  std::size_t first_line_ = 1;
  std::size_t first_offset_ = 0;
  std::vector<std::size_t> line_starts_;
};

}  // namespace qcn
