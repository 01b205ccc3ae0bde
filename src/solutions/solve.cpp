#include "solutions/solve.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "certificate/writer.hpp"
#include "graph/blocks.hpp"
#include "network/answering.hpp"
#include "order/cycle_refutation.hpp"
#include "order/pointisable.hpp"
#include "search/portfolio.hpp"
#include "solutions/certify.hpp"
#include "solutions/solution.hpp"
#include "solutions/verify.hpp"

namespace qcn {
namespace {

struct RefutedBlock {
  std::vector<std::uint32_t> edges;
  bool is_whole_graph;  // then the engine also saw the vertices that have no edge
};

class NetworkSolver {
 public:
  NetworkSolver(const NetworkData& network, const SolveOptions& options, const Stop& stop, Reuse reuse)
      : network_(&network),
        options_(&options),
        stop_(stop.described_by([this](Progress& progress) { progress.steps = run_.nodes; })),
        reuse_(reuse),
        has_endpoints_(network.calculus->has_endpoints()),
        // A timeline is cheap to check, so one is found even when not asked for,
        // unless nodes are being compared.
        want_bases_(options.want_solution || options.want_certificate ||
                    (has_endpoints_ && options.engine != Engine::refinement)),
        run_{options.engine, {}, {}, 0, options.refinement.heuristic} {
    if (options.engine == Engine::automatic)
      run_.engine = has_endpoints_ ? Engine::learning : Engine::refinement;
  }

  [[nodiscard]] const EngineRun& last_run() const { return run_; }

  // Is there a closed scenario?
  bool solve(SolveResult& result) {
    stop_.check();
    const MergedNetwork merged(*network_, stop_);
    const LabelledGraph& pairs = merged.pairs();
    if (const auto contradiction = merged.contradiction())
      return refuted_on_pair(merged, *contradiction, result);
    std::optional<std::vector<Extent>> extents;
    if (has_endpoints_ && (options_->engine == Engine::automatic || options_->engine == Engine::learning)) {
      extents = order::solve_comparisons(pairs, stop_);
      if (!extents) return refuted_by_cycle(merged, result);
      if (!order::is_pointisable(*pairs.calculus, pairs.labels)) extents.reset();
    }
    std::vector<BaseRelation> bases;
    if (!extents) {
      if (const auto block = find_refuted_block(merged, bases))
        return refuted_in_block(merged, *block, result);
      if (has_endpoints_ && want_bases_) extents = extents_from_bases(pairs, bases, stop_);
    }
    if (extents) verify_timeline(*network_, merged, *extents);
    if (options_->want_certificate) {
      result.certificate = extents ? certificate::write_timeline(merged.variables(), *extents)
                                   : certify_scenario(merged, bases, stop_);
    }
    if (!options_->want_solution) return true;
    stop_.check();
    Solution found = extents ? solution_from_extents(*network_, merged, *extents)
                             : solution_from_bases(*network_, merged, bases);
    if (!extents) verify_scenario(*network_, found.scenario);
    result.solution = std::move(found);
    return true;
  }

 private:
  [[nodiscard]] bool wants_reasons() const {
    return reuse_.suspects != nullptr || options_->want_certificate;
  }

  [[nodiscard]] std::vector<ConstraintIndex> suspect(std::vector<ConstraintIndex> constraints,
                                                     bool are_a_block = false) const {
    if (reuse_.suspects != nullptr) *reuse_.suspects = {constraints, are_a_block};
    return constraints;
  }

  [[nodiscard]] std::vector<ConstraintIndex> constraints_on(const std::vector<std::uint32_t>& edges,
                                                            const MergedNetwork& merged) const {
    std::vector<bool> listed(merged.pairs().graph.edges.size());
    for (const std::uint32_t edge : edges) listed[edge] = true;
    std::vector<ConstraintIndex> constraints;
    for (ConstraintIndex index = 0; index < network_->size(); ++index) {
      if (merged.edge_of(index) != MergedNetwork::self_link && listed[merged.edge_of(index)])
        constraints.push_back(index);
    }
    return constraints;
  }

  // These three fill in the suspects and the certificate, if either is wanted, and return false.

  bool refuted_on_pair(const MergedNetwork& merged, ConstraintIndex last, SolveResult& result) const {
    if (!wants_reasons()) return false;
    const auto suspects = suspect(merged.edge_of(last) == MergedNetwork::self_link
                                      ? std::vector{last}
                                      : constraints_on({merged.edge_of(last)}, merged));
    if (options_->want_certificate)
      result.certificate = certificate::write_contradiction(*network_, suspects);
    return false;
  }

