#pragma once

#include <vector>

namespace qcn {

// No function here takes an empty sample.

struct Summary {
  double median;
  double mean;
  double maximum;
};

Summary summarise(std::vector<double> values);

struct RatioEstimate {
  double ratio;
  double low;
  double high;
};

// The ratio of two means over the same instances, with its 95% interval from a paired percentile bootstrap.
RatioEstimate ratio_of_means(const std::vector<double>& values, const std::vector<double>& baseline);

// In percent: the instances where `values` equals `best`, less those where it equals `worst`.
double fitness(const std::vector<double>& values, const std::vector<double>& best,
               const std::vector<double>& worst);

}  // namespace qcn
