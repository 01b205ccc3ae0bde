#pragma once

#include "model/network/network.hpp"

namespace qcn {

// Makes the variable of this name the date that the name spells, and adds it if it is new. Throws an Error,
// with no place, if the name is no date or the calculus is not Allen's.
Variable declare_date(NetworkData& network, std::string_view name);

}  // namespace qcn
