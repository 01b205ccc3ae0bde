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
    if (options.engine == Engine::learning) require_endpoints(*network.calculus);
  }

  [[nodiscard]] const EngineRun& last_run() const { return run_; }

  // Is there a closed scenario?
  bool solve(SolveResult& result) {
    const MergedNetwork merged(*network_, *stop_);
    const LabelledGraph& pairs = merged.pairs();
    if (const auto contradiction = merged.contradiction()) {
      if (merged.edge_of(*contradiction) != MergedNetwork::self_link)
        return refuted(merged, {merged.edge_of(*contradiction)}, result);
      result.suspects = {*contradiction};
      return false;
    }
    std::optional<std::vector<Extent>> extents;
    if (has_endpoints_ && (options_->engine == Engine::automatic || options_->engine == Engine::learning)) {
      extents = learning::solve_comparisons(pairs, *stop_);
      if (!extents) return refuted(merged, cycle_edges(pairs), result);
      if (!learning::is_pointisable(*pairs.calculus, pairs.labels)) extents.reset();
    }
    std::vector<BaseRelation> bases;
    if (!extents) {
      if (const auto block = find_refuted_block(pairs, bases)) {
        result.suspects_are_a_block = true;
        return refuted(merged, *block, result);
      }
      if (has_endpoints_ && want_bases_) extents = extents_from_bases(pairs, bases, *stop_);
    }
    if (extents) verify_timeline(*network_, merged, *extents);
    if (!options_->want_solution) return true;
    stop_->check();
    Solution found = extents ? solution_from_extents(*network_, merged, *extents)
                             : solution_from_bases(*network_, merged, bases);
    if (!extents) verify_scenario(*network_, found.scenario);
    result.solution = std::move(found);
    return true;
  }

 private:
  // Names the constraints on these edges, and returns false.
  bool refuted(const MergedNetwork& merged, const std::vector<std::uint32_t>& edges,
               SolveResult& result) const {
    if (!options_->want_suspects) return false;
    std::vector<bool> blamed(merged.pairs().graph.edges.size());
    for (const std::uint32_t edge : edges) blamed[edge] = true;
    for (ConstraintIndex index = 0; index < network_->size(); ++index) {
      if (merged.edge_of(index) != MergedNetwork::self_link && blamed[merged.edge_of(index)])
        result.suspects.push_back(index);
    }
    return false;
  }

  [[nodiscard]] std::vector<std::uint32_t> cycle_edges(const LabelledGraph& pairs) const {
    if (!options_->want_suspects) return {};
    const learning::ComparisonCycle cycle = learning::find_comparison_cycle(pairs, *stop_).value();
    std::vector<std::uint32_t> edges;
    for (const learning::ComparisonCycle::Step& step : cycle.steps) {
      if (step.edge_is_known()) edges.push_back(step.edge);
    }
    if (cycle.unequal) edges.push_back(cycle.unequal->edge);
    return edges;
  }

  bool search(const LabelledGraph& graph, std::vector<BaseRelation>& bases) {
    const EngineJob job{&graph, &options_->refinement, options_->cardinality, options_->node_limit,
                        want_bases_};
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
  std::optional<std::vector<std::uint32_t>> find_refuted_block(const LabelledGraph& pairs,
                                                               std::vector<BaseRelation>& bases) {
    const bool apart = options_->engine != Engine::refinement && pairs.calculus->closure_decides();
    const Blocks blocks = apart ? find_blocks(pairs.graph, *stop_) : as_one_block(pairs.graph);
    if (blocks.count == 1) return search(pairs, bases) ? std::nullopt : std::optional(blocks.edges.items());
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
        if (!search(subgraph(pairs, edges), block_bases)) return std::vector(edges.begin(), edges.end());
      }
      for (std::size_t at = 0; at < block_bases.size(); ++at) bases[edges[at]] = block_bases[at];
    }
    return std::nullopt;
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
    result.verdict = solver.solve(result) ? if_solved : Verdict::inconsistent;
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
