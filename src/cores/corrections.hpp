#pragma once

#include <optional>
#include <vector>

#include "cores/hitting_sets.hpp"

namespace qcn::cores {

// Finds correction sets: groups without which the rest is satisfiable. It remembers every core that it meets.
class Corrections {
 public:
  Corrections(SubsetSolver& solver, Settings settings) : solver_(&solver), settings_(std::move(settings)) {}

  // Each works within `scope`, as if there were no other groups, and never drops one of `kept`.

  // A minimal one. Nothing if `kept` itself is unsatisfiable.
  std::optional<Groups> minimal(const Groups& scope, const Groups& kept);

  // MaxSAT by implicit hitting sets of cores. `best` is the lightest so far, and so stays of use if Stopped
  // is thrown. It stays empty if `kept` itself is unsatisfiable.
  void find_lightest(const Groups& scope, const Groups& kept, const std::vector<Weight>* weights,
                     std::optional<Groups>& best);

  [[nodiscard]] const std::vector<Groups>& cores() const { return cores_; }

 private:
  const Groups& note_core();
  std::optional<Groups> complete(const Groups& scope, const Groups& kept, Groups dropped);
  void take_back(const Groups& scope, const Groups& candidates, Groups& dropped);

  SubsetSolver* solver_;
  Settings settings_;
  std::vector<Groups> cores_;
};

}  // namespace qcn::cores
