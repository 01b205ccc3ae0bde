#include "library/page/time_axis.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

namespace qcn {
namespace {

// The periods that are left once the long empty stretches are cut out. Each of those is half as long again as
// all that is left. There are few, since a list of short events would otherwise lose its scale altogether.
std::vector<Period> pieces_around(std::vector<Period> drawn) {
  std::ranges::sort(drawn, {}, &Period::from);
  std::vector<double> empties;
  double reached = drawn.front().to;
  for (const Period period : drawn) {
    if (period.from > reached) empties.push_back(period.from - reached);
    reached = std::max(reached, period.to);
  }
  std::ranges::sort(empties, std::greater());
  empties.resize(std::min(empties.size(), std::clamp<std::size_t>(drawn.size() / 3, 1, 4)));
  double left = reached - drawn.front().from;
  double shortest_cut = HUGE_VAL;
  for (const double empty : empties) {
    left -= empty;
    if (left > 0 && empty > 1.5 * left) shortest_cut = empty;
  }
  std::vector<Period> pieces{drawn.front()};
  for (const Period period : drawn) {
    if (period.from - pieces.back().to >= shortest_cut) pieces.push_back(period);
    pieces.back().to = std::max(pieces.back().to, period.to);
  }
  return pieces;
}

// The share of a track that a label takes, with some space beside it.
double width_of(const std::string& label) {
  constexpr double letters_in_a_track = 76;
  return static_cast<double>(std::max<std::size_t>(label.size(), 4) + 2) / letters_in_a_track;
}

}  // namespace

TimeAxis::TimeAxis(std::vector<Period> drawn) {
  const std::vector<Period> periods = pieces_around(std::move(drawn));
  double length = 0;
  for (const Period period : periods) length += period.to - period.from;
  const double margin = std::max(length > 0 ? 0.035 * length : 1, 1e-12 * std::abs(periods.front().from));
  const auto count = static_cast<double>(periods.size());
  share_of_unit_ = (1 - break_width * (count - 1)) / (length + 2 * margin * count);
  double share = 0;
  for (const Period period : periods) {
    pieces_.push_back({{period.from - margin, period.to + margin}, share});
    share += (period.to - period.from + 2 * margin) * share_of_unit_ + break_width;
  }
}

double TimeAxis::share_of(double time) const {
  const auto piece = std::find_if(pieces_.begin(), pieces_.end() - 1,
                                  [&](const Piece& each) { return time <= each.period.to; });
  return piece->first_share + (time - piece->period.from) * share_of_unit_;
}

std::vector<double> TimeAxis::breaks() const {
  std::vector<double> middles;
  for (std::size_t index = 1; index < pieces_.size(); ++index)
    middles.push_back(pieces_[index].first_share - break_width / 2);
  return middles;
}

Graduation TimeAxis::graduation(Scale scale) const {
  const std::vector<TickStep> steps = tick_steps(scale);
  const auto step = std::find_if(steps.begin(), steps.end() - 1, [&](const TickStep& each) {
    const double distance = each.length() * share_of_unit_;
    const auto has_room = [&](const RoundTime& round) { return width_of(round.label) <= distance; };
    return distance >= width_of("") && std::ranges::all_of(pieces_, [&](const Piece& piece) {
             return std::ranges::all_of(round_times(piece.period, each, scale), has_room);
           });
  });
  Graduation result{{}, scale != Scale::calendar ? step->unit : step->unit_length <= 3600 ? "UTC" : ""};
  for (const Piece& piece : pieces_) {
    // A short piece may lie between two ticks, and then gets a finer one.
    std::vector<RoundTime> times = round_times(piece.period, *step, scale);
    for (auto finer = step; times.empty() && finer != steps.begin();) {
      times = round_times(piece.period, *--finer, scale);
      times.resize(std::min<std::size_t>(times.size(), 1));
      if (!times.empty() && scale != Scale::calendar && finer->unit != step->unit) times[0].day = finer->unit;
    }
    std::string day;
    for (RoundTime& round : times) {
      const double at = share_of(round.time);
      if (!result.ticks.empty() &&
          at - result.ticks.back().at < 0.4 * (width_of(round.label) + width_of(result.ticks.back().label)))
        continue;
      result.ticks.push_back(
          {at, std::move(round.label), std::exchange(day, round.day) == round.day ? "" : round.day});
    }
  }
  return result;
}

}  // namespace qcn
