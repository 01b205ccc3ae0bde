#pragma once

#include "operations/weighted/repair_program.hpp"

namespace qcn::weighted {

// Raises the lower bound by first-order steps, and rounds their values to repairs, if the problem has so many
// conflicts that the simplex method would be slow to do either. It ends when they stop paying.
void bound_if_noisy(RepairProgram& program, std::span<const Weight> weights, cores::RepairBounds& bounds,
                    const Stop& stop);

}  // namespace qcn::weighted
