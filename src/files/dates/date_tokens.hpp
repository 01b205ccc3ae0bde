#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace qcn::calendar {

enum class Era { unstated, before_christ, anno_domini };

struct DateToken {
  enum class Kind { number, ordinal, month, other };

  Kind kind;
  std::string_view text;
  std::int64_t value = 0;
  Era era = Era::unstated;  // for a number: the era written before or after it
};

// The text in lower case, with one spelling for each era, and with "to" for the dashes that only a range has.
std::string normalised_date(std::string_view text);

// The numbers, words and marks of a normalised text. Those that say nothing are left out: spaces, commas, a
// weekday, "the" and "of".
std::vector<DateToken> date_tokens(std::string_view text);

}  // namespace qcn::calendar
