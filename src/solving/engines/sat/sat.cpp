#include <cmath>

#include "base/text/method_names.hpp"
#include "base/utility/sorted_set.hpp"
#include "solving/engines/engine.hpp"
#include "solving/engines/sat/network_encoding.hpp"
#include "solving/sat/solver.hpp"

namespace qcn {
namespace {

class SatSolver final : public Solver {
 public:
  explicit SatSolver(const EngineJob& job)
      : problem_(job.problem),
        solver_(problem_->member_count() > 0 ? sat::Solver::Use::many_small_calls
                                             : sat::Solver::Use::one_hard_call,
                job.stop) {
    if (job.wants_proof) {
      encode_for_proof(job.stop);
      return;
    }
    // Switches are preferred true, so that a model satisfies as much as comes easily.
    while (switches_.size() < problem_->member_count()) switches_.push_back(solver_.new_switch(true));
    const auto at_most_one = static_cast<AtMostOne>(
        std::ranges::find(at_most_one_names, job.options["at-most-one"]) - at_most_one_names.begin());
    encoding_ = sat::encode_network(problem_->pairs(), at_most_one, solver_, job.stop);
    for (std::size_t index = 0; index < problem_->guards().size(); ++index) {
      const auto [edge, member] = problem_->guards()[index];
      sat::GuardedSink guarded(solver_, switches_[member]);
      encoding_->restrict(problem_->pairs().graph.edges[edge], problem_->guarded_labels().get(index),
                          guarded);
    }
  }

  void assume(std::span<const Member> assumptions) override {
    assumptions_.assign(assumptions.begin(), assumptions.end());
  }

  Outcome run(Budget budget) override {
    budget.steps =
        std::min(budget.steps, budget.work == unlimited ? unlimited : 1 + budget.work / work_of_a_conflict);
    sat::Clause assumed;
    for (const Member member : assumptions_) assumed.push_back(switches_[member]);
    const std::optional<bool> satisfiable =
        solver_.solve_until(budget.after(solver_.conflicts(), 0).steps, assumed);
    if (!satisfiable) return Outcome::out_of_budget;
    return *satisfiable ? Outcome::satisfiable : Outcome::unsatisfiable;
  }

  Model model() override {
    const auto holds = [this](sat::Literal literal) { return solver_.holds(literal); };
    Model model;
    for (const Edge& edge : problem_->pairs().graph.edges)
      model.bases.push_back(encoding_->decode(edge, holds));
    if (!problem_->calculus().has_endpoints())
      model.scenario = encoding_->decode_all(problem_->pairs(), holds);
    return model;
  }

  std::vector<Member> core() override {
    std::vector<Member> failed = assumptions_;
    std::erase_if(failed, [&](Member member) { return !solver_.failed(switches_[member]); });
    return sorted_set(std::move(failed));
  }

  certificate::Refutation take_refutation() override { return std::move(refutation_); }

  [[nodiscard]] std::uint64_t work() const override {
    return 500 * solver_.clause_count() + work_of_a_conflict * solver_.conflicts();
  }
  [[nodiscard]] Counts counts() const override {
    return {solver_.conflicts(), static_cast<std::uint64_t>(solver_.variable_count()),
            solver_.clause_count()};
  }

 private:
  static constexpr std::uint64_t work_of_a_conflict = 200'000;

  // Each clause must be a lemma by itself, so labels are not worked into the table, and there are no helper
  // variables.
  void encode_for_proof(const Stop& stop) {
    const LabelledGraph& pairs = problem_->pairs();
    solver_.log_to(refutation_);
    encoding_ =
        sat::encode_network(unlabelled(*pairs.calculus, pairs.graph), AtMostOne::pairwise, solver_, stop);
    for (std::size_t index = 0; index < pairs.graph.edges.size(); ++index)
      encoding_->restrict(pairs.graph.edges[index], pairs.labels.get(index), solver_);
    refutation_.meaning = [atoms = encoding_->atoms()](certificate::Literal atom) {
      return atoms[static_cast<std::size_t>(atom)];
    };
  }

  const Problem* problem_;
  certificate::Refutation refutation_;
  sat::Solver solver_;
  std::vector<sat::Literal> switches_;  // by member
  std::unique_ptr<sat::NetworkEncoding> encoding_;
  std::vector<Member> assumptions_;
};

}  // namespace

EngineDeclaration sat_engine() {
  const DeclaredOption at_most_one{
      {"at-most-one",
       "ENCODING",
       "of one base relation on each pair (default: pairwise)",
       {at_most_one_names.begin(), at_most_one_names.end()}},
      [](const SolveOptions& options) {
        return std::string(at_most_one_names.at(static_cast<std::size_t>(options.encodings.at_most_one)));
      }};
  return {.name = "sat",
          .preparation = Preparation::blocks,
          .logs_proofs = true,
          .learns = true,
          .options = {at_most_one},
          .statistics = {"conflicts", "variables", "clauses"},
          .start = [](const EngineJob& job) -> std::unique_ptr<Solver> {
            return std::make_unique<SatSolver>(job);
          },
          .role = [](const Problem& problem) -> std::optional<PortfolioRole> {
            if (problem.calculus().has_endpoints())
              return std::nullopt;  // the engine `learning` does the same, faster
            const double cells =
                std::pow(problem.pairs().graph.vertex_count, 3) * std::pow(problem.calculus().size(), 2);
            return PortfolioRole{0.25, 100 * millisecond_of_work + 50 * cells};
          }};
}

}  // namespace qcn
