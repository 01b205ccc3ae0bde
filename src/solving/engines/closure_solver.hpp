#pragma once

#include "solving/closure/embedding.hpp"
#include "solving/engines/case_solver.hpp"
#include "solving/engines/case_tree.hpp"

namespace qcn {

// What the engines share that keep a tree of cases on a closed matrix of labels.
template <class Kernel>
class ClosureSolver : public CaseSolver {
 protected:
  using Log = typename CaseTree<Kernel>::Log;

  explicit ClosureSolver(const EngineJob& job)
      : CaseSolver(*job.problem),
        embedding_(embed(problem().pairs(),
                         calculus().closure_decides() ? GraphKind::chordal : GraphKind::complete, job.stop)),
        closure_(Kernel(calculus(), embedding_.graph.vertex_count, best_vector_target()), calculus(),
                 embedding_.graph, job.stop),
        log_(job.wants_proof || job.wants_core
                 ? std::make_unique<Log>(calculus(), embedding_.graph.vertex_count, job.wants_proof)
                 : nullptr),
        tree_(closure_, log_.get()) {
    load_labels(problem().pairs(), embedding_, closure_);
  }

  [[nodiscard]] const CalculusData& calculus() const { return problem().calculus(); }

  // Starts on a new question. False if its assumptions refute it at once.
  bool load(std::span<const Member> assumptions) {
    const std::optional<LabelledGraph> labels = labels_for(assumptions);
    tree_.clear(1);
    if (labels) load_labels(*labels, embedding_, closure_);
    return labels.has_value();
  }

  // After closure has emptied a label. False if that refutes the question.
  bool backtrack() {
    if (tree_.backtrack()) return true;
    if (!log_) return false;
    const std::vector<Vertex> vertex_at = embedding_.vertices();
    std::vector<certificate::CaseStep> steps = log_->finish();
    for (certificate::CaseStep& each : steps)
      each = each.renamed([&](Vertex position) { return vertex_at[position]; });
    note_refutation(std::move(steps));
    return false;
  }

  // Each of the problem's edges has one base relation left, and outside intervals and points so has each
  // other edge.
  [[nodiscard]] Model atomic_model() const {
    Model model;
    for (const Edge edge : problem().pairs().graph.edges)
      model.bases.push_back(closure_.label(embedding_.place(edge)).first());
    if (!calculus().has_endpoints()) model.scenario = labels_of(closure_, embedding_, calculus());
    return model;
  }

  Embedding embedding_;
  Closure<Kernel> closure_;
  std::unique_ptr<Log> log_;  // null if nobody will ask why
  CaseTree<Kernel> tree_;
};

}  // namespace qcn
