#pragma once

#include "qcn/network.hpp"

namespace qcn {

// Throws an Error if a file's header claims far more variables than its constraints can mention. Whatever
// lists all the variables calls this first, so that a tiny file cannot fill the memory.
void require_listable(const Network& network);

}  // namespace qcn
