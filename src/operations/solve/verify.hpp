#pragma once

// Checks of an engine's answer against the user's own constraints. A failure is a fault in qcn, and is thrown
// as std::logic_error so that it never prints as a verdict.

#include <vector>

#include "model/network/answer.hpp"
#include "model/problem/problem.hpp"

namespace qcn {

// `extents` is indexed by vertex.
void verify_timeline(const NetworkData& network, const Problem& problem, const std::vector<Extent>& extents);

// Each constraint's pair is listed, with a base relation that it allows.
void verify_scenario(const NetworkData& network, const std::vector<ScenarioEntry>& scenario);

}  // namespace qcn
