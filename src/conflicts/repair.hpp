#pragma once

#include "conflicts/subject.hpp"
#include "qcn/repair.hpp"

namespace qcn {

Repair repair(const Subject& subject, const RepairOptions& options = {}, const Stop& stop = {});

}  // namespace qcn
