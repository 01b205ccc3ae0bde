#include "reasoner/solve.hpp"

#include <algorithm>
#include <numeric>

#include "graph/blocks.hpp"
#include "learning/pointisable.hpp"
#include "reasoner/portfolio.hpp"
#include "reasoner/solution.hpp"
#include "reasoner/verify.hpp"
#include "support/stopwatch.hpp"

namespace qcn {
namespace {

class NetworkSolver {
 public:
  NetworkSolver(const Network& network, const SolveOptions& options, const Stop& stop,
                SpareThreads* spare_threads)
      : network_(&network),
        options_(&options),
        stop_(&stop),
        spare_threads_(spare_threads),
        has_endpoints_(network.calculus->domain() != Domain::other),
        // A timeline is cheap to check, so one is found even when not asked for, unless nodes are being
        // compared.
        want_bases_(options.want_solution || (has_endpoints_ && options.engine != Engine::refinement)),
        run_{options.engine, {}, {}, 0, options.refinement.heuristic} {
    if (options.engine == Engine::automatic)
      run_.engine = has_endpoints_ ? Engine::learning : Engine::refinement;
    if (options.engine == Engine::learning && !has_endpoints_) {
      throw Error("the engine learning is for intervals and points, not for " +
                  printable(network.calculus->name()));
    }
  }

  [[nodiscard]] const EngineRun& last_run() const { return run_; }

  // Is there a closed scenario?
  bool solve(std::optional<Solution>& solution) {
    const MergedNetwork merged(*network_, *stop_);
    if (merged.contradiction()) return false;
    const LabelledGraph& pairs = merged.pairs();
    std::optional<std::vector<Extent>> extents;
    if (has_endpoints_ && options_->engine != Engine::refinement) {
      extents = learning::solve_comparisons(pairs, *stop_);
      if (!extents) return false;
      if (!learning::is_pointisable(pairs)) extents.reset();
    }
    std::vector<BaseRelation> bases;
    if (!extents) {
      const bool in_blocks = options_->engine != Engine::refinement && network_->calculus->closure_decides();
      if (!(in_blocks ? search_blocks(pairs, bases) : search(pairs, bases))) return false;
      if (has_endpoints_ && want_bases_) extents = extents_from_bases(pairs, bases, *stop_);
    }
    if (extents) verify_timeline(*network_, merged, *extents);
    if (!options_->want_solution) return true;
    stop_->check();
    Solution found = extents ? solution_from_extents(*network_, merged, *extents)
                             : solution_from_bases(*network_, merged, bases);
    if (!extents) verify_scenario(*network_, found.scenario);
    solution = std::move(found);
    return true;
  }

 private:
  bool search(const LabelledGraph& graph, std::vector<BaseRelation>& bases) {
    const EngineJob job{&graph, &options_->refinement, options_->node_limit, want_bases_};
    if (options_->engine == Engine::automatic) {
      run_portfolio(job, *stop_, spare_threads_, run_);
    } else {
      run_engine(job, *stop_, run_);
    }
    if (run_.outcome == EngineRun::Outcome::node_limit) throw Stopped("node limit");
    bases = std::move(run_.bases);
    return run_.outcome == EngineRun::Outcome::solved;
  }

  // By the patchwork property, scenarios that share at most one variable always fit together.
  bool search_blocks(const LabelledGraph& pairs, std::vector<BaseRelation>& bases) {
    const Blocks blocks = find_blocks(pairs.graph, *stop_);
    if (blocks.count == 1) return search(pairs, bases);
    // Small ones first: a cheap refutation saves the search of a hard block.
    std::vector<std::uint32_t> order(blocks.count);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::uint32_t block) { return blocks.edges[block].size(); });
    bases.resize(pairs.graph.edges.size());
    std::vector<BaseRelation> block_bases;
    for (const std::uint32_t block : order) {
      const std::span<const std::uint32_t> edges = blocks.edges[block];
      if (edges.size() == 1) {
        block_bases.assign(1, pairs.labels.get(edges.front()).first());
      } else {
        stop_->check();
        if (!search(subgraph(pairs, edges), block_bases)) return false;
      }
      for (std::size_t at = 0; at < block_bases.size(); ++at) bases[edges[at]] = block_bases[at];
    }
    return true;
  }

  const Network* network_;
  const SolveOptions* options_;
  const Stop* stop_;
  SpareThreads* spare_threads_;
  bool has_endpoints_;
  bool want_bases_;
  EngineRun run_;
};

}  // namespace

SolveResult solve(const Network& network, const SolveOptions& options, const Stop& stop,
                  SpareThreads* spare_threads) {
  const Stopwatch stopwatch;
  NetworkSolver solver(network, options, stop, spare_threads);
  SolveResult result;
  try {
    const Verdict if_solved = network.calculus->closure_decides() ? Verdict::consistent : Verdict::closed;
    result.verdict = solver.solve(result.solution) ? if_solved : Verdict::inconsistent;
  } catch (const Stopped& stopped) {
    result.stopped_by = stopped.what();
  }
  result.engine = solver.last_run().engine;
  result.heuristic = solver.last_run().heuristic;
  result.nodes = solver.last_run().nodes;
  result.seconds = stopwatch.seconds();
  return result;
}

}  // namespace qcn
