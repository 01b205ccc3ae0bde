#pragma once

#include <vector>

#include "operations/subsets/soft_constraints.hpp"

namespace qcn {

// Rounds a sum to 15 significant digits, so that 0.1 and 0.2 make 0.3.
double to_15_digits(double sum);

// The members' weights as the whole numbers that MaxSAT needs: 14 digits of their total.
class WholeWeights {
 public:
  explicit WholeWeights(const SoftConstraints& soft);

  [[nodiscard]] const std::vector<cores::Weight>& values() const { return values_; }
  // The members' total cost, by the weights as they were given.
  [[nodiscard]] double cost_of(const Members& members) const;

  // A cost that is at most that of any members whose whole weights sum to `bound` or more.
  [[nodiscard]] double cost_below(cores::Weight bound) const;

  // Beside a huge weight, small ones round away. But once a repair is known, weights far above its cost are
  // all alike, and can be cut down. True if that gave the others more digits.
  bool sharpen_below(double cost);

 private:
  [[nodiscard]] double capped_total(double cap) const;
  void round_capped(double cap);

  std::vector<double> given_;
  std::vector<cores::Weight> values_;
  double total_ = 0;
  double scale_ = 1;
  bool exact_ = true;
};

}  // namespace qcn
