#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "base/errors/error.hpp"
#include "base/input/byte_source.hpp"

namespace qcn {

constexpr std::size_t max_line_bytes = std::size_t{256} << 20U;

// A part of an input. The offsets count the bytes of the lines as a LineReader gives them, and one byte for
// each line end.
struct ByteRange {
  std::size_t begin = 0;
  std::size_t end = 0;

  auto operator<=>(const ByteRange&) const = default;
};

class Notices;
class Transcoder;

// The one place where input is decoded. Whatever the encoding and the line ends, lines come out as UTF-8
// with plain spaces. The fences that Markdown puts around a file count as blank lines. It streams: only the
// current piece of the input is in memory.
class LineReader {
 public:
  // If `encoding` is empty, the bytes decide it. `notices` must outlive this reader.
  explicit LineReader(ByteSource source, Notices* notices = nullptr, const std::string& encoding = "");

  // Moves to the next line; false at the end of the input.
  bool next();
  // As next(), passing over blank lines and those that start with '#'.
  bool next_content();
  // Makes the next move stay on the current line.
  void repeat() { repeating_ = true; }

  // A reader that looks ahead at the next 64 KiB of lines. This reader stays where it is.
  LineReader ahead();
  // A reader of the whole input from its start, that gives no notices. The source must have an `again`.
  [[nodiscard]] LineReader again() const;

  // The current line. The view is valid until the next move.
  [[nodiscard]] std::string_view line() const { return line_; }
  [[nodiscard]] std::size_t line_number() const { return line_number_; }
  [[nodiscard]] const std::string& name() const { return source_.name; }

  // Was a line not UTF-8, so that its code page had to be guessed?
  [[nodiscard]] bool has_guessed() const { return told_of_code_page_; }
  // The bytes of the current line, with its line end.
  [[nodiscard]] ByteRange span() const { return {offset_, next_offset_}; }

  // `part` must be a view into line().
  [[nodiscard]] Location locate(std::string_view part) const;
  [[noreturn]] void fail(std::string_view part, const std::string& message) const;
  // The place of the current line as a whole, with no column.
  [[nodiscard]] Location place() const { return {name(), line_number_}; }

 private:
  bool refill();
  void decode_line();
  void blank_out_fence();

  std::function<ByteSource()> again_;
  std::string encoding_;  // as it was named
  ByteSource source_;
  Notices* notices_;
  std::optional<std::string> declared_code_page_;
  std::shared_ptr<Transcoder> code_page_;  // once a line needs it
  std::string buffer_;
  std::size_t position_ = 0;
  std::string decoded_;
  std::string_view line_;
  std::size_t line_number_ = 0;
  std::size_t offset_ = 0;
  std::size_t next_offset_ = 0;
  std::optional<bool> is_fenced_;  // known at the first line that is not blank
  bool after_carriage_return_ = false;
  bool repeating_ = false;
  bool ended_ = false;
  bool told_of_code_page_ = false;
};

}  // namespace qcn
