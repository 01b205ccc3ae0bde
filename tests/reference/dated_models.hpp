#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "qcn/when.hpp"

namespace qcn::test {

// What trying every order of a small network's endpoints, among those of its dates, shows. It uses nothing of
// the library but the network's getters.
struct DatedModels {
  std::set<std::uint32_t>
      satisfiable;  // as bits: each set of constraints that some order satisfies, and no more
  // The rest is of the orders that satisfy all.
  std::vector<Range> ranges;  // by variable
  std::map<std::pair<Variable, Variable>, std::set<std::string>> relations;
  std::uint64_t count = 0;

  [[nodiscard]] bool can_hold(std::uint32_t constraints) const;
};

DatedModels enumerate_dated_models(const Network& network);

// By Allen's printed names. An instant has start == end, and meets nothing.
std::string_view relation_by_endpoints(double a_start, double a_end, double b_start, double b_end);

}  // namespace qcn::test
