#pragma once

#include <iconv.h>

#include <optional>
#include <string_view>

#include "base/input/byte_source.hpp"
#include "base/text/unicode.hpp"

namespace qcn {

// From one encoding to UTF-8, by iconv.
class Transcoder {
 public:
  // Throws an Error if the system does not know the name.
  explicit Transcoder(const std::string& encoding);
  Transcoder(const Transcoder&) = delete;
  Transcoder& operator=(const Transcoder&) = delete;
  ~Transcoder();

  static bool knows(const std::string& encoding);

  // Moves characters from the start of `bytes` to `utf8`, until the bytes end, a character is cut short or
  // `most` bytes are taken. Returns false if it met a character that is not valid.
  bool convert(std::string_view& bytes, std::string& utf8, std::size_t most = std::string_view::npos);
  // Some code pages hold a letter back in case an accent follows. Call this at the end of a text to get that
  // letter.
  void flush(std::string& utf8);

  // Takes the first character. A byte that starts no character is read as Latin-1.
  std::string take_character(std::string_view& bytes);
  // Converts all the bytes. Here too, a byte that starts no character is read as Latin-1.
  std::string lenient(std::string_view bytes);

 private:
  [[nodiscard]] bool holds_letters_back();
  std::string take_with_accents(std::string_view& bytes);

  iconv_t converter_;
  bool holds_letters_back_;
};

// The encoding of an input that begins with `start`: what a byte-order mark says, else `named`, else UTF-16
// if the zero bytes show it. Otherwise it is empty, and each line is read as UTF-8 or else in a code page.
std::string encoding_of(std::string_view start, const std::string& named);
// The encoding that an XML declaration at the start names, if it is a code page.
std::optional<std::string> declared_code_page(std::string_view start);
constexpr const char* usual_code_page = "Windows-1252";

// The same input as UTF-8. Throws an Error, with the line, where it is not valid in that encoding.
ByteSource as_utf8(ByteSource source, const std::string& encoding);

}  // namespace qcn
