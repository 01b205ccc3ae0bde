#pragma once

#include "base/errors/stop.hpp"
#include "qcn/cluster.hpp"

namespace qcn {

// The loop that a helping process runs. It ends only by throwing Stopped, or what the channel throws.
[[noreturn]] void serve_subproblems(Channel& channel, const Stop& stop);

}  // namespace qcn
