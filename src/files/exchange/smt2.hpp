#pragma once

#include <string>

#include "model/network/network.hpp"

namespace qcn {

// An interval or point network as SMT-LIB in QF_IDL, ending in (check-sat) and (reset).
// The assertions are named c1, c2, ... for unsatisfiable cores.
std::string to_smt2(const NetworkData& network);

}  // namespace qcn
