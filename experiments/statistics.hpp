#pragma once

#include <functional>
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

// Draws so many instances, with replacement, again and again. Gives the percentage of the draws for which
// `shows` is true of the samples' means over the drawn instances.
double percent_of_resamples(const std::vector<const std::vector<double>*>& samples, std::size_t size,
                            const std::function<bool(const std::vector<double>& means)>& shows);

// In percent: the instances where `values` equals `best`, less those where it equals `worst`.
double fitness(const std::vector<double>& values, const std::vector<double>& best,
               const std::vector<double>& worst);

}  // namespace qcn
