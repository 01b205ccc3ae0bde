#pragma once

#include <optional>
#include <string>

#include "closure/embedding.hpp"
#include "network/answer.hpp"

namespace qcn {

// Here `closed` says only that no label became empty, which does not prove consistency.
struct CloseResult : Answer {
  // Equivalent to the input. Closed: each pair of the graph that is not universal. Inconsistent: one empty
  // constraint. Unknown: the input.
  NetworkData network;
};

CloseResult close_network(const NetworkData& network, GraphKind graph, const Stop& stop = {});

// The minimal network, with solve's verdict. If stopped, it still has relations that were not yet ruled out.
CloseResult minimise_network(const NetworkData& network, const Stop& stop = {});

}  // namespace qcn
