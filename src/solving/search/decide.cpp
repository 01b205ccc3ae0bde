#include "solving/search/decide.hpp"

#include <numeric>

#include "base/errors/assert.hpp"
#include "base/graph/blocks.hpp"
#include "base/utility/resources.hpp"
#include "base/utility/sorted_set.hpp"
#include "solving/order/cycle_refutation.hpp"
#include "solving/search/portfolio.hpp"
#include "solving/search/registry.hpp"

namespace qcn {
namespace {

int threads_beside_this_one(const SolveOptions& options) {
  constexpr unsigned most_threads = 4096;
  return static_cast<int>(
             std::clamp(options.threads == 0 ? available_cores() : options.threads, 1U, most_threads)) -
         1;
}

class Decider {
 public:
  Decider(const Problem& problem, const DecisionRequest& request, const Stop& stop, Effort& effort)
      : problem_(&problem),
        request_(&request),
        stop_(&stop),
        effort_(&effort),
        own_spare_threads_(threads_beside_this_one(*request.options)),
        block_request_{request.options, request.wants_model, request.wants_refutation,
                       request.options->spare_threads, request.wants_core} {
    if (block_request_.spare_threads == nullptr && own_spare_threads_ > 0)
      block_request_.spare_threads = &own_spare_threads_;
  }

  Decision decide() && {
    const LabelledGraph& pairs = problem_->pairs();
    const bool has_endpoints = problem_->form().orders_endpoints();
    if (has_endpoints && preparation() == Preparation::all) {
      std::optional<std::vector<Extent>> timeline = order::solve_comparisons(pairs, *stop_);
      if (!timeline) return refuted_by_cycle();
      if (order::is_pointisable(*pairs.calculus, pairs.labels))
        return {true, {.timeline = std::move(*timeline)}};
      timeline_hint_ = std::move(*timeline);
    }
    decision_.is_satisfiable = search_blocks();
    if (decision_.is_satisfiable && has_endpoints && request_->wants_model &&
        decision_.model.timeline.empty())
      decision_.model.timeline =
          order::timeline_of(with_bases(*pairs.calculus, pairs.graph, decision_.model.bases), *stop_);
    return std::move(decision_);
  }

 private:
  [[nodiscard]] Preparation preparation() const { return preparation_for(request_->options->engine); }

  Decision refuted_by_cycle() {
    if (!request_->wants_core && !request_->wants_refutation) return {};
    const order::ComparisonCycle cycle = order::find_comparison_cycle(problem_->pairs(), *stop_).value();
    decision_.core = {sorted_set(cycle.edges())};
    if (request_->wants_refutation) decision_.refutation = order::refute_by_cycle(cycle);
    return std::move(decision_);
  }

  bool search_blocks() {
    const Graph& graph = problem_->pairs().graph;
    const bool apart = preparation() != Preparation::none && problem_->form().splits_into_blocks();
    const Blocks blocks = apart ? find_blocks(graph, *stop_) : as_one_block(graph);
    if (blocks.count == 1 && !earlier_bases(blocks.edges[0])) {
      BlockResult result = search_block(*problem_, block_request_, timeline_hint_, *stop_, *effort_);
      decision_.model = std::move(result.model);
      return result.is_satisfiable || refuted_in(blocks.edges[0], std::move(result));
    }
    // Small blocks go first, since a cheap refutation saves the search of a hard block.
    std::vector<std::uint32_t> order(blocks.count);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::uint32_t block) { return blocks.edges[block].size(); });
    decision_.model.bases.resize(graph.edges.size());
    return std::ranges::all_of(order, [&](std::uint32_t block) { return solve_block(blocks.edges[block]); });
  }

  bool solve_block(std::span<const std::uint32_t> edges) {
    std::optional<std::vector<BaseRelation>> bases = earlier_bases(edges);
    if (!bases && edges.size() == 1) {
      decision_.model.bases[edges.front()] = problem_->pairs().labels.get(edges.front()).first();
      return true;
    }
    if (!bases) bases = search_apart(edges);
    for (std::size_t at = 0; bases && at < bases->size(); ++at) {
      QCN_ASSERT(problem_->pairs().labels.holds(edges[at], (*bases)[at]));
      decision_.model.bases[edges[at]] = (*bases)[at];
    }
    return bases.has_value();
  }

  // Gives nothing if the block is refuted. The list of bases may be empty if no model is wanted.
  std::optional<std::vector<BaseRelation>> search_apart(std::span<const std::uint32_t> edges) {
    stop_->check();
    const Problem block = problem_->restricted_to(edges);
    std::vector<Vertex> vertices = vertices_of(problem_->pairs().graph, edges);
    std::vector<Extent> hint;
    for (std::size_t at = 0; !timeline_hint_.empty() && at < vertices.size(); ++at)
      hint.push_back(timeline_hint_[vertices[at]]);
    BlockResult result = search_block(block, block_request_, hint, *stop_, *effort_);
    if (result.is_satisfiable) {
      Model& model = result.model;
      return model.timeline.empty() ? std::move(model.bases) : bases_in(model.timeline, block.pairs());
    }
    result.refutation.rename(std::move(vertices));
    refuted_in(edges, std::move(result));
    return std::nullopt;
  }

  // Records the block's refutation. It always gives false, so that a caller can return that as its verdict.

  bool refuted_in(std::span<const std::uint32_t> edges, BlockResult result) {
    decision_.core = result.core ? result.core->in_whole(edges) : Core{{edges.begin(), edges.end()}, true};
    decision_.refutation = std::move(result.refutation);
    return false;
  }

  // The earlier solution's base relations on these edges, if it satisfies them all.
  [[nodiscard]] std::optional<std::vector<BaseRelation>> earlier_bases(
      std::span<const std::uint32_t> edges) const {
    if (!request_->earlier || !problem_->form().can_reuse_scenarios()) return std::nullopt;
    std::vector<BaseRelation> bases;
    for (const std::uint32_t edge : edges) {
      const std::optional<BaseRelation> base = request_->earlier(problem_->pairs().graph.edges[edge]);
      if (!base || !problem_->pairs().labels.holds(edge, *base)) return std::nullopt;
      bases.push_back(*base);
    }
    return bases;
  }

  const Problem* problem_;
  const DecisionRequest* request_;
  const Stop* stop_;
  Effort* effort_;
  std::atomic<int> own_spare_threads_;
  BlockRequest block_request_;
  std::vector<Extent> timeline_hint_;
  Decision decision_;
};

}  // namespace

Decision decide(const Problem& problem, const DecisionRequest& request, const Stop& stop, Effort& effort) {
  return Decider(problem, request, stop, effort).decide();
}

}  // namespace qcn
