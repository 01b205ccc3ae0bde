#include "conflicts/whole_weights.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace qcn {

WholeWeights::WholeWeights(const SoftConstraints& soft) {
  for (cores::Group member = 0; member < soft.members().size(); ++member)
    given_.push_back(soft.weight(member));
  round_capped(std::numeric_limits<double>::infinity());
}

double WholeWeights::cost_of(const cores::Groups& members) const {
  long double sum = 0;
  for (const cores::Group member : members) sum += given_[member];
  // So that 0.1 and 0.2 cost 0.3.
  return parse_number(fmt::format("{:.15g}", static_cast<double>(sum))).value_or(0);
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
  // A power of ten, so that decimal weights become whole.
  const double scale = std::pow(10.0, std::min(300.0, 14 - std::ceil(std::log10(std::max(total_, 1e-280)))));
  values_.clear();
  exact_ = true;
  for (const double weight : given_) {
    const double scaled = std::min(weight, cap) * scale;
    values_.push_back(static_cast<cores::Weight>(std::llround(scaled)));
    exact_ = exact_ && std::abs(scaled - static_cast<double>(values_.back())) <= 1e-15 * scaled;
  }
}

}  // namespace qcn
