#pragma once

#include <string>
#include <vector>

#include "qcn/evaluate.hpp"

namespace qcn {

// Any errors that the result lists, and then a table of the totals and the worst documents.
std::string evaluation_as_text(const std::vector<Network>& gold, const std::vector<Network>& system,
                               const Evaluation& result);

}  // namespace qcn
