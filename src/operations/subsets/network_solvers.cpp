#include "base/errors/assert.hpp"
#include "model/network/answer.hpp"
#include "model/problem/assumptions.hpp"
#include "operations/subsets/subset_solvers.hpp"
#include "solving/closure/narrow_kernel.hpp"
#include "solving/order/pointisable.hpp"
#include "solving/search/crew.hpp"
#include "solving/search/decide.hpp"
#include "solving/search/portfolio.hpp"
#include "solving/search/registry.hpp"

namespace qcn {
namespace {

// For fixed labels that contradict each other, where no member is to blame.
class RefutedSolver final : public cores::SubsetSolver {
 public:
  bool check(const Members& /*members*/) override { return false; }
  Members core() override { return {}; }
  Members correction() override { throw std::logic_error("a refuted problem has no correction"); }
};

// Uses the same solvers for all the questions, so that they keep what they learn.
class IncrementalSolver final : public cores::SubsetSolver {
 public:
  IncrementalSolver(const Problem& problem, std::vector<Contender> contenders,
                    const cores::Settings& settings)
      : problem_(&problem),
        options_{.encodings = settings.encodings},
        stop_(settings.stop),
        race_({.problem = &problem, .options = {nullptr, &options_}, .wants_core = settings.wants_cores},
              std::move(contenders)) {}

  bool check(const Members& members) override {
    stop_.check();
    race_.assume(members);
    Effort uncounted;
    Crew(race_, nullptr, nullptr).run(unlimited, stop_, uncounted);
    return race_.finish()->outcome == Outcome::satisfiable;
  }

  Members core() override { return race_.finish()->attempt->solver().core(); }

  Members correction() override {
    const Model model = race_.finish()->attempt->model(stop_);
    return broken_members(*problem_,
                          model.timeline.empty() ? model.bases : bases_in(model.timeline, problem_->pairs()));
  }

 private:
  const Problem* problem_;
  SolveOptions options_;
  Stop stop_;
  Race race_;
};

// The search for a conflict asks many similar questions, which are easy for an engine that has learned from
// the earlier ones. The others join in on the hard ones.
std::vector<Contender> contenders_for_cores(const Problem& problem, const cores::Settings& settings) {
  std::vector<Contender> contenders = contenders_for(problem);
  constexpr double head_start = 200 * millisecond_of_work;
  if (settings.wants_cores)
    give_head_start(contenders, engine_that(&EngineDeclaration::learns, problem.form()).value(), head_start);
  return contenders;
}

// Decides each subset afresh, which is the quickest way for pointisable and for large problems.
class FreshSolver final : public cores::SubsetSolver {
 public:
  FreshSolver(const Problem& problem, cores::Settings settings)
      : problem_(&problem), settings_(std::move(settings)), options_{.encodings = settings_.encodings} {}

  bool check(const Members& members) override {
    settings_.stop.check();
    checked_ = members;
    const auto [pairs, emptied] = labels_under(*problem_, members);
    if (emptied) {
      kept_.assign(1, *emptied);
      decision_ = {.core = {{0}}};
      return false;
    }
    auto [subset, kept] = problem_under(pairs);
    kept_ = std::move(kept);
    Effort uncounted;
    decision_ = decide(subset,
                       {.options = &options_,
                        .wants_model = pairs.calculus->has_endpoints(),
                        .wants_core = settings_.wants_cores},
                       settings_.stop, uncounted);
    if (!decision_.model.timeline.empty()) verify_timeline(subset.pairs(), decision_.model.timeline);
    return decision_.is_satisfiable;
  }

  Members core() override {
    const Core refuted = decision_.core.in_whole(kept_);
    const Members members = assumptions_in(*problem_, refuted, checked_);
    // A refuted block may be most of the problem, so an incremental solver narrows it down to the members
    // that its refutation needs.
    constexpr std::size_t few = 50;
    return refuted.is_whole_block && members.size() > few ? narrowed(refuted, members) : members;
  }

  Members correction() override {
    if (!problem_->calculus().has_endpoints())
      return cores::without(cores::all_members(problem_->member_count()), checked_);
    const std::vector<Vertex> vertices = vertices_of(problem_->pairs().graph, kept_);
    std::vector<Extent> timeline;
    for (Vertex vertex = 0; vertex < problem_->pairs().graph.vertex_count; ++vertex)
      timeline.push_back({0, problem_->kind(vertex) == VariableKind::interval ? 1 : 0});
    for (std::size_t at = 0; at < vertices.size(); ++at)
      timeline[vertices[at]] = decision_.model.timeline[at];
    Members broken = broken_members(*problem_, bases_in(timeline, problem_->pairs()));
    QCN_ASSERT(cores::common(broken, checked_).empty());
    return broken;
  }

 private:
  [[nodiscard]] Members narrowed(const Core& refuted, const Members& members) const {
    const Problem block = problem_->restricted_to(refuted.edges, members);
    try {
      IncrementalSolver solver(block, contenders_for_cores(block, settings_), settings_);
      if (solver.check(cores::all_members(members.size())))
        throw_disagreement(block.calculus(), "two engines disagree on a block");
      Members fewer = solver.core();
      for (Member& member : fewer) member = members[member];
      return fewer;
    } catch (const TooLarge&) {
      return members;  // the caller must then shrink the core by deletion alone
    }
  }

  const Problem* problem_;
  cores::Settings settings_;
  SolveOptions options_;
  Members checked_;
  std::vector<std::uint32_t> kept_;  // the edges that the last subset constrains
  Decision decision_;                // on just those edges
};

bool suits_one_solver(const Problem& problem) {
  const CalculusData& calculus = problem.calculus();
  if (problem.form().orders_endpoints() && order::is_pointisable(calculus, problem.pairs().labels) &&
      order::is_pointisable(calculus, problem.guarded_labels()))
    return false;
  const Vertex largest_for_one_solver = calculus.has_endpoints() ? 200 : 40;
  return problem.pairs().graph.vertex_count <= largest_for_one_solver && has_narrow_kernel(calculus);
}

}  // namespace

std::unique_ptr<cores::SubsetSolver> make_problem_solver(const Problem& problem, Engine engine,
                                                         const cores::Settings& settings) {
  require_fit({.engine = engine}, problem.form());
  if (problem.contradiction()) return std::make_unique<RefutedSolver>();
  if (engine != Engine::automatic && declaration_of(engine).can_refute)
    return std::make_unique<IncrementalSolver>(problem, std::vector{Contender{engine, {1, 0}}}, settings);
  if (suits_one_solver(problem))
    return std::make_unique<IncrementalSolver>(problem, contenders_for_cores(problem, settings), settings);
  return std::make_unique<FreshSolver>(problem, settings);
}

}  // namespace qcn
