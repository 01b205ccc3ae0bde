#include "base/errors/assert.hpp"
#include "model/problem/assumptions.hpp"
#include "solving/engines/engine.hpp"
#include "solving/engines/local/broken_edges.hpp"

namespace qcn {
namespace {

// Moves an end of a broken edge to its best place, until no edge is broken. An edge that stays broken gains
// weight, which is how the search leaves a local minimum (Morris's breakout method), and the weights decay so
// that old troubles fade.
class LocalSolver final : public Solver {
 public:
  explicit LocalSolver(const EngineJob& job)
      : problem_(job.problem),
        stop_(job.stop),
        random_(job.options.given->refinement.seed, 1),
        edges_(problem_->pairs(), job.timeline_hint, random_.next()) {
    // Every label of points is pointisable, so a network of points is decided before any search.
    QCN_ASSERT(problem_->calculus().domain() == Domain::intervals);
  }

  // The last timeline is a good start for a similar question.
  void assume(std::span<const Member> assumptions) override {
    earlier_work_ = work();
    edges_ = {labels_under(*problem_, assumptions).pairs, edges_.timeline(), random_.next()};
    fewest_broken_ = unlimited;
  }

  Outcome run(Budget budget) override {
    for (const Budget limit = budget.after(moves_, work()); !edges_.broken().empty(); step()) {
      if (moves_ >= limit.steps || work() >= limit.work) return Outcome::out_of_budget;
      if (moves_ % 64 == 0) stop_.check();
    }
    return Outcome::satisfiable;
  }

  Model model() override { return {.timeline = edges_.timeline()}; }
  std::vector<Member> core() override { throw std::logic_error("local search refutes nothing"); }

  [[nodiscard]] std::uint64_t work() const override { return earlier_work_ + edges_.work(); }
  // While the broken edges keep getting fewer, the search expects to need about as long again.
  [[nodiscard]] std::optional<double> progress() const override {
    return edges_.work() <= work_at_fewest_ * 3 / 2 ? std::optional(0.5) : std::nullopt;
  }
  [[nodiscard]] Counts counts() const override { return {moves_, breakouts_}; }

 private:
  void step() {
    const std::uint32_t edge = random_.pick(edges_.broken());
    const Edge ends = problem_->pairs().graph.edges[edge];
    const std::uint64_t draw = random_.next();
    const Vertex end = draw % 2 == 0 ? ends.from : ends.to;
    // One move in five is of a neighbour of that end, which can make room for it.
    const bool moves_an_end = draw / 2 % 5 != 0;
    edges_.move(moves_an_end ? end : random_.pick(edges_.links_of(end)).other);
    ++moves_;
    if (edges_.broken().size() < fewest_broken_ - fewest_broken_ / 8) {
      fewest_broken_ = edges_.broken().size();
      work_at_fewest_ = edges_.work();
    }
    if (!moves_an_end || !edges_.is_broken(edge)) return;
    edges_.add_weight(edge);
    if (++breakouts_ % (std::uint64_t{8} * problem_->edge_count()) == 0) edges_.halve_weights();
  }

  const Problem* problem_;
  Stop stop_;
  Random random_;
  local::BrokenEdges edges_;
  std::uint64_t fewest_broken_ = unlimited;
  std::uint64_t work_at_fewest_ = 0;
  std::uint64_t earlier_work_ = 0;
  std::uint64_t moves_ = 0;
  std::uint64_t breakouts_ = 0;
};

}  // namespace

EngineDeclaration local_engine() {
  return {.name = "local",
          .takes = [](const ProblemForm& form) { return form.orders_endpoints(); },
          .is_for = "intervals and points",
          .can_refute = false,
          .statistics = {"moves", "breakouts"},
          .start = [](const EngineJob& job) -> std::unique_ptr<Solver> {
            return std::make_unique<LocalSolver>(job);
          },
          .role = [](const Problem& problem) -> std::optional<PortfolioRole> {
            if (problem.calculus().domain() != Domain::intervals) return std::nullopt;
            return PortfolioRole{4, 2 * millisecond_of_work + 50.0 * problem.edge_count()};
          }};
}

}  // namespace qcn
