#include "reference/dated_models.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace qcn::test {
namespace {

class DatedEnumeration {
 public:
  explicit DatedEnumeration(const Network& network)
      : network_(&network),
        places_(2 * network.variable_count()),
        earliest_(places_.size(), {infinity, true}),
        latest_(places_.size(), {-infinity, false}) {
    for (Variable variable = 0; variable < network.variable_count(); ++variable) {
      if (network.kind(variable) != TimeKind::date) continue;
      moments_.insert({places_[2 * variable] = static_cast<double>(network.date(variable).start),
                       places_[2 * variable + 1] = static_cast<double>(network.date(variable).end)});
    }
    for (std::uint64_t id = 1; id <= network.constraint_count(); ++id) {
      const Constraint& each = constraints_.emplace_back(network.constraint(ConstraintId{id}));
      pairs_.emplace_back(network.variable(each.from), network.variable(each.to));
    }
    place_from(0, {moments_.begin(), moments_.end()});
    const auto window = [&](std::size_t point) {
      Window found;
      if (std::isfinite(earliest_[point].first))
        found.earliest = {static_cast<Moment>(earliest_[point].first), earliest_[point].second};
      if (std::isfinite(latest_[point].first))
        found.latest = {static_cast<Moment>(latest_[point].first), !latest_[point].second};
      return found;
    };
    for (Variable variable = 0; variable < network.variable_count(); ++variable)
      models.ranges.push_back({variable, window(2 * variable), window(2 * variable + 1)});
  }

  DatedModels models;

 private:
  static constexpr double infinity = std::numeric_limits<double>::infinity();

  // At each place in use, and in each gap.
  void place_from(std::size_t point, const std::vector<double>& used) {
    if (point == places_.size()) return note_order();
    const TimeKind kind = network_->kind(static_cast<Variable>(point / 2));
    if (kind == TimeKind::instant && point % 2 == 1) places_[point] = places_[point - 1];
    if (kind == TimeKind::date || (kind == TimeKind::instant && point % 2 == 1))
      return place_from(point + 1, used);
    for (std::size_t slot = 0; slot <= 2 * used.size(); ++slot) {
      const std::size_t next = slot / 2;
      const double low = next > 0 ? used[next - 1] : (used.empty() ? 0 : used.front() - 2);
      places_[point] = slot % 2 == 1 ? used[next] : (low + (next < used.size() ? used[next] : low + 2)) / 2;
      if (point % 2 == 1 && places_[point] <= places_[point - 1]) continue;
      std::vector<double> more = used;
      if (slot % 2 == 0) more.insert(more.begin() + static_cast<std::ptrdiff_t>(next), places_[point]);
      place_from(point + 1, more);
    }
  }

  [[nodiscard]] std::string_view relation(std::size_t from, std::size_t to) const {
    return relation_by_endpoints(places_[2 * from], places_[2 * from + 1], places_[2 * to],
                                 places_[2 * to + 1]);
  }

  void note_order() {
    std::uint32_t satisfied = 0;
    for (std::size_t index = 0; index < pairs_.size(); ++index) {
      if (std::ranges::count(constraints_[index].relations,
                             relation(pairs_[index].first, pairs_[index].second)) > 0)
        satisfied |= 1U << index;
    }
    models.satisfiable.insert(satisfied);
    if (satisfied + 1 != 1U << pairs_.size()) return;
    ++models.count;
    for (std::size_t point = 0; point < places_.size(); ++point) {
      const bool is_at_a_moment = moments_.contains(places_[point]);
      const auto above = moments_.lower_bound(places_[point]);
      const auto past = moments_.upper_bound(places_[point]);
      earliest_[point] = std::min(earliest_[point],
                                  {past == moments_.begin() ? -infinity : *std::prev(past), !is_at_a_moment});
      latest_[point] =
          std::max(latest_[point], {above == moments_.end() ? infinity : *above, is_at_a_moment});
    }
    for (Variable from = 0; from < places_.size() / 2; ++from) {
      for (Variable to = 0; to < places_.size() / 2; ++to)
        models.relations[{from, to}].emplace(relation(from, to));
    }
  }

  const Network* network_;
  std::vector<Constraint> constraints_;
  std::vector<std::pair<Variable, Variable>> pairs_;
  std::set<double> moments_;
  std::vector<double> places_;
  std::vector<std::pair<double, bool>> earliest_;  // with whether it is strict
  std::vector<std::pair<double, bool>> latest_;    // with whether it is reached
};

}  // namespace

bool DatedModels::can_hold(std::uint32_t constraints) const {
  return std::ranges::any_of(satisfiable, [&](std::uint32_t each) { return (constraints & ~each) == 0; });
}

DatedModels enumerate_dated_models(const Network& network) { return DatedEnumeration(network).models; }

std::string_view relation_by_endpoints(double a_start, double a_end, double b_start, double b_end) {
  if (a_start == b_start && a_end == b_end) return "equals";
  if (a_start == b_start) return a_end < b_end ? "starts" : "started-by";
  if (a_end == b_end) return a_start > b_start ? "finishes" : "finished-by";
  if (a_end <= b_start) return a_end < b_start ? "before" : "meets";
  if (b_end <= a_start) return b_end < a_start ? "after" : "met-by";
  if (a_start < b_start) return a_end < b_end ? "overlaps" : "contains";
  return a_end < b_end ? "during" : "overlapped-by";
}

}  // namespace qcn::test
