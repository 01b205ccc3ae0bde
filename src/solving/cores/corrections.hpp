#pragma once

#include <optional>
#include <span>
#include <vector>

#include "solving/cores/hitting_sets.hpp"

namespace qcn::cores {

// What is known of the lightest correction set. It only improves, and stays true if Stopped is thrown.
struct RepairBounds {
  std::optional<Members> best = {};
  bool is_minimal = false;  // true if no member of `best` could come back; it then stays true
  Weight lower_bound = 0;
};

// Empty `weights` mean that each member weighs 1.
Weight weight_of(const Members& members, std::span<const Weight> weights);

// Finds correction sets: members without which the rest is satisfiable. It remembers every core that it
// meets.
class Corrections {
 public:
  Corrections(SubsetSolver& solver, Settings settings) : solver_(&solver), settings_(std::move(settings)) {}

  // Each function below works within `scope`, as if there were no other members, and never drops a member of
  // `kept`.

  // Gives a minimal correction set, or nothing if `kept` itself is unsatisfiable.
  std::optional<Members> minimal(const Members& scope, const Members& kept);

  // Puts a first minimal correction set in `bounds`, by dropping whole cores and taking back what can come
  // back. False if there is none, or if it meets more than `most_small_cores` small cores.
  bool find_minimal(const Members& scope, RepairBounds& bounds, std::size_t most_small_cores = SIZE_MAX);
  // Shrinks `dropped` in place, so that it is still a correction set if Stopped is thrown.
  void make_minimal(const Members& scope, Members& dropped);

  // MaxSAT by implicit hitting sets of cores. `bounds.best` stays empty if `kept` itself is unsatisfiable.
  void find_lightest(const Members& scope, const Members& kept, const std::vector<Weight>* weights,
                     RepairBounds& bounds);

  [[nodiscard]] const std::vector<Members>& cores() const { return cores_; }

 private:
  const Members& note_core();
  std::optional<Members> complete(const Members& scope, const Members& kept, Members dropped,
                                  std::size_t most_small_cores = SIZE_MAX);
  void take_back(const Members& scope, const Members& candidates, Members& dropped);

  SubsetSolver* solver_;
  Settings settings_;
  std::vector<Members> cores_;
};

}  // namespace qcn::cores
