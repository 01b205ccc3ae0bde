#pragma once

#include <optional>
#include <span>
#include <vector>

#include "solving/cores/hitting_sets.hpp"

namespace qcn::cores {

// What is known of the lightest correction set. It only improves, and stays true if Stopped is thrown.
struct RepairBounds {
  std::optional<Groups> best = {};
  bool is_minimal = false;  // could no group of `best` come back? Once true, it stays so
  Weight lower_bound = 0;
};

// No weights means 1 for each group.
Weight weight_of(const Groups& groups, std::span<const Weight> weights);

// Finds correction sets: groups without which the rest is satisfiable. It remembers every core that it meets.
class Corrections {
 public:
  Corrections(SubsetSolver& solver, Settings settings) : solver_(&solver), settings_(std::move(settings)) {}

  // Each works within `scope`, as if there were no other groups, and never drops one of `kept`.

  // A minimal one. Nothing if `kept` itself is unsatisfiable.
  std::optional<Groups> minimal(const Groups& scope, const Groups& kept);

  // The same for a first repair, by dropping whole cores and taking back what can be. False if there is none,
  // or if that takes more than `most_small_cores`.
  bool find_minimal(const Groups& scope, RepairBounds& bounds, std::size_t most_small_cores = SIZE_MAX);
  // Shrinks one in place, so that it is still a correction set if Stopped is thrown.
  void make_minimal(const Groups& scope, Groups& dropped);

  // MaxSAT by implicit hitting sets of cores. `bounds.best` stays empty if `kept` itself is unsatisfiable.
  void find_lightest(const Groups& scope, const Groups& kept, const std::vector<Weight>* weights,
                     RepairBounds& bounds);

  [[nodiscard]] const std::vector<Groups>& cores() const { return cores_; }

 private:
  const Groups& note_core();
  std::optional<Groups> complete(const Groups& scope, const Groups& kept, Groups dropped,
                                 std::size_t most_small_cores = SIZE_MAX);
  void take_back(const Groups& scope, const Groups& candidates, Groups& dropped);

  SubsetSolver* solver_;
  Settings settings_;
  std::vector<Groups> cores_;
};

}  // namespace qcn::cores
