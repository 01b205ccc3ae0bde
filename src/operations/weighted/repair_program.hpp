#pragma once

#include "operations/weighted/cycle_finder.hpp"
#include "operations/weighted/greedy.hpp"
#include "operations/weighted/triangle_finder.hpp"
#include "solving/cores/corrections.hpp"
#include "solving/lp/branch_and_cut.hpp"

namespace qcn::weighted {

// Makes the exact solver for a problem, which must outlive that solver.
using SolverFor = std::function<std::unique_ptr<cores::SubsetSolver>(const Problem&)>;

// The cheapest repair as a 0-1 program: a column for each member, which is 1 if it is dropped, and a row
// for each conflict. The quick ways to find conflicts and repairs come first, and an exact solver stands
// behind them.
class RepairProgram final : public lp::LazyProgram {
 public:
  // Every argument must outlive this. The program improves `bounds.best` as it finds repairs.
  RepairProgram(const Problem& problem, std::span<const Weight> weights, const SolverFor& solver_for,
                cores::RepairBounds& bounds, const Stop& stop);

  // Leaves a minimal repair in the bounds. False if there is none.
  bool find_first();
  // Local search from the best repair, for intervals and points.
  void improve(unsigned sweeps);
  // Gives the row "exactly one member is dropped" for each edge that is a choice.
  [[nodiscard]] std::vector<lp::Row> equations() const;
  // Are there cycles or triangles to bound the cost by?
  [[nodiscard]] bool has_cheap_conflicts();

  // The rows of just the conflicts on two or three variables.
  std::vector<lp::Row> violated_triangles(Values values);
  std::vector<lp::Row> separate(Values values) override;
  std::vector<lp::Row> separate_or_accept(Values values) override;
  void round(Values values) override;
  [[nodiscard]] lp::Cost best_cost() const override { return best_cost_; }

  [[nodiscard]] const GuardIndex& guards() const { return guards_; }
  // 1 for these members, and 0 for the others.
  [[nodiscard]] std::vector<double> values_of(const Members& dropped) const;

 private:
  cores::SubsetSolver& solver();
  TriangleFinder& triangles();
  void add_conflicts_on_pairs(Values values, std::vector<Members>& conflicts) const;
  void offer(Members dropped, bool is_minimal);
  std::vector<Members> disjoint_cores(Members kept);

  GuardIndex guards_;
  std::span<const Weight> weights_;
  const SolverFor* solver_for_;
  cores::RepairBounds* bounds_;
  const Stop* stop_;
  lp::Cost best_cost_;
  std::optional<Greedy> greedy_;
  bool are_cycles_enough_ = false;
  // Each of these three is made when it is first needed.
  std::optional<CycleFinder> cycles_;
  std::optional<TriangleFinder> triangles_;
  std::unique_ptr<cores::SubsetSolver> solver_;
};

}  // namespace qcn::weighted
