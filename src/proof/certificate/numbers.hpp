#pragma once

#include <array>
#include <charconv>
#include <cstdint>
#include <string>

namespace qcn::certificate {

// Appends a space and a number. Certificates are mostly numbers, so writing one spends most of its time here.
inline void append_number(std::string& text, std::int64_t number) {
  std::array<char, 24> digits{' '};
  text.append(digits.data(), static_cast<std::size_t>(
                                 std::to_chars(digits.data() + 1, digits.data() + digits.size(), number).ptr -
                                 digits.data()));
}

template <class... Numbers>
void append_numbers(std::string& text, Numbers... numbers) {
  (append_number(text, numbers), ...);
}

}  // namespace qcn::certificate
