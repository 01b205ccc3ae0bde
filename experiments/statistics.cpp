#include "experiments/statistics.hpp"

#include <algorithm>
#include <numeric>

#include "base/utility/random.hpp"

namespace qcn {
namespace {

double total(const std::vector<double>& values) { return std::accumulate(values.begin(), values.end(), 0.0); }

// Two sums of zero, as when every network fails before its first node, are equal.
double quotient(double a, double b) { return a == b ? 1 : a / b; }

}  // namespace

Summary summarise(std::vector<double> values) {
  std::ranges::sort(values);
  const std::size_t size = values.size();
  return {(values[(size - 1) / 2] + values[size / 2]) / 2, total(values) / static_cast<double>(size),
          values.back()};
}

RatioEstimate ratio_of_means(const std::vector<double>& values, const std::vector<double>& baseline) {
  constexpr std::size_t resamples = 1000;
  constexpr std::size_t in_each_tail = resamples / 40;
  Random random(1);
  std::vector<double> ratios;
  while (ratios.size() < resamples) {
    double sum = 0;
    double baseline_sum = 0;
    for (std::size_t draw = 0; draw < values.size(); ++draw) {
      const std::size_t instance = random.below(values.size());
      sum += values[instance];
      baseline_sum += baseline[instance];
    }
    ratios.push_back(quotient(sum, baseline_sum));
  }
  std::ranges::sort(ratios);
  return {quotient(total(values), total(baseline)), ratios[in_each_tail],
          ratios[resamples - 1 - in_each_tail]};
}

double percent_of_resamples(const std::vector<const std::vector<double>*>& samples, std::size_t size,
                            const std::function<bool(const std::vector<double>& means)>& shows) {
  constexpr int resamples = 2000;
  Random random(1);
  int shown = 0;
  for (int resample = 0; resample < resamples; ++resample) {
    std::vector<double> means(samples.size());
    for (std::size_t drawn = 0; drawn < size; ++drawn) {
      const std::size_t instance = random.below(samples.front()->size());
      for (std::size_t index = 0; index < samples.size(); ++index)
        means[index] += (*samples[index])[instance] / static_cast<double>(size);
    }
    shown += shows(means) ? 1 : 0;
  }
  return 100.0 * shown / resamples;
}

double fitness(const std::vector<double>& values, const std::vector<double>& best,
               const std::vector<double>& worst) {
  int score = 0;
  for (std::size_t instance = 0; instance < values.size(); ++instance) {
    score += (values[instance] <= best[instance] ? 1 : 0) - (values[instance] >= worst[instance] ? 1 : 0);
  }
  return 100.0 * score / static_cast<double>(values.size());
}

}  // namespace qcn
