#include "base/text/unicode.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstdlib>
#include <memory>

namespace qcn {
namespace {

bool is_exotic_space(char32_t code) {
  return code == 0xA0 || (code >= 0x2000 && code <= 0x200A) || code == 0x202F || code == 0x205F ||
         code == 0x3000;
}

// Zero-width joiners do not count, since they are part of the spelling in several scripts.
bool is_invisible(char32_t code) {
  return code == 0xAD || code == 0x200B || code == 0x200E || code == 0x200F || code == 0x2060 ||
         code == 0xFEFF;
}

}  // namespace

std::optional<Character> first_character(std::string_view text) {
  if (text.empty()) return std::nullopt;
  const auto lead = static_cast<unsigned char>(text.front());
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length == 0) return Character{lead, 1};
  if (length == 1 || length > 4 || length > text.size()) return std::nullopt;
  char32_t code = lead & (0x7FU >> length);
  for (const char byte : text.substr(1, length - 1)) {
    if (!is_continuation_byte(byte)) return std::nullopt;
    code = code << 6U | (static_cast<unsigned char>(byte) & 0x3FU);
  }
  constexpr std::array<char32_t, 5> least_of_length{0, 0, 0x80, 0x800, 0x10000};
  const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
  if (code < least_of_length[length] || surrogate || code > 0x10FFFF) return std::nullopt;
  return Character{code, length};
}

bool is_utf8(std::string_view text) {
  while (const auto character = first_character(text)) text.remove_prefix(character->length);
  return text.empty();
}

std::size_t count_characters(std::string_view utf8) {
  return utf8.size() - static_cast<std::size_t>(std::ranges::count_if(utf8, is_continuation_byte));
}

void append_utf8(std::string& text, char32_t code) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  unsigned trailing = 1;
  if (code >= 0x800) trailing = code < 0x10000 ? 2 : 3;
  text += static_cast<char>((0xFF80U >> trailing & 0xFFU) | code >> (6 * trailing));
  while (trailing-- > 0) text += static_cast<char>(0x80U | (code >> (6 * trailing) & 0x3FU));
}

std::string composed(std::string_view utf8) {
  const std::string terminated(utf8);
  if (std::ranges::all_of(utf8, is_ascii) || terminated.find('\0') != std::string::npos || !is_utf8(utf8))
    return terminated;
  const std::unique_ptr<void, void (*)(void*)> result(
      utf8proc_NFC(static_cast<const utf8proc_uint8_t*>(static_cast<const void*>(terminated.c_str()))),
      std::free);
  if (!result) throw std::bad_alloc();
  return static_cast<const char*>(result.get());
}

std::string case_folded(std::string_view utf8) {
  std::string lower;
  while (const auto character = first_character(utf8)) {
    append_utf8(lower,
                static_cast<char32_t>(utf8proc_tolower(static_cast<utf8proc_int32_t>(character->code))));
    utf8.remove_prefix(character->length);
  }
  return lower;
}

std::string with_plain_spaces(std::string_view utf8) {
  std::string plain;
  while (const auto character = first_character(utf8)) {
    if (is_exotic_space(character->code)) {
      plain += ' ';
    } else if (!is_invisible(character->code)) {
      plain += utf8.substr(0, character->length);
    }
    utf8.remove_prefix(character->length);
  }
  return plain;
}

}  // namespace qcn
