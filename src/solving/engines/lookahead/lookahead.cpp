#include "base/graph/triangulation.hpp"
#include "model/network/answer.hpp"
#include "solving/engines/closure_solver.hpp"
#include "solving/engines/lookahead/look_ahead.hpp"

namespace qcn {
namespace {

// Up to so many edges, a search is mostly short, and its probes should be few.
constexpr std::uint64_t small_triangulation = 2000;

class LookaheadSolver final : public ClosureSolver<NarrowKernel> {
 public:
  explicit LookaheadSolver(const EngineJob& job)
      : ClosureSolver(job),
        // In a built-in calculus, closure decides once the problem's own labels are in the class, so the fill
        // edges need no splitting.
        look_ahead_(closure_, tree_, calculus(), calculus().is_builtin() ? own_edges() : embedding_.graph,
                    calculus().has_endpoints() && embedding_.graph.edges.size() <= small_triangulation) {}

  void assume(std::span<const Member> assumptions) override {
    stage_ = load(assumptions) ? Stage::root : Stage::refuted;
  }

  void take(const Subproblem& subproblem) override {
    tree_.clear(subproblem.share);
    stage_ = Stage::root;
    for (const auto& [edge, relations] : subproblem.exclusions)
      closure_.restrict(edge, closure_.label(edge) - relations);
  }

  std::optional<Subproblem> cut_off() override { return tree_.cut_off(); }

  Outcome run(Budget budget) override {
    const Budget limit = budget.after(nodes(), work());
    while (stage_ != Stage::refuted) {
      if (stage_ == Stage::new_node || stage_ == Stage::closed_leaf) {
        const bool has_open_edge = look_ahead_.begin_node();
        if (!has_open_edge && stage_ == Stage::closed_leaf) return Outcome::satisfiable;
        stage_ = has_open_edge ? Stage::probing : Stage::leaf;
      }
      if (stage_ != Stage::leaf && (nodes() >= limit.steps || work() >= limit.work))
        return Outcome::out_of_budget;

      if (step()) continue;
      look_ahead_.blame();
      stage_ = backtrack() ? Stage::new_node : Stage::refuted;
    }
    return Outcome::unsatisfiable;
  }

  Model model() override {
    closure_.follow_only_below(LabelRanks::idle);
    // Endpoints follow from the problem's own edges, so for intervals and points the fill edges need no base
    // relation.
    for (const Edge edge : own_edges().edges) decide_base(edge);
    if (!calculus().has_endpoints()) {
      for (const Edge edge : embedding_.graph.edges) decide_base(edge);
    }
    return atomic_model();
  }

  [[nodiscard]] std::uint64_t work() const override {
    return 2 * closure_.work() + 100 * nodes() + 5 * look_ahead_.edges_ranked();
  }
  [[nodiscard]] std::optional<double> progress() const override {
    return tree_.share_refuted() + tree_.share_below();
  }
  [[nodiscard]] Counts counts() const override {
    return {nodes(), cases_, look_ahead_.failed_probes(), closure_.revisions()};
  }

 private:
  // At a leaf every label is in the class, but the network has yet to be closed wholly.
  enum class Stage { root, new_node, probing, leaf, closed_leaf, refuted };

  // Each closure that is tried counts as a node, as it does in Refinement.
  [[nodiscard]] std::uint64_t nodes() const { return roots_ + cases_ + look_ahead_.probes(); }

  [[nodiscard]] Graph own_edges() const { return embedding_.placed(problem().pairs().graph); }

  // False if closure has emptied a label.
  bool step() {
    closure_.spend(1);
    if (stage_ == Stage::probing && look_ahead_.has_more_to_probe()) return look_ahead_.probe_next();
    if (stage_ == Stage::leaf) {
      stage_ = Stage::closed_leaf;
      return closure_.propagate_all(embedding_.graph);
    }
    if (std::exchange(stage_, Stage::new_node) == Stage::root) {
      closure_.follow_only_below(look_ahead_.tuning().ranks_at_a_node);
      ++roots_;
      return closure_.propagate();
    }
    const auto choice = look_ahead_.choice();
    if (!choice) return true;
    ++cases_;
    return tree_.open(choice->edge, choice->part, choice->share);
  }

  void decide_base(Edge edge) {
    const NarrowRelation label = closure_.label(edge);
    for (const BaseRelation base : label) {
      const auto mark = closure_.mark();
      closure_.restrict(edge, NarrowRelation::only(base));
      if (closure_.propagate()) return;
      closure_.undo(mark);
    }
    throw_disagreement(calculus(), "a closed network of a tractable class has no scenario");
  }

  lookahead::LookAhead look_ahead_;
  Stage stage_ = Stage::root;
  std::uint64_t roots_ = 0;
  std::uint64_t cases_ = 0;
};

// Where the triangulation is small, the search is mostly over before another engine could repay its start. On
// a larger one, local search often finds a solution first.
double head_start_for(const Problem& problem) {
  constexpr Vertex most_vertices = 200;
  constexpr double head_start = 40 * millisecond_of_work;
  const Graph& graph = problem.pairs().graph;
  if (graph.vertex_count > most_vertices || problem.member_count() > 0) return 0;
  const bool is_small =
      graph.vertex_count * (graph.vertex_count - 1) / 2 <= small_triangulation ||
      count_triangulated_edges(graph, maximum_cardinality_search(graph, {}), {}) <= small_triangulation;
  return is_small ? head_start : 0;
}

}  // namespace

EngineDeclaration lookahead_engine() {
  return {.name = "lookahead",
          .takes = [](const ProblemForm& form) { return lookahead::can_look_ahead(form.calculus()); },
          .is_for = "calculi of up to 16 base relations",
          .logs_proofs = true,
          .divides = true,
          .refutes_by_cases = true,
          .statistics = {"nodes", "cases", "failed probes", "revisions"},
          .start = [](const EngineJob& job) -> std::unique_ptr<Solver> {
            return std::make_unique<LookaheadSolver>(job);
          },
          // Outside intervals and points this engine starts later: most networks there are easy, and
          // Refinement is through before probing could pay.
          .role = [](const Problem& problem) -> std::optional<PortfolioRole> {
            if (!problem.calculus().has_endpoints())
              return PortfolioRole{1.5, work_of_embedding(problem.pairs()) + 3 * millisecond_of_work};
            return PortfolioRole{1.5, work_of_embedding(problem.pairs()), head_start_for(problem)};
          }};
}

}  // namespace qcn
