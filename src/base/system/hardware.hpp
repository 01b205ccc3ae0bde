#pragma once

#include <string>

namespace qcn {

// Gives "PROCESSOR, N cores", to be recorded with a measurement.
std::string describe_hardware();

}  // namespace qcn
