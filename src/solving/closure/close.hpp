#pragma once

#include <optional>

#include "solving/closure/embedding.hpp"

namespace qcn {

// The closed labels on G, of which the universal ones may be left out, or nothing if one becomes empty. No
// given label may be empty.
std::optional<LabelledGraph> close_graph(const LabelledGraph& network, GraphKind kind, const Stop& stop = {});

}  // namespace qcn
