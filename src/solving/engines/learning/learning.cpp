#include "base/utility/sorted_set.hpp"
#include "solving/engines/engine.hpp"
#include "solving/engines/learning/dense_order.hpp"
#include "solving/engines/learning/search.hpp"

namespace qcn {
namespace {

using learning::OrderKind;

// The sparse order is quick on what is loosely constrained, and the dense one is far stronger on what is
// hard. So a problem of middling size gets a short try with the sparse one first.
class LearningSolver final : public Solver {
 public:
  explicit LearningSolver(const EngineJob& job)
      : problem_(job.problem), stop_(job.stop), wants_proof_(job.wants_proof) {
    constexpr Vertex always_dense = 128;
    const Vertex size = problem_->pairs().graph.vertex_count;
    const bool dense_fits = size <= learning::max_dense_vertices;
    // Many questions repay the dense order's tables.
    const bool starts_dense = size <= always_dense || (dense_fits && problem_->member_count() > 0);
    if (dense_fits && !starts_dense) conflicts_until_dense_ = size / 4;
    begin(starts_dense ? OrderKind::dense : OrderKind::sparse, job.timeline_hint);
  }

  void assume(std::span<const Member> assumptions) override {
    assumptions_.assign(assumptions.begin(), assumptions.end());
    is_under_way_ = false;
  }

  Outcome run(Budget budget) override {
    const Budget limit = budget.after(counts()[0], work());
    const Outcome outcome = search_until({std::min(limit.steps, conflicts_until_dense_), limit.work});
    if (outcome != Outcome::out_of_budget || search_->conflicts() < conflicts_until_dense_) return outcome;
    earlier_ = counts();
    earlier_work_ = work();
    conflicts_until_dense_ = unlimited;
    begin(OrderKind::dense, {});
    return search_until(limit);
  }

  Model model() override {
    Model model;
    model.bases.reserve(problem_->edge_count());
    for (std::uint32_t edge = 0; edge < problem_->edge_count(); ++edge)
      model.bases.push_back(search_->relation(edge));
    return model;
  }

  std::vector<Member> core() override { return sorted_set(search_->failed()); }
  certificate::Refutation take_refutation() override { return std::move(refutation_); }

  [[nodiscard]] std::uint64_t work() const override {
    return earlier_work_ + (search_ ? search_->work() : 0);
  }
  [[nodiscard]] Counts counts() const override {
    if (!search_) return earlier_;
    return {earlier_[0] + search_->conflicts(), earlier_[1] + search_->decisions(),
            earlier_[2] + search_->restarts()};
  }

 private:
  void begin(OrderKind kind, std::span<const Extent> timeline_hint) {
    search_.emplace(*problem_, kind, stop_, timeline_hint);
    if (wants_proof_) search_->log_to(problem_->pairs().graph, refutation_);
    is_under_way_ = false;
  }

  Outcome search_until(Budget in_all) {
    const Budget limit{in_all.steps - std::min(in_all.steps, earlier_[0]),
                       in_all.work - std::min(in_all.work, earlier_work_)};
    return std::exchange(is_under_way_, true) ? search_->resume(limit) : search_->solve(assumptions_, limit);
  }

  const Problem* problem_;
  Stop stop_;
  bool wants_proof_;
  certificate::Refutation refutation_;
  std::optional<learning::Search> search_;
  std::vector<Member> assumptions_;
  bool is_under_way_ = false;
  std::uint64_t conflicts_until_dense_ = unlimited;
  Counts earlier_{};  // of the sparse search, once the dense one has taken over
  std::uint64_t earlier_work_ = 0;
};

}  // namespace

EngineDeclaration learning_engine() {
  return {.name = "learning",
          .takes = [](const ProblemForm& form) { return form.orders_endpoints(); },
          .is_for = "intervals and points",
          .logs_proofs = true,
          .learns = true,
          .statistics = {"conflicts", "decisions", "restarts"},
          .start = [](const EngineJob& job) -> std::unique_ptr<Solver> {
            return std::make_unique<LearningSolver>(job);
          },
          .role = [](const Problem& problem) -> std::optional<PortfolioRole> {
            return PortfolioRole{1, 2 * millisecond_of_work + 100.0 * problem.edge_count()};
          }};
}

}  // namespace qcn
