#pragma once

#include <map>
#include <optional>
#include <vector>

#include "solving/engines/solver.hpp"

namespace qcn {

// The subproblems into which one search has been cut: which wait, which are refuted, and how their
// refutations fit together.
class Division {
 public:
  using Id = std::uint32_t;
  // The whole search is the first subproblem. It never waits, since its solver is at work from the start.
  static constexpr Id whole = 0;

  void add(Id parent, Subproblem subproblem);
  // Takes the largest subproblem that waits.
  std::pair<Id, Subproblem> take();
  void note_progress(Id id, double share) {
    progress_ += share - std::exchange(subproblems_.at(id).progress, share);
  }
  // `steps` may be empty if no proof is wanted.
  void note_refuted(Id id, std::vector<certificate::CaseStep> steps);

  [[nodiscard]] std::size_t size() const { return subproblems_.size(); }
  [[nodiscard]] std::size_t waiting() const { return waiting_.size(); }
  [[nodiscard]] double progress() const { return progress_; }
  [[nodiscard]] bool is_refuted() const { return refuted_count_ == subproblems_.size(); }
  // Call this once, after is_refuted() has become true.
  certificate::Refutation take_refutation();

 private:
  struct Entry {
    std::vector<Id> children = {};  // in the order of their cutting
    std::vector<certificate::CaseStep> steps = {};
    double progress = 0;
  };

  void append_steps(Id id, std::vector<certificate::CaseStep>& steps);

  std::vector<Entry> subproblems_{1};
  std::multimap<double, std::pair<Id, Subproblem>> waiting_;  // by share
  std::size_t refuted_count_ = 0;
  double progress_ = 0;
};

}  // namespace qcn
