#pragma once

#include "operations/subsets/soft_constraints.hpp"
#include "qcn/repair.hpp"

namespace qcn {

Repair repair(const SoftConstraints& soft, const RepairOptions& options = {}, const Stop& stop = {});

}  // namespace qcn
