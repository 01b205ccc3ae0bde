#pragma once

#include <optional>

#include "closure/embedding.hpp"

namespace qcn {

// The closed labels on every edge of G, or nothing if one becomes empty. No given label may be empty.
std::optional<LabelledGraph> close_graph(const LabelledGraph& network, GraphKind kind, const Stop& stop = {});

}  // namespace qcn
