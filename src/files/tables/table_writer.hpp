#pragma once

#include <string>

#include "model/network/network.hpp"

namespace qcn {

// Would all the names read back the same? Reading changes exotic spaces and line ends, even within a name.
bool csv_holds_names(const NetworkData& network);

// With a `document`, the table has a column for it. It also has a column for the calculus, unless that is
// Allen's.
std::string to_csv(const NetworkData& network, std::string_view separator, const std::string& document,
                   bool has_header);

}  // namespace qcn
