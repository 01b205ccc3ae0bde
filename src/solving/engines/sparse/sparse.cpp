#include "solving/closure/case_log.hpp"
#include "solving/closure/directional_closure.hpp"
#include "solving/engines/case_solver.hpp"
#include "solving/engines/sparse/distributive.hpp"

namespace qcn {
namespace {

// Eliminates all the vertices, and then confines each of the problem's labels to a part in the distributive
// subalgebra, where directional closure decides. The cases are mostly far apart in a large network. So a
// failure jumps back to the last case that it rests on, and edges whose cases have failed are taken first.
class SparseSolver final : public CaseSolver {
 public:
  explicit SparseSolver(const EngineJob& job)
      : CaseSolver(*job.problem),
        stop_(job.stop),
        subalgebra_(&problem().calculus().derived<sparse::GeneratedSubalgebra>()),
        log_(problem().calculus(), problem().pairs().graph.vertex_count, job.wants_proof),
        closure_(std::in_place, problem().pairs(), stop_) {}

  void assume(std::span<const Member> assumptions) override {
    drop_closure();
    log_.clear();
    cases_.clear();
    next_edge_ = 0;
    next_troubled_ = 0;
    wants_bases_ = false;
    if (const std::optional<LabelledGraph> labels = labels_for(assumptions)) closure_.emplace(*labels, stop_);
  }

  Outcome run(Budget budget) override {
    for (const Budget limit = budget.after(nodes_, work()); closure_;) {
      const bool is_eliminating = !closure_->has_eliminated_all();
      const std::optional<std::uint32_t> edge = is_eliminating ? std::nullopt : next_open_edge();
      if (!is_eliminating && !edge) return Outcome::satisfiable;
      if (nodes_ >= limit.steps || work() >= limit.work) return Outcome::out_of_budget;
      // The whole elimination counts as one node, the root.
      nodes_ += edge || closure_->order().empty() ? 1U : 0U;
      stop_.check_sometimes(++steps_);
      for (bool holds = edge ? open_case(*edge) : closure_->eliminate_next(); !holds && closure_;)
        holds = jump_back();
    }
    return Outcome::unsatisfiable;
  }

  Model model() override {
    wants_bases_ = true;
    next_edge_ = 0;
    next_troubled_ = 0;
    if (run({}) != Outcome::satisfiable)
      throw std::logic_error("a distributive network that is closed has no scenario");
    Model model;
    for (const Edge edge : edges()) model.bases.push_back(closure_->label(edge).first());
    drop_closure();  // the memory is better spent on the check
    verify_by_elimination(with_bases(problem().calculus(), problem().pairs().graph, model.bases), stop_);
    return model;
  }

  [[nodiscard]] std::uint64_t work() const override { return 20 * compositions() + 100 * steps_; }
  [[nodiscard]] Counts counts() const override { return {nodes_, failures_, compositions()}; }

 private:
  using Label = NarrowRelation;
  struct Case {
    std::uint32_t edge;
    std::uint32_t next_edge;  // next_edge_ when the case was opened
    Label part;
  };

  [[nodiscard]] const std::vector<Edge>& edges() const { return problem().pairs().graph.edges; }
  [[nodiscard]] std::uint64_t compositions() const {
    return earlier_compositions_ + (closure_ ? closure_->compositions() : 0);
  }
  [[nodiscard]] Label part_of(Label label) const {
    return wants_bases_ ? subalgebra_->loosest_base(label) : subalgebra_->loosest_member(label);
  }

  // A label that was once in the subalgebra needs no second look: what closure takes from it later follows
  // from the other labels.
  std::optional<std::uint32_t> next_open_edge() {
    const auto is_open = [&](std::uint32_t edge) {
      const Label label = closure_->label(edges()[edge]);
      return label.size() > 1 && part_of(label) != label;
    };
    for (; next_troubled_ < troubled_.size(); ++next_troubled_, ++steps_) {
      if (const std::uint32_t edge = troubled_[troubled_.size() - 1 - next_troubled_]; is_open(edge))
        return edge;
    }
    for (; next_edge_ < edges().size(); ++next_edge_) {
      if (is_open(next_edge_)) return next_edge_;
    }
    return std::nullopt;
  }

  bool open_case(std::uint32_t edge) {
    cases_.push_back({edge, next_edge_, part_of(closure_->label(edges()[edge]))});
    return closure_->restrict(edges()[edge], cases_.back().part, cause::opened_case);
  }

  void drop_closure() {
    earlier_compositions_ = compositions();
    closure_.reset();
  }

  void note_trouble(std::uint32_t edge) {
    constexpr std::size_t most_remembered = 100;
    std::erase(troubled_, edge);
    if (troubled_.size() == most_remembered) troubled_.erase(troubled_.begin());
    troubled_.push_back(edge);
    next_troubled_ = 0;
  }

  // Rules out the last case that the failure rests on, and gives false if that fails too. With no such case
  // the question is refuted, and the closure is dropped.
  bool jump_back() {
    ++failures_;
    log_.fail(closure_->failure().emptied, closure_->failure().via, *closure_);
    while (closure_->has_changes()) {
      stop_.check_sometimes(++steps_);
      const auto [edge, why, removed] = closure_->undo_last();
      log_.pass(edge, removed, why, *closure_);
      if (why != cause::opened_case) continue;
      const Case last = cases_.back();
      cases_.pop_back();
      if (!log_.rests_on(edge, removed)) continue;
      log_.close_case(edge, last.part);
      note_trouble(last.edge);
      next_edge_ = last.next_edge;
      return closure_->restrict(edge, removed, cause::closed_case);
    }
    note_refutation(log_.finish());
    drop_closure();
    return false;
  }

  Stop stop_;
  const sparse::GeneratedSubalgebra* subalgebra_;
  CaseLog<Label> log_;
  std::optional<DirectionalClosure> closure_;  // nothing once the question is refuted
  std::vector<Case> cases_;
  std::uint32_t next_edge_ = 0;
  std::vector<std::uint32_t> troubled_;  // the edges whose cases have failed, the latest last
  std::size_t next_troubled_ = 0;
  bool wants_bases_ = false;
  std::uint64_t nodes_ = 0;
  std::uint64_t failures_ = 0;
  std::uint64_t steps_ = 0;
  std::uint64_t earlier_compositions_ = 0;
};

}  // namespace

EngineDeclaration sparse_engine() {
  return {.name = "sparse",
          .takes = [](const ProblemForm& form) { return form.calculus().is_builtin(); },
          .is_for = "the built-in calculi",
          .logs_proofs = true,
          .statistics = {"nodes", "failures", "compositions"},
          .start = [](const EngineJob& job) -> std::unique_ptr<Solver> {
            return std::make_unique<SparseSolver>(job);
          },
          .role = [](const Problem& problem) -> std::optional<PortfolioRole> {
            if (problem.calculus().has_endpoints())
              return std::nullopt;  // an order of endpoints is sparser still
            return PortfolioRole{1, 2 * millisecond_of_work + 100.0 * problem.edge_count()};
          }};
}

}  // namespace qcn
