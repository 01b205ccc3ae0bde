#include "solving/engines/case_solver.hpp"

#include <algorithm>

#include "base/utility/sorted_set.hpp"
#include "model/problem/assumptions.hpp"

namespace qcn {

using certificate::CaseStep;

std::optional<LabelledGraph> CaseSolver::labels_for(std::span<const Member> assumptions) {
  assumptions_ = sorted_set(std::vector(assumptions.begin(), assumptions.end()));
  steps_.clear();
  AssumedLabels assumed = labels_under(*problem_, assumptions);
  if (!assumed.emptied) return std::move(assumed.pairs);
  steps_.emplace_back(CaseStep::Kind::given, problem_->pairs().graph.edges[*assumed.emptied]);
  return std::nullopt;
}

std::optional<Core> CaseSolver::refuted_statements() {
  if (steps_.empty()) return std::nullopt;
  std::vector<Edge> given;
  for (const CaseStep& step : steps_) {
    if (step.kind() == CaseStep::Kind::given) given.push_back(upwards(step.edge));
  }
  std::ranges::sort(given);
  Core refuted;
  for (std::uint32_t edge = 0; edge < problem_->edge_count(); ++edge) {
    if (std::ranges::binary_search(given, problem_->pairs().graph.edges[edge])) refuted.edges.push_back(edge);
  }
  return refuted;
}

std::vector<Member> CaseSolver::core() {
  const std::optional<Core> refuted = refuted_statements();
  return refuted ? assumptions_in(*problem_, *refuted, assumptions_) : assumptions_;
}

certificate::Refutation CaseSolver::take_refutation() {
  certificate::Refutation refutation;
  refutation.cases = std::exchange(steps_, {});
  return refutation;
}

}  // namespace qcn
