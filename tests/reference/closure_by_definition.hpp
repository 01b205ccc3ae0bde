#pragma once

#include <optional>

#include "model/problem/labelled_graph.hpp"

namespace qcn::test {

// Revises every triple by the composition table until nothing changes. It gives a label for each pair, or
// nothing if one is left empty.
std::optional<LabelledGraph> closure_by_definition(const LabelledGraph& network);

}  // namespace qcn::test
