#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <iterator>
#include <memory>
#include <numeric>
#include <vector>

#include "base/utility/member.hpp"

namespace qcn::cores {

// All that this layer knows of a problem. What may never be dropped is the solver's own affair.
class SubsetSolver {
 public:
  SubsetSolver() = default;
  SubsetSolver(const SubsetSolver&) = delete;
  SubsetSolver& operator=(const SubsetSolver&) = delete;
  virtual ~SubsetSolver() = default;

  // Can these members hold together? May throw Stopped.
  virtual bool check(const Members& members) = 0;
  // After check() gave false: some of the checked members that cannot hold together.
  virtual Members core() = 0;
  // After check() gave true: members without which all the others can hold together. No checked member is
  // among them.
  virtual Members correction() = 0;
};

using SolverFactory = std::function<std::unique_ptr<SubsetSolver>()>;

inline Members all_members(std::size_t count) {
  Members members(count);
  std::iota(members.begin(), members.end(), 0);
  return members;
}

inline Members without(const Members& members, const Members& dropped) {
  Members rest;
  std::ranges::set_difference(members, dropped, std::back_inserter(rest));
  return rest;
}

inline Members united(const Members& a, const Members& b) {
  Members both;
  std::ranges::set_union(a, b, std::back_inserter(both));
  return both;
}

inline Members common(const Members& a, const Members& b) {
  Members shared;
  std::ranges::set_intersection(a, b, std::back_inserter(shared));
  return shared;
}

}  // namespace qcn::cores
