#include "base/input/whole_text.hpp"

#include <algorithm>

#include "base/text/unicode.hpp"

namespace qcn {

void WholeText::append_line(const LineReader& lines) {
  if (line_starts_.empty())
    std::tie(first_line_, first_offset_) = std::pair(lines.line_number(), lines.span().begin);
  line_starts_.push_back(text_.size());
  text_.append(lines.line()).append("\n");
}

WholeText WholeText::of_line(const LineReader& lines) {
  WholeText text(lines.name());
  text.append_line(lines);
  return text;
}

WholeText::WholeText(LineReader& lines) : name_(lines.name()) {
  while (lines.next()) append_line(lines);
  if (text_.find_first_not_of(" \t\n") == std::string::npos)
    throw EmptyInput({name_, 1, 1}, "the file is empty");
}

std::size_t WholeText::line_at(std::size_t offset) const {
  return first_line_ +
         static_cast<std::size_t>(std::ranges::upper_bound(line_starts_, offset) - line_starts_.begin()) - 1;
}

Location WholeText::locate(std::size_t offset) const {
  constexpr std::size_t farthest_counted =
      4096;  // a document on one line would otherwise take quadratic time
  const std::size_t line = line_at(offset);
  const std::size_t start = line_starts_[line - first_line_];
  const std::string_view before = std::string_view(text_).substr(start, offset - start);
  return {name_, line, (before.size() > farthest_counted ? before.size() : count_characters(before)) + 1};
}

}  // namespace qcn
