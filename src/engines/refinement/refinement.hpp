#pragma once

// Sioutis and Wolter, "Dynamic Branching in Qualitative Constraint-based Reasoning via Counting Local
// Models". Algorithm 1 is in search.hpp, 2 in selection.hpp, 3 in local_models.hpp and 4 in oracle.hpp.

#include <cstdint>
#include <limits>
#include <string>

#include "closure/embedding.hpp"

namespace qcn {

// Throws an Error if there is no such heuristic or class.
void require_known_names(const RefinementOptions& options, const CalculusData& calculus);

// Kept up as the search goes, so that it stays true when Stopped is thrown.
struct RefinementProgress {
  std::uint64_t node_limit = std::numeric_limits<std::uint64_t>::max();
  std::uint64_t nodes = 0;
  std::string heuristic;  // the one that ran, which random and oracle choose
};

// Has the network a closed scenario? If so and `scenario` is given, it receives the labels of G, which are
// base relations on the network's own edges, and on all edges unless the calculus has endpoints. No label of
// `network` may be empty.
bool refine(const LabelledGraph& network, const RefinementOptions& options, const Stop& stop,
            RefinementProgress& progress, LabelledGraph* scenario = nullptr, KernelChoice kernel = {});

}  // namespace qcn
