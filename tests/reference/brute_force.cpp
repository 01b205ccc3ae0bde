#include "reference/brute_force.hpp"

#include <algorithm>
#include <array>

namespace qcn::test {
namespace {

constexpr std::array<const char*, 13> allen_names{
    "overlaps", "finished-by",   "contains", "starts", "equals", "started-by", "during",
    "finishes", "overlapped-by", "before",   "meets",  "after",  "met-by"};

std::size_t allen_index(double a0, double a1, double b0, double b1) {
  if (a1 <= b0) return a1 < b0 ? 9 : 10;
  if (b1 <= a0) return b1 < a0 ? 11 : 12;
  const auto sign = [](double x, double y) { return (x >= y ? 1U : 0U) + (x > y ? 1U : 0U); };
  return 3 * sign(a0, b0) + sign(a1, b1);
}

// One value for each place that a new point can take among `points`.
std::vector<double> places_among(std::vector<double> points) {
  if (points.empty()) return {0};
  std::ranges::sort(points);
  std::vector<double> places{points.front() - 1, points.front()};
  for (const double point : points) {
    if (point > places.back()) places.insert(places.end(), {(places.back() + point) / 2, point});
  }
  places.push_back(points.back() + 1);
  return places;
}

class Enumerator {
 public:
  Enumerator(const NetworkData& network, const std::function<bool(const Scenario&)>& visit)
      : calculus_(network.calculus.get()),
        visit_(&visit),
        size_(network.variables.size()),
        scenario_(size_, std::vector<BaseRelation>(size_, calculus_->identity())),
        allowed_(size_, std::vector<Relation>(size_, calculus_->universal())) {
    for (ConstraintIndex index = 0; index < network.size(); ++index) {
      allowed_[network.constraint(index).from][network.constraint(index).to] &= network.relation(index);
    }
  }

  void run() {
    for (Variable variable = 0; variable < size_; ++variable) {
      if (!is_allowed(variable, variable)) return;
    }
    if (calculus_->domain() != Domain::intervals) {
      choose_relation(0, 1);
      return;
    }
    for (const char* name : allen_names) bases_.push_back(calculus_->find(name).value_or(0));
    place_interval(0);
  }

 private:
  [[nodiscard]] bool is_allowed(Variable i, Variable j) const {
    return allowed_[i][j].contains(scenario_[i][j]) && allowed_[j][i].contains(scenario_[j][i]);
  }

  bool interval_fits(Variable last, double start, double end) {
    for (Variable other = 0; other < last; ++other) {
      const double other_start = points_[std::size_t{2} * other];
      const double other_end = points_[std::size_t{2} * other + 1];
      scenario_[other][last] = bases_[allen_index(other_start, other_end, start, end)];
      scenario_[last][other] = bases_[allen_index(start, end, other_start, other_end)];
      if (!is_allowed(other, last)) return false;
    }
    return true;
  }

  bool place_interval(Variable next) {
    if (next == size_) return (*visit_)(scenario_);
    for (const double start : places_among(points_)) {
      points_.push_back(start);
      for (const double end : places_among(points_)) {
        if (end <= start || !interval_fits(next, start, end)) continue;
        points_.push_back(end);
        if (!place_interval(next + 1)) return false;
        points_.pop_back();
      }
      points_.pop_back();
    }
    return true;
  }

  [[nodiscard]] bool obeys_table(Variable i, Variable j, Variable k) const {
    std::array<Variable, 3> corners{i, j, k};
    std::ranges::sort(corners);
    do {
      const auto [a, b, c] = corners;
      if (!calculus_->composition_holds(scenario_[a][b], scenario_[b][c], scenario_[a][c])) return false;
    } while (std::next_permutation(corners.begin(), corners.end()));
    return true;
  }

  bool choose_relation(Variable i, Variable j) {
    if (j >= size_) return (*visit_)(scenario_);
    if (i == j) return choose_relation(0, j + 1);
    for (const BaseRelation base : allowed_[i][j]) {
      scenario_[i][j] = base;
      scenario_[j][i] = calculus_->base(base).converse;
      bool fits = is_allowed(i, j);
      for (Variable k = 0; fits && k < i; ++k) fits = obeys_table(i, j, k);
      if (fits && !choose_relation(i + 1, j)) return false;
    }
    return true;
  }

  const CalculusData* calculus_;
  const std::function<bool(const Scenario&)>* visit_;
  Variable size_;
  Scenario scenario_;
  std::vector<std::vector<Relation>> allowed_;
  std::vector<BaseRelation> bases_;
  std::vector<double> points_;
};

}  // namespace

std::string allen_name(double a0, double a1, double b0, double b1) {
  return allen_names[allen_index(a0, a1, b0, b1)];
}

void for_each_scenario(const NetworkData& network, const std::function<bool(const Scenario&)>& visit) {
  Enumerator(network, visit).run();
}

bool brute_force_consistent(const NetworkData& network) {
  bool found = false;
  for_each_scenario(network, [&](const Scenario& /*scenario*/) {
    found = true;
    return false;
  });
  return found;
}

}  // namespace qcn::test
