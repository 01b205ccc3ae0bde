#include "files/typed/amounts.hpp"

#include <algorithm>
#include <vector>

#include "base/text/text.hpp"

namespace qcn {
namespace {

bool is_spelled_unit(std::string_view word) {
  return is_plural_unit(word) ||
         is_among(word, "second minute hour day night week fortnight month year decade century generation");
}

bool is_unit(std::string_view word) {
  return is_spelled_unit(word) || is_among(word, "s sec m min h hr d w wk mo y yr");
}

// The length of the figure that starts the word, such as "3", "1.5", "2-3" or "-40". It is 0 if there is
// none.
std::size_t length_of_figure(std::string_view word) {
  const std::size_t length = std::min(word.find_first_not_of("0123456789.,-+~/"), word.size());
  return std::ranges::any_of(word.substr(0, length), is_digit) ? length : 0;
}

bool is_number_word(std::string_view word) {
  return is_among(word.substr(0, word.find('-')),
                  "a an one two three four five six seven eight nine ten eleven twelve thirteen fourteen "
                  "fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy "
                  "eighty ninety hundred thousand half couple few several some many");
}

// True for "40min", "1h30" and ISO 8601's "pt2h".
bool is_amount_in_one_word(std::string_view word) {
  if (word.size() > 2 && word.front() == 'p' && is_letter(word.back()) &&
      (is_digit(word[1]) || (word[1] == 't' && is_digit(word[2]))))
    return word.find_first_not_of("0123456789.ymwdths", 1) == std::string_view::npos;
  const std::size_t figure = length_of_figure(word);
  const std::string_view unit(word.begin() + figure,
                              std::ranges::find_if_not(word.substr(figure), is_letter));
  // "1790s" is a decade, so "s" means seconds only after a short figure.
  const std::string_view rest = word.substr(figure + unit.size());
  return figure > 0 && is_unit(unit) && !(unit == "s" && figure > 2) &&
         (rest.empty() || parse_unsigned(rest) || (rest.size() < 8 && is_amount_in_one_word(rest)));
}

}  // namespace

bool is_plural_unit(std::string_view word) {
  return word.ends_with('s') && is_among(word,
                                         "seconds secs minutes mins hours hrs days nights weeks wks months "
                                         "years yrs decades centuries generations");
}

std::size_t length_of_amount(std::span<const std::string> words) {
  if (words.empty()) return 0;
  if (is_amount_in_one_word(words[0])) return 1;
  if (words.size() < 2) return 0;
  if (length_of_figure(words[0]) == words[0].size() && !words[0].empty()) return is_unit(words[1]) ? 2 : 0;
  return is_spelled_unit(words[1]) && is_number_word(words[0]) ? 2 : 0;
}

bool is_amount(std::string_view name) {
  std::vector<std::string> words;
  for (const std::string_view word : split_words(name)) words.push_back(lower_case(word));
  return !words.empty() && length_of_amount(words) == words.size();
}

}  // namespace qcn
