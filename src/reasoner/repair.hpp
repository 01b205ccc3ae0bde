#pragma once

#include "qcn/repair.hpp"
#include "reasoner/subject.hpp"

namespace qcn {

Repair repair(const Subject& subject, const RepairOptions& options = {}, const Stop& stop = {});

}  // namespace qcn
