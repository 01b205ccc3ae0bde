#pragma once

#include <optional>

#include "problem/labelled_graph.hpp"
#include "support/stop.hpp"

namespace qcn {

// ◇G-consistency on sparse labels, where G is the triangulation by minimum degree. Gives the labels that are
// not universal, or nothing if one becomes empty. The calculus must fit sparse labels.
std::optional<LabelledGraph> close_sparsely(const LabelledGraph& network, const Stop& stop);

}  // namespace qcn
