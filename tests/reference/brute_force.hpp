#pragma once

// Answers by plain enumeration. For intervals it places endpoints and uses no table.

#include <functional>
#include <string>
#include <vector>

#include "model/network/network.hpp"

namespace qcn::test {

// The name of the relation between [a0, a1] and [b0, b1].
std::string allen_name(double a0, double a1, double b0, double b1);

// The base relation from i to j at [i][j].
using Scenario = std::vector<std::vector<BaseRelation>>;

// Visits each scenario of all the variables once, until `visit` returns false.
void for_each_scenario(const NetworkData& network, const std::function<bool(const Scenario&)>& visit);

bool brute_force_consistent(const NetworkData& network);

}  // namespace qcn::test
