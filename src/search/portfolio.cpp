#include "search/portfolio.hpp"

#include "engines/sat/network_encoding.hpp"
#include "graph/triangulation.hpp"
#include "network/answer.hpp"
#include "search/registry.hpp"
#include "search/rival.hpp"

namespace qcn {
namespace {

constexpr std::uint64_t full_budget = 2'000'000;

class Portfolio {
 public:
  Portfolio(const Problem& block, const BlockRequest& request, std::span<const Extent> timeline_hint,
            const Stop& stop, Effort& effort)
      : job_{.problem = &block,
             .options = {nullptr, request.options},
             .wants_proof = request.wants_refutation,
             .timeline_hint = timeline_hint},
        request_(&request),
        node_limit_(request.options->node_limit.value_or(unlimited)),
        stop_(&stop),
        effort_(&effort) {}

  BlockResult search() {
    const Engine named = request_->options->engine;
    if (named != Engine::automatic && declaration_of(named).can_refute) return search_alone(named);
    if (named != Engine::automatic) {
      constexpr std::uint64_t steps_for_each_edge = 1000;
      Attempt attempt(named, job_);
      const Outcome outcome = run(attempt, steps_for_each_edge * job_.problem->edge_count(), *stop_);
      if (outcome != Outcome::out_of_budget || !has_steps_left()) return conclude(attempt, outcome);
    }
    if (!job_.problem->calculus().has_endpoints()) return refine_then_encode();
    return request_->wants_refutation ? search_alone(Engine::learning) : refine_and_learn();
  }

 private:
  [[nodiscard]] bool has_steps_left() const { return effort_->steps < node_limit_; }

  Outcome run(Attempt& attempt, std::uint64_t budget, const Stop& stop) {
    return attempt.run(std::min(budget, node_limit_ - std::min(node_limit_, effort_->steps)), stop, *effort_);
  }

  BlockResult search_alone(Engine engine) {
    Attempt attempt(engine, job_);
    return conclude(attempt, run(attempt, unlimited, *stop_));
  }

  // For the calculi that the learning engine does not cover.
  BlockResult refine_then_encode() {
    Attempt refinement(Engine::refinement, job_);
    const Outcome outcome = run(refinement, full_budget, *stop_);
    if (outcome != Outcome::out_of_budget || !has_steps_left()) return conclude(refinement, outcome);
    try {
      return search_alone(Engine::sat);
    } catch (const sat::TooLargeToEncode&) {
      return conclude(refinement, run(refinement, unlimited, *stop_));
    }
  }

  // A Refinement node costs as much as the triangulation is large, a conflict only as much as the network is.
  // So the larger the triangulation, the sooner clause learning overtakes Refinement.
  std::uint64_t refinement_budget() {
    constexpr Vertex most_vertices = 200;
    const Graph& graph = job_.problem->pairs().graph;
    if (graph.vertex_count > most_vertices) return 0;
    job_.position_hint = position_ = maximum_cardinality_search(graph, *stop_);
    const std::uint64_t edges = count_triangulated_edges(graph, position_, *stop_);
    if (edges <= 1400) return full_budget;
    return edges <= 2200 ? 5000 : 0;
  }

  BlockResult refine_and_learn() {
    constexpr Vertex most_vertices_to_race = 400;
    // A node limit is a promise of the same answer every time, which a race would break.
    const bool may_race =
        job_.problem->pairs().graph.vertex_count <= most_vertices_to_race && node_limit_ == unlimited;
    const std::uint64_t budget = refinement_budget();
    Attempt refinement(Engine::refinement, job_);
    Attempt learning(Engine::learning, job_);
    Rival rival(learning, *stop_, may_race ? request_->spare_threads : nullptr);
    Attempt* favourite = &refinement;
    Outcome outcome = Outcome::out_of_budget;
    try {
      if (budget > 0) outcome = run(refinement, budget, rival.favourites_stop());
      if (budget == 0 || (outcome == Outcome::out_of_budget && has_steps_left())) {
        // Unless the rival is learning already, this thread learns, and a later rival takes Refinement up
        // where it paused.
        if (!rival.has_started()) rival.use(*std::exchange(favourite, &learning));
        outcome = run(*favourite, unlimited, rival.favourites_stop());
      }
    } catch (const Stopped&) {
      outcome = rival.finish(*effort_);
      if (outcome == Outcome::out_of_budget) throw;
      return conclude(rival.attempt(), outcome);
    }
    rival.finish(*effort_);
    return conclude(*favourite, outcome);
  }

  BlockResult conclude(Attempt& attempt, Outcome outcome) {
    effort_->last_engine = attempt.engine();
    if (outcome == Outcome::out_of_budget) throw Stopped(StopReason::node_limit);
    BlockResult result{outcome == Outcome::satisfiable};
    if (result.is_satisfiable && request_->wants_model) result.model = attempt.model(*stop_);
    if (!result.is_satisfiable && request_->wants_refutation)
      result.refutation =
          declaration_of(attempt.engine()).logs_proofs ? attempt.take_refutation() : repeat_with_proof();
    return result;
  }

  // Its steps are not the answer's, so that asking for a proof changes no node count.
  certificate::Refutation repeat_with_proof() {
    const CalculusData& calculus = job_.problem->calculus();
    Attempt logged(calculus.has_endpoints() ? Engine::learning : Engine::sat, job_);
    Effort apart;
    const Outcome outcome = logged.run(node_limit_, *stop_, apart);
    effort_->add_counts(logged.engine(), apart.counts[logged.engine()]);
    if (outcome == Outcome::out_of_budget) throw Stopped(StopReason::node_limit);
    if (outcome == Outcome::satisfiable) throw_disagreement(calculus, "two engines disagree");
    return logged.take_refutation();
  }

  EngineJob job_;
  const BlockRequest* request_;
  std::uint64_t node_limit_;
  const Stop* stop_;
  Effort* effort_;
  std::vector<Vertex> position_;
};

}  // namespace

BlockResult search_block(const Problem& block, const BlockRequest& request,
                         std::span<const Extent> timeline_hint, const Stop& stop, Effort& effort) {
  return Portfolio(block, request, timeline_hint, stop, effort).search();
}

}  // namespace qcn
