#include "search/engine_run.hpp"

#include <algorithm>

#include "engines/learning/dense_order.hpp"
#include "engines/learning/solver.hpp"
#include "engines/sat/network_encoding.hpp"
#include "network/answer.hpp"
#include "problem/model.hpp"
#include "sat/solver.hpp"

namespace qcn {
namespace {

using Outcome = EngineRun::Outcome;

// Adds a solver's conflicts to the run's nodes: at each check, and at the end however that comes.
class ConflictCount {
 public:
  explicit ConflictCount(EngineRun& run) : run_(&run), before_(run.nodes) {}

  [[nodiscard]] std::uint64_t left_of(std::uint64_t node_limit) const {
    return node_limit - std::min(before_, node_limit);
  }
  [[nodiscard]] Stop watching(const Stop& stop) const {
    return stop.watched_by([this] { update(); });
  }

  template <class Solver, class... Arguments>
  auto solve(Solver& solver, Arguments... arguments) {
    conflicts_ = [&solver] { return solver.conflicts(); };
    try {
      const auto outcome = solver.solve({}, arguments...);
      update();
      return outcome;
    } catch (const Stopped&) {
      update();
      throw;
    }
  }

 private:
  void update() const { run_->nodes = before_ + (conflicts_ ? conflicts_() : 0); }

  EngineRun* run_;
  std::uint64_t before_;
  std::function<std::uint64_t()> conflicts_;
};

void take_scenario(const LabelledGraph& scenario, const EngineJob& job, const Stop& stop, EngineRun& run) {
  if (!job.network->calculus->has_endpoints()) verify_closed_scenario(scenario, stop);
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
    const bool solved = refine(*job.network, *job.refinement, stop.watched_by(take_progress), progress,
                               job.want_bases ? &scenario : nullptr);
    run.outcome = solved ? Outcome::solved : Outcome::refuted;
  } catch (const Stopped& stopped) {
    take_progress();
    if (stopped.reason() != StopReason::node_limit) throw;
  }
  take_progress();
  if (run.outcome == Outcome::solved && job.want_bases) take_scenario(scenario, job, stop, run);
}

// Each clause must be a lemma by itself, so labels are not worked into the table,
// and there are no helper variables.
std::unique_ptr<sat::NetworkEncoding> encode_for_proof(const LabelledGraph& network, sat::Solver& solver,
                                                       const Stop& stop,
                                                       certificate::Refutation& refutation) {
  solver.log_to(refutation);
  auto encoding =
      sat::encode_network(unlabelled(*network.calculus, network.graph), AtMostOne::pairwise, solver, stop);
  for (std::size_t index = 0; index < network.graph.edges.size(); ++index)
    encoding->restrict(network.graph.edges[index], network.labels.get(index), solver);
  refutation.meaning = [atoms = encoding->atoms()](certificate::Literal atom) {
    return atoms[static_cast<std::size_t>(atom)];
  };
  return encoding;
}

void run_sat(const EngineJob& job, const Stop& stop, EngineRun& run) {
  ConflictCount count(run);
  sat::Solver solver(sat::Solver::Use::one_hard_call, count.watching(stop));
  const auto encoding = job.want_refutation
                            ? encode_for_proof(*job.network, solver, stop, run.refutation)
                            : sat::encode_network(*job.network, job.encodings.at_most_one, solver, stop);
  solver.limit_conflicts(count.left_of(job.node_limit));
  run.outcome = count.solve(solver) ? Outcome::solved : Outcome::refuted;
  if (run.outcome != Outcome::solved || !job.want_bases) return;
  take_scenario(
      encoding->decode_all(*job.network, [&](sat::Literal literal) { return solver.holds(literal); }), job,
      stop, run);
}

void learn_with(learning::OrderKind kind, std::uint64_t budget, const EngineJob& job, const Stop& stop,
                EngineRun& run) {
  ConflictCount count(run);
  learning::Solver solver({job.network}, kind, count.watching(stop));
  if (job.want_refutation) solver.log_to(job.network->graph, run.refutation);
  const learning::Outcome outcome = count.solve(solver, std::min(budget, count.left_of(job.node_limit)));
  if (outcome == learning::Outcome::unsatisfiable) run.outcome = Outcome::refuted;
  if (outcome == learning::Outcome::satisfiable) run.outcome = Outcome::solved;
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
  if (run.engine == Engine::sat) return run_sat(job, stop, run);
  if (run.engine == Engine::learning) return run_learning(job, stop, run);
  run_refinement(job, stop, run);
  if (run.outcome != Outcome::refuted || !job.want_refutation) return;
  EngineRun logged{job.network->calculus->has_endpoints() ? Engine::learning : Engine::sat};
  run_engine(job, stop, logged);
  if (logged.outcome == Outcome::solved) throw_disagreement(*job.network->calculus, "two engines disagree");
  run.outcome = logged.outcome;
  run.refutation = std::move(logged.refutation);
}

}  // namespace qcn
