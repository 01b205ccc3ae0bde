
#include "solving/engines/closure_solver.hpp"
#include "solving/engines/twoway/edge_scores.hpp"

namespace qcn {
namespace {

// Supposes one base relation on an edge, or the part that has it where a tractable class is known, and rules
// that out if it fails. It restarts ever less often, and keeps its counts of failures and the relations that
// it last tried, so that an unlucky start costs little.
template <class Kernel>
class TwoWaySolver final : public ClosureSolver<Kernel> {
 public:
  explicit TwoWaySolver(const EngineJob& job)
      : ClosureSolver<Kernel>(job),
        ranks_(&this->calculus().template derived<LabelRanks>()),
        class_(&this->calculus().default_class()),
        scores_(closure_, tree_, embedding_.graph, *class_),
        last_tried_(embedding_.graph.edges.size(), none) {}

  void assume(std::span<const Member> assumptions) override {
    stage_ = this->load(assumptions) ? Stage::root : Stage::refuted;
    patience_ = first_patience;
    next_restart_ = failures_ + patience_;
  }

  Outcome run(Budget budget) override {
    for (const Budget limit = budget.after(nodes_, work()); stage_ != Stage::refuted;) {
      const std::optional<std::size_t> edge = stage_ == Stage::root ? std::nullopt : scores_.best();
      if (stage_ != Stage::root && !edge) return Outcome::satisfiable;
      if (nodes_ >= limit.steps || work() >= limit.work) return Outcome::out_of_budget;
      ++nodes_;
      closure_.spend(1 + std::ssize(last_tried_) / 256);
      stage_ = Stage::node;
      if (!(edge ? open_case(*edge) : closure_.propagate())) recover();
    }
    return Outcome::unsatisfiable;
  }

  Model model() override { return this->atomic_model(); }

  [[nodiscard]] std::uint64_t work() const override {
    return closure_.work() + nodes_ * (200 + last_tried_.size() / 8);
  }
  [[nodiscard]] std::optional<double> progress() const override {
    return tree_.share_refuted() + tree_.share_below();
  }
  [[nodiscard]] Counts counts() const override {
    return {nodes_, failures_, restarts_, closure_.revisions()};
  }

 private:
  using Label = typename Kernel::Label;
  using ClosureSolver<Kernel>::closure_;
  using ClosureSolver<Kernel>::embedding_;
  using ClosureSolver<Kernel>::tree_;
  enum class Stage { root, node, refuted };

  static constexpr BaseRelation none = ~0U;
  // So many failures come before the first restart, and half as many again before each later one.
  static constexpr std::uint64_t first_patience = 100;

  // The one that was tried last, or else the one that constrains least.
  [[nodiscard]] BaseRelation likeliest(std::size_t index, const Label& label) const {
    if (last_tried_[index] != none && label.contains(last_tried_[index])) return last_tried_[index];
    BaseRelation loosest = label.first();
    for (const BaseRelation base : label)
      loosest = ranks_->looseness(base) > ranks_->looseness(loosest) ? base : loosest;
    return loosest;
  }

  bool open_case(std::size_t index) {
    const Edge edge = embedding_.graph.edges[index];
    const Label label = closure_.label(edge);
    last_tried_[index] = likeliest(index, label);
    Label supposed = Label::only(last_tried_[index]);
    if (!class_->listed().empty()) {
      class_->split(label, [&](const Label& part) {
        supposed = part != label && part.intersects(supposed) ? part : supposed;
      });
    }
    return tree_.open(edge, supposed, static_cast<double>(supposed.size()) / label.size());
  }

  void recover() {
    ++failures_;
    scores_.blame(closure_.failure());
    if (!this->backtrack()) stage_ = Stage::refuted;
    if (stage_ == Stage::refuted || failures_ < next_restart_) return;
    patience_ += patience_ / 2;
    next_restart_ = failures_ + patience_;

    ++restarts_;
    tree_.restart();
  }

  const LabelRanks* ranks_;
  const RelationClass* class_;
  twoway::EdgeScores<Kernel> scores_;
  std::vector<BaseRelation> last_tried_;  // by edge

  Stage stage_ = Stage::root;
  std::uint64_t nodes_ = 0;
  std::uint64_t failures_ = 0;
  std::uint64_t restarts_ = 0;
  std::uint64_t patience_ = first_patience;
  std::uint64_t next_restart_ = first_patience;
};

}  // namespace

EngineDeclaration twoway_engine() {
  return {.name = "twoway",

          .logs_proofs = true,
          .refutes_by_cases = true,
          .statistics = {"nodes", "failures", "restarts", "revisions"},
          .start = [](const EngineJob& job) -> std::unique_ptr<Solver> {
            if (job.problem->calculus().size() <= WideRelation::capacity)
              return std::make_unique<TwoWaySolver<WideKernel<WideRelation>>>(job);
            return std::make_unique<TwoWaySolver<WideKernel<Relation>>>(job);
          },
          .role = [](const Problem& problem) -> std::optional<PortfolioRole> {
            if (has_narrow_kernel(problem.calculus()))
              return std::nullopt;  // look-ahead is far stronger there
            return PortfolioRole{4, work_of_embedding(problem.pairs())};
          }};
}

}  // namespace qcn
