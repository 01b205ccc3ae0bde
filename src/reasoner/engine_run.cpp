#include "reasoner/engine_run.hpp"

#include <algorithm>

#include "learning/dense_order.hpp"
#include "learning/solver.hpp"
#include "reasoner/solution.hpp"
#include "reasoner/verify.hpp"
#include "sat/network_encoding.hpp"
#include "sat/solver.hpp"

namespace qcn {
namespace {

using Outcome = EngineRun::Outcome;

void take_scenario(const LabelledGraph& scenario, const EngineJob& job, const Stop& stop, EngineRun& run) {
  if (job.network->calculus->domain() == Domain::other) verify_closed_scenario(scenario, stop);
  run.bases = bases_on(job.network->graph, scenario);
}

void run_refinement(const EngineJob& job, const Stop& stop, EngineRun& run) {
  RefinementProgress progress{job.node_limit, run.nodes};
  LabelledGraph scenario;
  const auto take_progress = [&] {
    run.nodes = progress.nodes;
    run.heuristic = progress.heuristic;
  };
  try {
    run.outcome = refine(*job.network, *job.refinement, stop, progress, job.want_bases ? &scenario : nullptr)
                      ? Outcome::solved
                      : Outcome::refuted;
  } catch (const Stopped&) {
    take_progress();
    if (progress.nodes < job.node_limit) throw;
  }
  take_progress();
  if (run.outcome == Outcome::solved && job.want_bases) take_scenario(scenario, job, stop, run);
}

void run_sat(const EngineJob& job, const Stop& stop, EngineRun& run) {
  sat::Solver solver(sat::Solver::Use::one_hard_call, stop);
  const auto encoding = sat::encode_network(*job.network, job.cardinality, solver, stop);
  solver.limit_conflicts(job.node_limit - std::min(run.nodes, job.node_limit));
  try {
    run.outcome = solver.solve() ? Outcome::solved : Outcome::refuted;
  } catch (const Stopped&) {
    run.nodes += solver.conflicts();
    throw;
  }
  run.nodes += solver.conflicts();
  if (run.outcome != Outcome::solved || !job.want_bases) return;
  take_scenario(
      encoding->decode_all(*job.network, [&](sat::Literal literal) { return solver.holds(literal); }), job,
      stop, run);
}

void learn_with(learning::OrderKind kind, std::uint64_t budget, const EngineJob& job, const Stop& stop,
                EngineRun& run) {
  learning::Solver solver({job.network}, kind, stop);
  try {
    const learning::Outcome outcome =
        solver.solve({}, std::min(budget, job.node_limit - std::min(run.nodes, job.node_limit)));
    if (outcome == learning::Outcome::unsatisfiable) run.outcome = Outcome::refuted;
    if (outcome == learning::Outcome::satisfiable) run.outcome = Outcome::solved;
  } catch (const Stopped&) {
    run.nodes += solver.conflicts();
    throw;
  }
  run.nodes += solver.conflicts();
  for (std::uint32_t edge = 0; run.outcome == Outcome::solved && edge < job.network->graph.edges.size();
       ++edge) {
    run.bases.push_back(solver.relation(edge));
  }
}

// The sparse order is quick on what is loosely constrained; the dense one is far stronger on what is hard.
void run_learning(const EngineJob& job, const Stop& stop, EngineRun& run) {
  constexpr Vertex always_dense = 128;
  const Vertex size = job.network->graph.vertex_count;
  const bool dense_fits = size <= learning::max_dense_vertices;
  if (size > always_dense)
    learn_with(learning::OrderKind::sparse, dense_fits ? size / 4 : no_node_limit, job, stop, run);
  if (dense_fits && run.outcome == Outcome::node_limit)
    learn_with(learning::OrderKind::dense, no_node_limit, job, stop, run);
}

}  // namespace

void run_engine(const EngineJob& job, const Stop& stop, EngineRun& run) {
  run.outcome = Outcome::node_limit;
  run.bases.clear();
  if (run.engine == Engine::refinement) return run_refinement(job, stop, run);
  if (run.engine == Engine::sat) return run_sat(job, stop, run);
  run_learning(job, stop, run);
}

}  // namespace qcn
