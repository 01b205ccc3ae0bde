#pragma once

#include <string>

#include "model/network/network.hpp"

namespace qcn {

// Reading changes exotic spaces and line ends, also within a name.
bool csv_holds_names(const NetworkData& network);

// With a `document`, the table has a column for it. The calculus has one unless it is Allen's.
std::string to_csv(const NetworkData& network, std::string_view separator, const std::string& document,
                   bool has_header);

}  // namespace qcn
