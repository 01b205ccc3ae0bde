#pragma once

#include <string>

#include "files/vocabulary/vocabulary.hpp"

namespace qcn {

// What can be said of a file's gaps only once its dates and instants are known.

// Throws an Error if a gap leaves an endpoint unnamed where that has two readings.
void settle_open_gaps(NetworkData& network, const TimeMarks& marks, const std::string& file);

// For a network that has dates, or is about to. Throws an Error at the first amount with no unit.
void refuse_bare_numbers(const NetworkData& network, const std::string& file);

// Gives a notice if months are only ranges of days in this network, or count from a day that some lack.
void tell_of_rough_months(const NetworkData& network, const std::string& file, Notices& notices);

}  // namespace qcn
