#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace qcn {

struct Character {
  char32_t code;
  std::size_t length;  // in bytes
};

constexpr bool is_continuation_byte(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }

constexpr bool is_ascii(char byte) { return static_cast<unsigned char>(byte) < 0x80; }

// Nothing when the text does not start with valid UTF-8.
std::optional<Character> first_character(std::string_view text);

bool is_utf8(std::string_view text);
std::size_t count_characters(std::string_view utf8);
void append_utf8(std::string& text, char32_t code);

// Normalization Form C, in which a letter with its accent has one spelling.
std::string composed(std::string_view utf8);

// Lower case in any script.
std::string case_folded(std::string_view utf8);

// Exotic spaces become plain ones, and invisible marks that pasting leaves behind go.
std::string with_plain_spaces(std::string_view utf8);

}  // namespace qcn
