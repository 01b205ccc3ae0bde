#pragma once

#include <string>
#include <vector>

#include "support/line_reader.hpp"

namespace qcn {

// The rest of an input in one string, for the parsers that do not go by lines.
class WholeText {
 public:
  // Throws an Error if there is nothing but space.
  explicit WholeText(LineReader& lines);

  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] std::size_t line_at(std::size_t offset) const;
  [[nodiscard]] Location locate(std::size_t offset) const;

 private:
  std::string name_;
  std::string text_;
  std::size_t first_line_ = 1;
  std::vector<std::size_t> line_starts_;
};

}  // namespace qcn
