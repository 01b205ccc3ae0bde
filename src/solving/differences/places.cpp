#include "solving/differences/places.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <stdexcept>

#include "model/network/time_kinds.hpp"
#include "solving/differences/settle.hpp"

namespace qcn::differences {
namespace {

// The largest round amount below `limit`, and no larger than the unit that the network speaks in.
Exact round_amount_below(Exact limit, const System& system) {
  std::vector<Exact> units{1};
  if (system.scale.kind() != TimeScale::Kind::bare) units = {86'400, 3600, 60, 1};
  if (system.scale.kind() == TimeScale::Kind::long_months && !system.anchor)
    units = {seconds_in_a_long_month};
  for (const Exact unit : units) {
    if (unit * exact_one < limit && system.units.grain % (unit * exact_one) == 0) return unit * exact_one;
  }
  Exact amount = units.back() * exact_one;
  while (amount >= limit) amount /= 10;
  return amount;
}

}  // namespace

Places places_of(const System& system, std::vector<Arc> arcs, const std::optional<Arc>& cap,
                 const Stop& stop) {
  Times times = system.first_times();
  if (cap) arcs.push_back(*cap);
  if (!settle(arcs, times, stop).empty())
    throw std::logic_error("the arcs of a solution have a positive cycle");
  if (cap) arcs.pop_back();

  // Each time is some grains and a few steps. A step becomes the largest round amount that breaks no arc.
  const auto [grain, steps] = system.units;
  Places places;
  for (Exact& time : times) {
    const Exact grains = floor_quotient(time + steps / 2, steps);
    places.push_back(grains * grain);
    time -= grains * steps;
  }
  Exact limit = -no_path;
  for (const Arc& arc : arcs) {
    const Exact lost_steps = times[arc.from] - times[arc.to];
    if (lost_steps <= 0) continue;
    const auto [amount, is_strict] = system.units.least(arc.weight);
    limit =
        std::min(limit, (places[arc.to] - places[arc.from] - amount - (is_strict ? 1 : 0)) / lost_steps + 1);
  }
  const Exact step = round_amount_below(limit, system);
  for (std::size_t point = 0; point < places.size(); ++point) places[point] += times[point] * step;

  places.resize(std::size_t{2} * system.network->variables.size());
  if (places.empty()) return places;
  const Exact shift =
      system.anchor ? system.anchor_place - places[*system.anchor] : -std::ranges::min(places);
  for (Exact& place : places) place += shift;
  return places;
}

bool holds_at(const Places& places, const NetworkData& network, const TimeScale& scale,
              ConstraintIndex index) {
  const ConstraintData& each = network.constraint(index);
  if (const GapData* gap = network.gap(index)) {
    const Exact time = places[point_of(each.to, gap->to)] - places[point_of(each.from, gap->from)];
    const auto& [least, most] = gap->amounts;
    return (!least || time >= scale.least(least->amount) + (least->is_strict ? 1 : 0)) &&
           (!most || time <= scale.most(most->amount) - (most->is_strict ? 1 : 0));
  }
  const std::array points{2 * each.from, 2 * each.from + 1, 2 * each.to, 2 * each.to + 1};
  const auto rank = [&](std::size_t at) {
    return static_cast<std::int32_t>(
        std::ranges::count_if(points, [&](Point other) { return places[other] < places[points[at]]; }));
  };
  return network.allows(
      index, PlainLabels(network).relate(each.from, {rank(0), rank(1)}, each.to, {rank(2), rank(3)}));
}

void verify_places(const Places& places, const NetworkData& network, const TimeScale& scale) {
  const Variables& variables = network.variables;
  for (Variable variable = 0; variable < variables.size(); ++variable) {
    const Exact start = places[point_of(variable, Endpoint::start)];
    const Exact end = places[point_of(variable, Endpoint::end)];
    if (variables.is_instant(variable) ? start != end : start >= end)
      throw std::logic_error("a solution has an improper interval");
    if (variables.is_date(variable) && (start != scale.place(variables.date(variable).start) ||
                                        end != scale.place(variables.date(variable).end)))
      throw std::logic_error("a solution breaks the calendar");
  }
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    if (!holds_at(places, network, scale, index)) throw std::logic_error("a solution breaks a constraint");
  }
}

}  // namespace qcn::differences
