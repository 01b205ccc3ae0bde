#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "solving/differences/system.hpp"

namespace qcn::differences {

// Intervals of which no two share time, such as the tasks of one machine.
struct Clique {
  std::vector<Variable> variables;
  std::vector<ConstraintIndex> statements;  // for the places i > j, at i(i − 1)/2 + j

  [[nodiscard]] ConstraintIndex statement(std::size_t i, std::size_t j) const {
    return statements[std::max(i, j) * (std::max(i, j) - 1) / 2 + std::min(i, j)];
  }
};

// Covers the pairs greedily, in about linear time. It leaves out cliques so small that trying their orders is
// quicker.
std::vector<Clique> find_cliques(std::span<const Apart> aparts, Variable variable_count);

}  // namespace qcn::differences
