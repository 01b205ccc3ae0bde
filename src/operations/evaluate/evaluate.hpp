#pragma once

#include <vector>

#include "base/errors/stop.hpp"
#include "qcn/evaluate.hpp"

namespace qcn {

Evaluation evaluate_documents(const std::vector<Network>& gold, const std::vector<Network>& system,
                              const EvaluateOptions& options, const Stop& stop);

}  // namespace qcn
