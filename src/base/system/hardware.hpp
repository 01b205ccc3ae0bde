#pragma once

#include <string>

namespace qcn {

// For the record of a measurement: "PROCESSOR, N cores".
std::string describe_hardware();

}  // namespace qcn
