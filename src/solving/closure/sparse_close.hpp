#pragma once

#include <optional>

#include "base/errors/stop.hpp"
#include "model/problem/labelled_graph.hpp"

namespace qcn {

// ◇G-consistency on sparse labels, where G is the triangulation by minimum degree. Gives the labels that are
// not universal, or nothing if one becomes empty. The calculus must fit sparse labels.
std::optional<LabelledGraph> close_sparsely(const LabelledGraph& network, const Stop& stop);

}  // namespace qcn