  bool refuted_by_cycle(const MergedNetwork& merged, SolveResult& result) const {
    if (!wants_reasons()) return false;
    const order::ComparisonCycle cycle = order::find_comparison_cycle(merged.pairs(), stop_).value();
    const auto suspects = suspect(constraints_on(cycle.edges(), merged));
    if (options_->want_certificate) {
      result.certificate = certificate::write_refutation(*network_, suspects, merged.variables(),
                                                         order::refute_by_cycle(cycle), stop_);
    }
    return false;
  }

  bool refuted_in_block(const MergedNetwork& merged, const RefutedBlock& block, SolveResult& result) const {
    if (!wants_reasons()) return false;
    const auto suspects = suspect(constraints_on(block.edges, merged), true);
    if (!options_->want_certificate) return false;
    std::vector<Variable> variables;
    if (block.is_whole_graph) {
      variables = merged.variables();
    } else {
      for (const Vertex vertex : vertices_of(merged.pairs().graph, block.edges))
        variables.push_back(merged.variable(vertex));
    }
    result.certificate =
        certificate::write_refutation(*network_, suspects, variables, run_.refutation, stop_);
    return false;
  }

  bool search(const LabelledGraph& graph, std::vector<BaseRelation>& bases) {
    const EngineJob job{&graph,
                        &options_->refinement,
                        options_->encodings,
                        options_->node_limit.value_or(no_node_limit),
                        want_bases_,
                        options_->want_certificate};
    if (options_->engine == Engine::automatic) {
      run_portfolio(job, stop_, options_->spare_threads, run_);
    } else {
      run_engine(job, stop_, run_);
    }
    if (run_.outcome == EngineRun::Outcome::node_limit) throw Stopped(StopReason::node_limit);
    bases = std::move(run_.bases);
    return run_.outcome == EngineRun::Outcome::solved;
  }

  // The base relations of a block that needs no search.
  [[nodiscard]] std::optional<std::vector<BaseRelation>> known_bases(
      const MergedNetwork& merged, std::span<const std::uint32_t> edges) const {
    if (reuse_.earlier == nullptr) return std::nullopt;
    return reuse_.earlier->bases_on(merged.pairs(), edges, merged.variables());
  }

  // By the patchwork property, scenarios that share at most one variable always fit together.
  std::optional<RefutedBlock> find_refuted_block(const MergedNetwork& merged,
                                                 std::vector<BaseRelation>& bases) {
    const LabelledGraph& pairs = merged.pairs();
    const bool apart = options_->engine != Engine::refinement && pairs.calculus->closure_decides();
    const Blocks blocks = apart ? find_blocks(pairs.graph, stop_) : as_one_block(pairs.graph);
    if (blocks.count == 1 && !known_bases(merged, blocks.edges[0]))
      return search(pairs, bases) ? std::nullopt : std::optional(RefutedBlock{blocks.edges.items(), true});
    // Small ones first: a cheap refutation saves the search of a hard block.
    std::vector<std::uint32_t> order(blocks.count);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::uint32_t block) { return blocks.edges[block].size(); });
    bases.resize(pairs.graph.edges.size());
    std::vector<BaseRelation> block_bases;
    for (const std::uint32_t block : order) {
      const std::span<const std::uint32_t> edges = blocks.edges[block];
      if (auto known = known_bases(merged, edges)) {
        block_bases = std::move(*known);
      } else if (edges.size() == 1) {
        block_bases.assign(1, pairs.labels.get(edges.front()).first());
      } else {
        stop_.check();
        if (!search(subgraph(pairs, edges), block_bases))
          return RefutedBlock{{edges.begin(), edges.end()}, false};
      }
      for (std::size_t at = 0; at < block_bases.size(); ++at) bases[edges[at]] = block_bases[at];
    }
    return std::nullopt;
  }

  const NetworkData* network_;
  const SolveOptions* options_;
  Stop stop_;
  Reuse reuse_;
  bool has_endpoints_;
  bool want_bases_;
  EngineRun run_;
};

}  // namespace

void require_fit(const SolveOptions& options, const CalculusData& calculus) {
  if (options.want_certificate) require_certifiable(calculus);
  if (options.engine == Engine::learning) require_endpoints(calculus);
  require_known_names(options.refinement, calculus);
}

SolveResult solve(const NetworkData& network, const SolveOptions& options, const Stop& stop, Reuse reuse) {
  require_fit(options, *network.calculus);
  NetworkSolver solver(network, options, stop, reuse);
  SolveResult result;
  answering(result, [&] {
    result.verdict = solver.solve(result) ? verdict_if_solved(*network.calculus) : Verdict::inconsistent;
  });
  if (result.stopped_by) result.certificate.clear();
  if (!result.certificate.empty()) certificate::enclose(result.certificate);
  result.engine = solver.last_run().engine;
  result.heuristic = solver.last_run().heuristic;
  result.nodes = solver.last_run().nodes;

  return result;
}

}  // namespace qcn
