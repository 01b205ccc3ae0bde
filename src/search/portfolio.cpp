#include "search/portfolio.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <thread>

#include "engines/sat/network_encoding.hpp"
#include "graph/triangulation.hpp"
#include "support/stopwatch.hpp"

namespace qcn {
namespace {

using Outcome = EngineRun::Outcome;

constexpr std::uint64_t full_budget = 2'000'000;

// A Refinement node costs as much as the triangulation is large, a conflict only as much as the network is.
// So the larger the triangulation, the sooner clause learning overtakes Refinement.
std::uint64_t refinement_budget(const Graph& graph, const Stop& stop) {
  constexpr Vertex most_vertices = 200;
  if (graph.vertex_count > most_vertices) return 0;
  const std::uint64_t edges = count_triangulated_edges(graph, maximum_cardinality_search(graph, stop), stop);
  if (edges <= 1400) return full_budget;
  return edges <= 2200 ? 5000 : 0;
}

// False if the budget ran out before the job's own limit.
bool refine_within(std::uint64_t budget, EngineJob job, const Stop& stop, EngineRun& run) {
  const std::uint64_t own_limit = job.node_limit;
  job.node_limit = std::min(own_limit, run.nodes + budget);
  run_engine(job, stop, run);
  return run.outcome != Outcome::node_limit || run.nodes >= own_limit;
}

// For the calculi that the learning engine does not cover.
void refine_then_encode(const EngineJob& job, const Stop& stop, EngineRun& run) {
  if (refine_within(full_budget, job, stop, run)) return;
  try {
    run.engine = Engine::sat;
    run_engine(job, stop, run);
  } catch (const sat::TooLargeToEncode&) {
    run.engine = Engine::refinement;
    run_engine(job, stop, run);
  }
}

// A second engine on a borrowed thread. Whichever finishes first stops the other.
class Rival {
 public:
  Rival(const EngineJob& job, Engine engine, const Stop& stop, std::atomic<int>* spare_threads)
      : job_(job), stop_(stop.or_when(race_over_)), spare_threads_(spare_threads), run_{engine} {}
  Rival(const Rival&) = delete;
  Rival& operator=(const Rival&) = delete;
  ~Rival() { race_over_ = true; }

  // For the favourite, whose checks also start the rival.
  [[nodiscard]] Stop favourites_stop() {
    return stop_.watched_by([this] {
      constexpr double head_start = 0.02;
      if (spare_threads_ != nullptr && !thread_.joinable() && stopwatch_.seconds() >= head_start) try_start();
    });
  }

  // Only before it runs.
  void use(Engine engine) { run_.engine = engine; }
  [[nodiscard]] bool is_running() const { return thread_.joinable(); }

  // Replaces `run` if the rival has an answer.
  bool take_over(EngineRun& run) {
    if (!race_over_) return false;
    thread_.join();
    if (fault_) std::rethrow_exception(fault_);
    run_.nodes += run.nodes;
    run = std::move(run_);
    return true;
  }

 private:
  void try_start() {
    int spare = *spare_threads_;
    if (spare <= 0 || !spare_threads_->compare_exchange_strong(spare, spare - 1)) return;
    try {
      thread_ = std::jthread([this] { race(); });
    } catch (const std::exception&) {
      ++*std::exchange(spare_threads_, nullptr);  // the system has no thread to give
    }
  }

  // The caller's checks stay on the caller's thread. When they end the favourite, that ends the race.
  void race() {
    try {
      run_engine(job_, Stop().or_when(race_over_), run_);
      if (run_.outcome != Outcome::node_limit) race_over_ = true;
    } catch (const std::logic_error&) {
      fault_ = std::current_exception();
      race_over_ = true;
    } catch (const std::exception&) {
      // Stopped, or too large for this engine: the favourite goes on alone.
    }
    ++*spare_threads_;
  }

  EngineJob job_;
  std::atomic<bool> race_over_ = false;
  Stop stop_;
  std::atomic<int>* spare_threads_;
  Stopwatch stopwatch_;
  EngineRun run_;
  std::exception_ptr fault_;
  std::jthread thread_;
};

}  // namespace

void run_portfolio(const EngineJob& job, const Stop& stop, std::atomic<int>* spare_threads, EngineRun& run) {
  run.engine = Engine::refinement;
  if (!job.network->calculus->has_endpoints()) return refine_then_encode(job, stop, run);
  if (job.want_refutation) {
    run.engine = Engine::learning;
    return run_engine(job, stop, run);
  }
  constexpr Vertex most_vertices_to_race = 400;
  const Graph& graph = job.network->graph;
  const std::uint64_t budget = refinement_budget(graph, stop);
  const bool refine_first = budget > 0;
  // A node limit is a promise of the same answer every time, which a race would break.
  const bool may_race = graph.vertex_count <= most_vertices_to_race && job.node_limit == no_node_limit;
  Rival rival(job, refine_first ? Engine::learning : Engine::refinement, stop,
              may_race ? spare_threads : nullptr);
  try {
    if (refine_first && refine_within(budget, job, rival.favourites_stop(), run)) return;
    // If the rival is learning already, Refinement starts over with no budget.
    // Otherwise a later rival refines.
    run.engine = rival.is_running() ? Engine::refinement : Engine::learning;
    if (!rival.is_running()) rival.use(Engine::refinement);
    run_engine(job, rival.favourites_stop(), run);
  } catch (const Stopped&) {
    if (!rival.take_over(run)) throw;
  }
}

}  // namespace qcn
