#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <iterator>
#include <memory>
#include <numeric>
#include <vector>

namespace qcn::cores {

// Something that can be dropped as a whole: a constraint, a clause, or a set of them. Numbered from 0.
using Group = std::uint32_t;
// Sorted.
using Groups = std::vector<Group>;

// All that this layer knows of a problem. What may never be dropped is the solver's own affair.
class SubsetSolver {
 public:
  SubsetSolver() = default;
  SubsetSolver(const SubsetSolver&) = delete;
  SubsetSolver& operator=(const SubsetSolver&) = delete;
  virtual ~SubsetSolver() = default;

  // Can these groups hold together? May throw Stopped.
  virtual bool check(const Groups& groups) = 0;
  // After false: some of the checked groups that cannot.
  virtual Groups core() = 0;
  // After true: groups without which all the others can hold together. None of the checked is among them.
  virtual Groups correction() = 0;
};

using SolverFactory = std::function<std::unique_ptr<SubsetSolver>()>;

inline Groups all_groups(std::size_t count) {
  Groups groups(count);
  std::iota(groups.begin(), groups.end(), 0);
  return groups;
}

inline Groups without(const Groups& groups, const Groups& dropped) {
  Groups rest;
  std::ranges::set_difference(groups, dropped, std::back_inserter(rest));
  return rest;
}

inline Groups united(const Groups& a, const Groups& b) {
  Groups both;
  std::ranges::set_union(a, b, std::back_inserter(both));
  return both;
}

inline Groups common(const Groups& a, const Groups& b) {
  Groups shared;
  std::ranges::set_intersection(a, b, std::back_inserter(shared));
  return shared;
}

}  // namespace qcn::cores
