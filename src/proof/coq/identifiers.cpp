#include "proof/coq/identifiers.hpp"

#include <algorithm>
#include <array>

#include "base/text/text.hpp"
#include "base/text/unicode.hpp"

namespace qcn::coq {
namespace {

// Coq has its own table of letters, so this accepts only those surely in it: Latin, Greek, Cyrillic, kana and
// Chinese.
bool is_coq_letter(char32_t code) {
  constexpr std::array<std::pair<char32_t, char32_t>, 11> ranges{{{'A', 'Z'},
                                                                  {'a', 'z'},
                                                                  {0xC0, 0xD6},
                                                                  {0xD8, 0xF6},
                                                                  {0xF8, 0x17F},
                                                                  {0x391, 0x3A1},
                                                                  {0x3A3, 0x3CE},
                                                                  {0x400, 0x45F},
                                                                  {0x3041, 0x3096},
                                                                  {0x30A1, 0x30FA},
                                                                  {0x4E00, 0x9FA5}}};
  return std::ranges::any_of(ranges,
                             [&](const auto& range) { return range.first <= code && code <= range.second; });
}

}  // namespace

std::string Identifiers::make(std::string_view name) {
  constexpr std::size_t longest = 60;
  std::string stem;
  while (const auto character = first_character(name)) {
    if (stem.size() >= longest) break;
    if (is_coq_letter(character->code) || is_digit(name.front())) {
      stem += name.substr(0, character->length);
    } else if (!stem.empty() && stem.back() != '_') {
      stem += '_';
    }
    name.remove_prefix(character->length);
  }
  if (stem.ends_with('_')) stem.pop_back();
  if (stem.empty() || is_digit(stem.front())) stem.insert(0, "v");
  for (std::string number; !taken_.insert(stem += number).second;)
    number = "_" + std::to_string(taken_.size());
  return stem + mark_;
}

std::string comment(std::string_view text) {
  // Within a comment, Coq still pairs up quotes and the marks of comments.
  return "(* " + replaced(replaced(replaced(printable(text), "\"", "''"), "(*", "( *"), "*)", "* )") + " *)";
}

}  // namespace qcn::coq
