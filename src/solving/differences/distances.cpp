#include "solving/differences/distances.hpp"

#include <algorithm>
#include <functional>

#include "solving/differences/settle.hpp"

namespace qcn::differences {
namespace {

constexpr Exact unreached = -no_path;

}  // namespace

Distances::Side Distances::side_of(std::span<const Arc> arcs, const Times& times, bool is_backwards) {
  return {Buckets<Step>(times.size(),
                        [&](auto add) {
                          for (const Arc& arc : arcs)
                            add(is_backwards ? arc.to : arc.from,
                                {times[arc.to] - times[arc.from] - arc.weight,
                                 is_backwards ? arc.from : arc.to, arc.statement});
                        }),
          std::vector<Exact>(times.size(), unreached)};
}

Distances::Distances(std::span<const Arc> arcs, Times times, Stop stop)
    : times_(std::move(times)),
      stop_(std::move(stop)),
      sides_{side_of(arcs, times_, false), side_of(arcs, times_, true)} {}

void Distances::Side::begin(Point point) {
  for (const Point each : reached) slacks[each] = unreached;
  reached.clear();
  frontier.clear();
  work = 0;
  reach(point, 0);
}

void Distances::Side::reach(Point point, Exact slack) {
  if (std::exchange(slacks[point], slack) == unreached) reached.push_back(point);
  frontier.emplace_back(slack, point);
  std::ranges::push_heap(frontier, std::greater());
}

void Distances::expand(unsigned side, Exact& best, bool has_goal) {
  stop_.check_sometimes(++expansions_);
  Side& own = sides_[side];
  std::ranges::pop_heap(own.frontier, std::greater());
  const auto [slack, point] = own.frontier.back();
  own.frontier.pop_back();
  if (slack != own.slacks[point]) return;
  own.work += 1 + own.steps[point].size();
  for (const Step& step : own.steps[point]) {
    const Exact further = slack + step.slack;
    if (further >= best || further >= own.slacks[step.point] ||
        (step.statement < is_off_.size() && is_off_[step.statement]))
      continue;
    own.reach(step.point, further);
    if (has_goal) best = std::min(best, further + sides_[1 - side].slacks[step.point]);
  }
}

std::vector<Exact> Distances::of_all(Point point, unsigned side) {
  Exact no_limit = unreached;
  for (sides_[side].begin(point); !sides_[side].frontier.empty();) expand(side, no_limit, false);
  std::vector<Exact> weights(times_.size(), no_path);
  for (const Point other : sides_[side].reached)
    weights[other] = (side == 0 ? 1 : -1) * (times_[other] - times_[point]) - sides_[side].slacks[other];
  return weights;
}

Exact Distances::between(Point from, Point to, Exact known) {
  if (from == to) return std::max(known, Exact{0});
  const Exact apart = times_[to] - times_[from];
  Exact best = known == no_path ? unreached : apart - known;
  auto& [forwards, backwards] = sides_;
  forwards.begin(from);
  backwards.begin(to);
  // The next point's arcs count as work already, so that a hub waits for the other side to come to it.
  const auto cost = [](const Side& side) {
    return side.work + side.steps[side.frontier.front().second].size();
  };
  while (!forwards.frontier.empty() && !backwards.frontier.empty() &&
         forwards.frontier.front().first + backwards.frontier.front().first < best)
    expand(cost(forwards) <= cost(backwards) ? 0 : 1, best, true);
  return best == unreached ? no_path : apart - best;
}

void Distances::switch_statement(ConstraintIndex statement, bool is_on) {
  if (statement >= is_off_.size()) is_off_.resize(std::size_t{statement} + 1);
  is_off_[statement] = !is_on;
}

Times central_times(std::span<const Arc> arcs, Times times, const Stop& stop) {
  std::vector<Arc> reversed(arcs.begin(), arcs.end());
  for (Arc& arc : reversed) std::swap(arc.from, arc.to);
  Times negated(times.size());
  settle(reversed, negated, stop);
  for (std::size_t point = 0; point < times.size(); ++point)
    times[point] = (times[point] - negated[point]) >> 1U;
  return times;
}

}  // namespace qcn::differences
