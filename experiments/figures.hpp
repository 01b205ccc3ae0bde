#pragma once

#include <string>
#include <utility>
#include <vector>

#include "experiments/chart.hpp"
#include "experiments/samples.hpp"

namespace qcn {

// A family's charts, each with the stem of its file's name.
std::vector<std::pair<std::string, Chart>> figures_of(const Plan& plan, const Family& family);

}  // namespace qcn
