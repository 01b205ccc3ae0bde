#include "solving/lp/linear_program.hpp"

#include <ClpEventHandler.hpp>
#include <ClpSimplex.hpp>
#include <algorithm>
#include <exception>
#include <utility>

namespace qcn::lp {
namespace {

constexpr int absent = -1;

double lowest(Fixing range) { return range == Fixing::one ? 1 : 0; }
double highest(Fixing range) { return range == Fixing::zero ? 0 : 1; }

// Clp is not safe against exceptions, so an exception from the Stop is held until Clp has returned.
class StopHandler final : public ClpEventHandler {
 public:
  StopHandler(const Stop& stop, std::exception_ptr& thrown) : stop_(&stop), thrown_(&thrown) {}

  int event(Event event) override {
    constexpr int go_on = -1;
    if (event != endOfIteration || ++iterations_ % 32 != 0) return go_on;
    try {
      stop_->check();
      return go_on;
    } catch (...) {
      *thrown_ = std::current_exception();
      return 0;
    }
  }
  [[nodiscard]] ClpEventHandler* clone() const override { return new StopHandler(*this); }

 private:
  const Stop* stop_;
  std::exception_ptr* thrown_;
  unsigned iterations_ = 0;
};

}  // namespace

struct LinearProgram::Simplex {
  ClpSimplex clp;
  std::exception_ptr thrown;
};

LinearProgram::LinearProgram(std::span<const Cost> costs, const Stop& stop)
    : costs_(costs),
      stop_(&stop),
      // Clp's tolerances are absolute. With the largest cost scaled to 1e6, they blur only the last of a
      // cost's 14 digits.
      scale_(1e6 / static_cast<double>(std::max<Cost>(costs.empty() ? 1 : std::ranges::max(costs), 1))),
      simplex_(std::make_unique<Simplex>()),
      place_of_(costs.size(), absent),
      ranges_(costs.size(), Fixing::both),
      values_(costs.size()) {
  ClpSimplex& clp = simplex_->clp;
  clp.setLogLevel(0);
  clp.scaling(0);
  clp.setPerturbation(50);  // always, since equal costs make most pivots degenerate
  const StopHandler handler(stop, simplex_->thrown);
  clp.passInEventHandler(&handler);
}

LinearProgram::~LinearProgram() = default;

void LinearProgram::enter_columns(const std::vector<Row>& rows) {
  std::vector<double> low;
  std::vector<double> high;
  std::vector<double> costs;
  for (const Row& row : rows) {
    for (const auto [column, coefficient] : row.terms) {
      if (place_of_[column] != absent) continue;
      place_of_[column] = static_cast<int>(entered_.size());
      entered_.push_back(column);
      low.push_back(lowest(ranges_[column]));
      high.push_back(highest(ranges_[column]));
      costs.push_back(scale_ * static_cast<double>(costs_[column]));
    }
  }
  if (costs.empty()) return;
  const std::vector<CoinBigIndex> starts(costs.size() + 1);
  simplex_->clp.addColumns(static_cast<int>(costs.size()), low.data(), high.data(), costs.data(),
                           starts.data(), nullptr, nullptr);
}

void LinearProgram::add(std::vector<Row> rows) {
  if (rows.empty()) return;
  enter_columns(rows);
  std::vector<double> low;
  std::vector<double> high;
  std::vector<CoinBigIndex> starts{0};
  std::vector<int> places;
  std::vector<double> coefficients;
  for (Row& row : rows) {
    low.push_back(row.bound);
    high.push_back(row.is_equation ? row.bound : COIN_DBL_MAX);
    for (const auto [column, coefficient] : row.terms) {
      places.push_back(place_of_[column]);
      coefficients.push_back(coefficient);
    }
    starts.push_back(static_cast<CoinBigIndex>(places.size()));
    rows_.push_back(std::move(row));
  }
  idle_solves_.resize(rows_.size());
  simplex_->clp.addRows(static_cast<int>(low.size()), low.data(), high.data(), starts.data(), places.data(),
                        coefficients.data());
}

std::vector<Row> LinearProgram::take_idle_rows(unsigned solves) {
  std::vector<Row> taken;
  std::vector<int> indices;
  std::size_t kept = 0;
  for (std::size_t index = 0; index < rows_.size(); ++index) {
    if (idle_solves_[index] >= solves) {
      taken.push_back(std::move(rows_[index]));
      indices.push_back(static_cast<int>(index));
    } else {
      std::swap(rows_[kept], rows_[index]);
      idle_solves_[kept++] = idle_solves_[index];
    }
  }
  rows_.resize(kept);
  idle_solves_.resize(kept);
  if (!indices.empty()) simplex_->clp.deleteRows(static_cast<int>(indices.size()), indices.data());
  return taken;
}

void LinearProgram::restrict(Column column, Fixing range) {
  ranges_[column] = range;
  values_[column] = lowest(range);
  if (place_of_[column] != absent)
    simplex_->clp.setColumnBounds(place_of_[column], lowest(range), highest(range));
}

bool LinearProgram::solve(Cost cutoff) {
  if (rows_.empty()) {
    for (const Column column : entered_) values_[column] = lowest(ranges_[column]);
    bound_ = DualBound::from({}, {}, costs_, ranges_);
    return true;
  }
  ClpSimplex& clp = simplex_->clp;
  clp.setDualObjectiveLimit(scale_ * static_cast<double>(cutoff) * (1 + 1e-9));
  run_simplex();
  read_solution();
  return !clp.isProvenPrimalInfeasible() || !ray_proves_infeasible();
}

void LinearProgram::run_simplex() {
  ClpSimplex& clp = simplex_->clp;
  clp.dual();
  work_ += static_cast<std::uint64_t>(clp.numberIterations() + 20) * (rows_.size() + entered_.size());
  if (simplex_->thrown) std::rethrow_exception(std::exchange(simplex_->thrown, nullptr));
  stop_->check();
}

// Clp's ray is checked by Farkas's lemma. Its versions differ on the ray's sign, so both signs are tried.
bool LinearProgram::ray_proves_infeasible() const {
  const std::unique_ptr<double[]> ray(simplex_->clp.infeasibilityRay());
  return ray && std::ranges::any_of(std::array{1e6, -1e6}, [&](double factor) {
           std::vector<double> multipliers(ray.get(), ray.get() + rows_.size());
           for (double& multiplier : multipliers) multiplier *= factor;
           return DualBound::from(multipliers, rows_, {}, ranges_).value > 0;
         });
}

void LinearProgram::read_solution() {
  const ClpSimplex& clp = simplex_->clp;
  for (std::size_t place = 0; place < entered_.size(); ++place) {
    const Fixing range = ranges_[entered_[place]];
    values_[entered_[place]] = std::clamp(clp.getColSolution()[place], lowest(range), highest(range));
  }
  std::vector<double> multipliers(rows_.size());
  for (std::size_t index = 0; index < rows_.size(); ++index) {
    multipliers[index] = clp.getRowPrice()[index] / scale_;
    const bool is_idle = !rows_[index].is_equation &&
                         clp.getRowStatus(static_cast<int>(index)) == ClpSimplex::basic &&
                         clp.getRowActivity()[index] > rows_[index].bound + tolerance;
    idle_solves_[index] = is_idle ? idle_solves_[index] + 1 : 0;
  }
  bound_ = DualBound::from(multipliers, rows_, costs_, ranges_);
}

}  // namespace qcn::lp
