#pragma once

#include <array>
#include <optional>

#include "solving/lp/linear_program.hpp"

namespace qcn::lp {

// A 0-1 program with too many rows to list. It keeps the best solution itself.
class LazyProgram {
 public:
  LazyProgram() = default;
  LazyProgram(const LazyProgram&) = delete;
  LazyProgram& operator=(const LazyProgram&) = delete;
  virtual ~LazyProgram() = default;

  // Some rows that the values violate. It may miss others.
  virtual std::vector<Row> separate(std::span<const double> values) = 0;
  // The values are whole. Gives rows that they violate, or none if they are a solution; best_cost() is then
  // at most that solution's cost.
  virtual std::vector<Row> separate_or_accept(std::span<const double> values) = 0;
  // Looks for a good solution near the values.
  virtual void round(std::span<const double> values) = 0;
  [[nodiscard]] virtual Cost best_cost() const = 0;
};

// Proves that no solution is cheaper than the program's best, which improves on the way. Every decision to
// give up a branch or fix a column rests on a DualBound.
class BranchAndCut {
 public:
  // Every argument but `rows` must outlive this.
  BranchAndCut(LazyProgram& program, std::span<const Cost> costs, std::vector<Row> rows, const Stop& stop);

  // Adds the program's rows until none is found, and then cuts until the bound stalls. Only before search().
  void tighten_root();
  // Branches, for about so much of LinearProgram::work(). It can be called again.
  void search(std::uint64_t work);

  // The bound is valid also after Stopped was thrown.
  [[nodiscard]] Cost lower_bound() const;
  [[nodiscard]] bool is_solved() const { return lower_bound() >= program_->best_cost(); }
  [[nodiscard]] const LinearProgram& relaxation() const { return relaxation_; }
  // Every cost is a multiple of this step.
  [[nodiscard]] Cost step() const { return step_; }

 private:
  // A branch that is still to be searched.
  struct Node {
    Cost bound = 0;
    std::size_t depth = 0;  // of the trail, at its parent
    Column column = 0;
    Fixing range = Fixing::both;  // `both` only at the root, which restricts nothing
    Exact parents_value = 0;
    double distance = 0;  // from the column's value at the parent
  };
  // What restricting a column has raised the bound by, for each unit of distance.
  struct PseudoCost {
    double sum = 0;
    unsigned count = 0;
  };

  bool solve_relaxation();
  bool add_violated(std::vector<Row> rows);
  bool tighten(unsigned most_rounds);
  void visit();
  void restrict(Column column, Fixing range);
  void fix_by_reduced_costs();
  void learn_from(const Node& node);
  [[nodiscard]] std::optional<Column> branching_column() const;

  LazyProgram* program_;
  std::span<const Cost> costs_;
  const Stop* stop_;
  Cost step_ = 0;
  LinearProgram relaxation_;
  std::vector<Row> pool_;      // rows that were taken out of the relaxation
  std::vector<Node> open_{1};  // the last is being worked on
  std::vector<Column> trail_;
  std::vector<std::array<PseudoCost, 2>> pseudo_costs_;  // by column and value; the last is over all columns
  std::uint64_t visits_ = 0;
};

}  // namespace qcn::lp
