#pragma once

#include "conflicts/soft_constraints.hpp"
#include "qcn/repair.hpp"

namespace qcn {

Repair repair(const SoftConstraints& soft, const RepairOptions& options = {}, const Stop& stop = {});

}  // namespace qcn
