#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "support/byte_source.hpp"
#include "support/error.hpp"

namespace qcn {

constexpr std::size_t max_line_bytes = std::size_t{256} << 20U;

// The one place where input is decoded. Whatever the encoding and the line ends, lines come out as UTF-8
// with plain spaces. It streams: only the current piece of the input is in memory.
class LineReader {
 public:
  explicit LineReader(ByteSource source, Notify notify = {});

  // Moves to the next line; false at the end of the input.
  bool next();
  // As next(), passing over blank lines and those that start with '#'.
  bool next_content();
  // Makes the next move stay on the current line.
  void repeat() { repeating_ = true; }

  // Some of the raw input after the current line: at least `size` bytes, unless it ends sooner.
  std::string_view peek(std::size_t size);

  // Valid until the next move.
  [[nodiscard]] std::string_view line() const { return line_; }
  [[nodiscard]] std::size_t line_number() const { return line_number_; }
  [[nodiscard]] const std::string& name() const { return source_.name; }

  // `part` must be a view into line().
  [[nodiscard]] Location locate(std::string_view part) const;
  [[noreturn]] void fail(std::string_view part, const std::string& message) const;
  void notice(const std::string& message) const;

 private:
  bool refill();
  void decode_line();

  ByteSource source_;
  Notify notify_;
  std::string buffer_;
  std::size_t position_ = 0;
  std::string decoded_;
  std::string_view line_;
  std::size_t line_number_ = 0;
  bool after_carriage_return_ = false;
  bool repeating_ = false;
  bool ended_ = false;
  bool told_of_code_page_ = false;
};

}  // namespace qcn
