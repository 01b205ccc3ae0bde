#pragma once

#include "solving/engines/engine.hpp"

namespace qcn {

// The base of the engines that refute by cases. Their core and their proof both come from the steps of a
// CaseLog.
class CaseSolver : public Solver {
 public:
  explicit CaseSolver(const Problem& problem) : problem_(&problem) {}

  std::vector<Member> core() final;
  std::optional<Core> refuted_statements() final;
  certificate::Refutation take_refutation() final;

 protected:
  [[nodiscard]] const Problem& problem() const { return *problem_; }
  // The labels of a new question. Nothing if the assumptions empty one, which refutes it.
  std::optional<LabelledGraph> labels_for(std::span<const Member> assumptions);
  // The steps must name the problem's vertices, not the engine's own.
  void note_refutation(std::vector<certificate::CaseStep> steps) { steps_ = std::move(steps); }

 private:
  const Problem* problem_;
  std::vector<Member> assumptions_;
  std::vector<certificate::CaseStep> steps_;  // empty if the solver keeps no log
};

}  // namespace qcn
