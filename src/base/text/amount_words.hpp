// Amounts as answers and files spell them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "base/text/exact.hpp"
#include "qcn/network.hpp"
#include "qcn/when.hpp"

namespace qcn {

constexpr std::int64_t seconds_in_a_mean_month = 2'629'746;

inline bool is_zero(const Amount& amount) { return amount.count == Decimal() && amount.months == Decimal(); }

Amount negated(const Amount& amount);

// The range of the opposite gap.
AmountRange negated(const AmountRange& range);

// The same gap, turned round if it has no least, since a text for a range always has one.
Gap with_a_least(Gap gap);

inline bool is_length(const Gap& gap) {
  return gap.from == gap.to && gap.from_endpoint == Endpoint::start && gap.to_endpoint == Endpoint::end;
}

inline std::string_view name_of(Endpoint endpoint) { return endpoint == Endpoint::start ? "start" : "end"; }
inline std::string_view verb_of(Endpoint endpoint) { return endpoint == Endpoint::start ? "starts" : "ends"; }

// "a lasts 40 minutes" or "b starts at least 2 days after a ends". The gap's names are taken as they stand.
std::string gap_sentence(const Gap& gap);

// The same bounds, in seconds from 1970.
AmountRange amounts_of(const Window& window);

}  // namespace qcn
