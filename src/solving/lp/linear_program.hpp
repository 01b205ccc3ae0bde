#pragma once

#include <memory>

#include "base/errors/stop.hpp"
#include "solving/lp/dual_bound.hpp"

namespace qcn::lp {

// The least cost of columns from 0 to 1 under a changing set of rows, by Clp's dual simplex. Each solve
// starts from the last basis. Clp sees only the columns that a row has mentioned.
class LinearProgram {
 public:
  // The costs and the Stop must outlive this.
  LinearProgram(std::span<const Cost> costs, const Stop& stop);
  LinearProgram(const LinearProgram&) = delete;
  LinearProgram& operator=(const LinearProgram&) = delete;
  ~LinearProgram();

  void add(std::vector<Row> rows);
  // Takes out the inequalities that had slack in each of the last `solves` solves.
  std::vector<Row> take_idle_rows(unsigned solves);
  void restrict(Column column, Fixing range);

  // It may end early once the cost is above `cutoff`. False if the rows are proven to have no solution.
  bool solve(Cost cutoff);

  [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
  [[nodiscard]] Fixing range(Column column) const { return ranges_[column]; }
  // These two are results of the last solve. The values lie within their ranges.
  [[nodiscard]] const std::vector<double>& values() const { return values_; }
  [[nodiscard]] const DualBound& bound() const { return bound_; }
  // Simplex iterations, each counted by the size of the program.
  [[nodiscard]] std::uint64_t work() const { return work_; }

 private:
  struct Simplex;

  void enter_columns(const std::vector<Row>& rows);
  void run_simplex();
  [[nodiscard]] bool ray_proves_infeasible() const;
  void read_solution();

  std::span<const Cost> costs_;
  const Stop* stop_;
  double scale_;  // of the costs that Clp sees
  std::unique_ptr<Simplex> simplex_;
  std::vector<Row> rows_;
  std::vector<unsigned> idle_solves_;  // by row
  std::vector<int> place_of_;          // in Clp, by column
  std::vector<Column> entered_;
  std::vector<Fixing> ranges_;
  std::vector<double> values_;
  DualBound bound_;
  std::uint64_t work_ = 0;
};

}  // namespace qcn::lp
