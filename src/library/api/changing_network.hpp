#pragma once

#include <map>
#include <optional>
#include <set>
#include <vector>

#include "library/api/named_constraint.hpp"
#include "operations/solve/solve.hpp"

namespace qcn {

// The constraints that stand, and the evidence from earlier searches that still holds for them.
class ChangingNetwork {
 public:
  struct Snapshot {
    NetworkData network;
    std::vector<ConstraintId> ids;

    // From the ids of `network` to the lasting ones.
    void translate(std::vector<ConstraintId>& constraints) const;
  };

  explicit ChangingNetwork(const NetworkData& start);

  ConstraintId add(const Constraint& constraint);
  ConstraintId add(const Gap& gap);
  Variable declare(std::string_view name, TimeKind kind);
  void retract(ConstraintId id);

  [[nodiscard]] const NetworkData& names() const { return names_; }
  [[nodiscard]] const AmountTally& tally() const { return tally_; }
  [[nodiscard]] const Statement& at(ConstraintId id) const;
  [[nodiscard]] std::vector<ConstraintId> ids() const;
  [[nodiscard]] Snapshot snapshot(NetworkData::Names names = NetworkData::Names::dropped) const;

  // The verdict is `unknown` unless the evidence settles it.
  [[nodiscard]] Verdict known_verdict() const;
  // Searches only where the last solution is broken, and keeps what it finds.
  SolveResult solve(SolveOptions options, const Stop& stop);

 private:
  ConstraintId store(const Statement& added, bool is_satisfied);
  void retally(const AmountTally& tally);
  [[nodiscard]] bool is_met_by_times(const Statement& gap) const;

  NetworkData names_;  // with no constraints
  AmountTally tally_;
  std::map<ConstraintId, Statement> constraints_;
  std::uint64_t last_id_ = 0;
  std::uint64_t changes_ = 0;

  std::optional<KnownScenario> solution_;
  std::vector<Times> times_;            // of that solution, if it has any
  std::set<ConstraintId> unsatisfied_;  // by that solution
  std::vector<ConstraintId> refuted_;   // inconsistent by themselves; sorted, and empty if none are known
};

}  // namespace qcn
