#include "operations/repair/whole_weights.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace qcn {

double to_15_digits(double sum) { return parse_number(fmt::format("{:.15g}", sum)).value_or(0); }

WholeWeights::WholeWeights(const SoftConstraints& soft) {
  for (Member member = 0; member < soft.membership().size(); ++member) given_.push_back(soft.weight(member));
  round_capped(std::numeric_limits<double>::infinity());
}

double WholeWeights::cost_of(const Members& members) const {
  long double sum = 0;
  for (const Member member : members) sum += given_[member];
  return to_15_digits(static_cast<double>(sum));
}

double WholeWeights::cost_below(cores::Weight bound) const {
  const cores::Weight rounded_up_by = exact_ ? 0 : std::min<cores::Weight>(bound, given_.size());
  return to_15_digits(static_cast<double>(bound - rounded_up_by) / scale_);
}

bool WholeWeights::sharpen_below(double cost) {
  if (exact_ || cost == 0 || 10 * capped_total(2 * cost) > total_) return false;
  round_capped(2 * cost);
  return true;
}

double WholeWeights::capped_total(double cap) const {
  double total = 0;
  for (const double weight : given_) total += std::min(weight, cap);
  return total;
}

void WholeWeights::round_capped(double cap) {
  total_ = capped_total(cap);
  // The scale is a power of ten, so that decimal weights become whole.
  scale_ = std::pow(10.0, std::min(300.0, 14 - std::ceil(std::log10(std::max(total_, 1e-280)))));
  values_.clear();
  exact_ = true;
  for (const double weight : given_) {
    const double scaled = std::min(weight, cap) * scale_;
    values_.push_back(static_cast<cores::Weight>(std::llround(scaled)));
    exact_ = exact_ && std::abs(scaled - static_cast<double>(values_.back())) <= 1e-15 * scaled;
  }
}

}  // namespace qcn
