#pragma once

#include <string>

#include "qcn/close.hpp"

namespace qcn {

// The script element from which page.js says what may hold between two variables. It has each distinct answer
// once, and for each ordered pair of variables the number of its answer. `minimal` has witnessed relations.
std::string pair_data(const CloseResult& minimal);

}  // namespace qcn
