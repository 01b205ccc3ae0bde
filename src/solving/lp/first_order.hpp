#pragma once

#include "base/errors/stop.hpp"
#include "base/utility/random.hpp"
#include "solving/lp/dual_bound.hpp"

namespace qcn::lp {

// Comes close to the least cost of columns from 0 to 1 under very many rows, where the simplex method would
// drown. It is the proximal method of multipliers (Rockafellar, "Augmented Lagrangians and Applications of
// the Proximal Point Algorithm in Convex Programming"), with one row's multiplier adjusted at a time. A sweep
// costs a few nanoseconds for each row. Its multipliers are only proposals, like Clp's: DualBound says what
// they prove.
class FirstOrderProgram {
 public:
  // The costs and the Stop must outlive this.
  FirstOrderProgram(std::span<const Cost> costs, const Stop& stop);

  // Adds the rows that it does not have, and gives their number.
  std::size_t add(std::vector<Row> rows);
  void sweep(unsigned count);

  [[nodiscard]] std::size_t row_count() const { return rows_.size(); }
  // They may violate rows slightly.
  [[nodiscard]] std::vector<double> values() const;
  // That of the best multipliers of the last call of sweep().
  [[nodiscard]] Exact bound() const { return bound_; }

 private:
  // What a sweep needs of a row, packed.
  struct Packed {
    std::uint32_t end;  // of its terms
    float bound;
    float step;
    float least_multiplier;
  };
  struct PackedTerm {
    Column column;
    float coefficient;
  };

  void drop_idle_rows();
  void pack();
  double sweep_once();

  std::span<const Cost> costs_;
  const Stop* stop_;
  double unit_;  // the mean cost, in which the rest is measured
  Random random_{1};
  std::vector<Row> rows_;
  std::vector<float> multipliers_;  // by row
  std::vector<Packed> packed_;
  std::vector<PackedTerm> terms_;
  std::vector<float> centres_;    // by column: the values after the last sweep, which the next stays near
  std::vector<float> unclipped_;  // by column: its centre, less a step along its reduced cost
  Exact bound_ = 0;
};

}  // namespace qcn::lp
