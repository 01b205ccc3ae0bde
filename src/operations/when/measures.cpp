#include "operations/when/measures.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>

#include "base/graph/strong_components.hpp"
#include "base/text/amount_words.hpp"
#include "solving/differences/difference_search.hpp"
#include "solving/differences/distances.hpp"
#include "solving/differences/settle.hpp"

namespace qcn {
namespace {

// Every bound is the least time from one point to another. The arcs that need no choice give one that holds.
// With choices, it is moved in until the arcs of some solution allow it.
class MeasureFinder {
 public:
  MeasureFinder(const NetworkData& network, const std::vector<Variable>& asked, std::optional<Variable> from,
                const Stop& stop)
      : system_(network, network.all(), stop),
        stop_(&stop),
        origin_(from ? 2 * *from : system_.anchor),
        counts_from_1970_(!from),
        settled_(system_.first_times()) {
    differences::settle(system_.arcs, settled_, stop);
    const Point origin = origin_.value_or(0);
    for (const Variable variable : asked) {
      const Point start = 2 * variable;
      const Point end = start + 1;
      quantities_.insert(
          quantities_.end(),
          {{origin, start}, {start, origin}, {origin, end}, {end, origin}, {start, end}, {end, start}});
    }
    bound_by_arcs();
  }

  void tighten(bool lengths_only) {
    if (system_.choices.empty()) return;
    search_.emplace(system_, nullptr, settled_, *stop_);
    for (std::size_t index = 0; index < quantities_.size(); ++index) {
      if (is_length(index) || (origin_ && !lengths_only)) tighten(quantities_[index]);
    }
  }

  [[nodiscard]] std::vector<Measures> measures() const {
    std::vector<Measures> all;
    for (std::size_t at = 0; at < quantities_.size(); at += per_variable)
      all.push_back({range_at(at), range_at(at + 2), range_at(at + 4)});
    return all;
  }

 private:
  using Point = differences::Point;
  static constexpr std::size_t per_variable = 6;
  static constexpr Exact unbounded = differences::no_path;

  // Both figures are ranks: see Units.
  struct Quantity {
    Point from;
    Point to;
    Exact bound = unbounded;
    Exact reached = -unbounded;  // by some solution
  };

  static bool is_length(std::size_t index) { return index % per_variable >= 4; }
  [[nodiscard]] Exact rank_of(Exact weight) const {
    return weight == unbounded ? unbounded : system_.units.rank(weight);
  }

  // Calls `take` with each quantity that is measured from the origin, and its least value.
  template <class Take>
  void measure_from_origin(differences::Distances& distances, Take take) {
    if (!origin_) return;
    const std::array weights{distances.from(*origin_), distances.to(*origin_)};
    for (std::size_t index = 0; index < quantities_.size(); ++index) {
      Quantity& each = quantities_[index];
      if (!is_length(index))
        take(each, rank_of(index % 2 == 0 ? weights[0][each.to] : weights[1][each.from]));
    }
  }

  void bound_by_arcs() {
    std::vector<Edge> edges;
    for (const differences::Arc& arc : system_.arcs) edges.push_back({arc.from, arc.to});
    const std::vector<Vertex> components = strong_components(system_.point_count, edges);
    differences::Distances distances(system_.arcs, differences::central_times(system_.arcs, settled_, *stop_),
                                     *stop_);
    measure_from_origin(distances, [](Quantity& each, Exact rank) { each.bound = rank; });
    if (system_.anchor && system_.scale.kind() == TimeScale::Kind::long_months) {
      from_anchor_ = distances.from(*system_.anchor);
      to_anchor_ = distances.to(*system_.anchor);
    }
    for (std::size_t index = 0; index < quantities_.size(); ++index) {
      Quantity& each = quantities_[index];
      // A start leads to its end, so there is a way back only within one component.
      if (is_length(index) && (each.from < each.to || components[each.from] == components[each.to]))
        each.bound = rank_of(distances.between(each.from, each.to));
    }
  }

  // The bound itself is tried first, since it is mostly right. Then a step of bisection and a try at beating
  // the best solution take turns.
  void tighten(Quantity& each) {
    const Exact below_all = system_.units.rank(-system_.reach) - 1;
    if (each.bound < each.reached) ask(each, std::max(each.bound, below_all));
    for (bool bisects = false; each.bound < each.reached; bisects = !bisects) {
      const Exact highest = std::min(each.reached - 1, -below_all);
      ask(each, bisects ? floor_quotient(each.bound + highest, 2) : highest);
    }
  }

  void ask(Quantity& each, Exact rank) {
    if (search_->solve({}, system_.units.cap(each.from, each.to, rank)) == Outcome::unsatisfiable) {
      each.bound = rank + 1;
      return;
    }
    const differences::Times times = search_->times();
    differences::Distances distances(system_.arcs_chosen_by(times), times, *stop_);
    const auto note = [](Quantity& other, Exact reached) {
      other.reached = std::min(other.reached, reached);
    };
    note(each, rank_of(distances.between(each.from, each.to)));
    measure_from_origin(distances, note);
    for (std::size_t index = 0; index < quantities_.size(); ++index) {
      Quantity& other = quantities_[index];
      if (is_length(index) && other.bound < other.reached)
        note(other, rank_of(distances.between(other.from, other.to)));
    }
  }

  [[nodiscard]] AmountRange range_at(std::size_t index) const {
    // Months and days do not compare, so both bounds are in real time if one must be.
    const auto needs_real_time = [&](std::size_t at) {
      const std::optional<differences::Least> least = least_at(at);
      return least && system_.scale.may_count_padding(least->amount);
    };
    const bool in_real_time = needs_real_time(index) || needs_real_time(index + 1);
    return {bound_at(index, in_real_time), bound_at(index + 1, in_real_time)};
  }

  [[nodiscard]] std::optional<differences::Least> least_at(std::size_t index) const {
    if (quantities_[index].bound == unbounded) return std::nullopt;
    const differences::Least least =
        system_.units.least(system_.units.weight_of_rank(quantities_[index].bound));
    // The open side of a date bounds nothing.
    return magnitude(least.amount) > system_.horizon ? std::nullopt : std::optional(least);
  }

  [[nodiscard]] std::optional<AmountBound> bound_at(std::size_t index, bool in_real_time) const {
    const std::optional<differences::Least> least = least_at(index);
    if (!least) return std::nullopt;
    const bool is_most = index % 2 == 1;
    const Exact amount = is_most ? -least->amount : least->amount;
    if (counts_from_1970_ && !is_length(index))
      return system_.scale.moment_bound(system_.anchor_place + amount, least->is_strict, is_most);
    if (!in_real_time) return AmountBound{system_.scale.amount(amount), least->is_strict};
    const AmountBound real = least_in_real_time(quantities_[index], *least);
    return AmountBound{is_most ? negated(real.amount) : real.amount, real.is_strict};
  }

  // Among exact months, only the dates can make a bound that is not whole months. It is mostly the time from
  // the latest that one point can be to the earliest that the other can be, which the real calendar tells.
  [[nodiscard]] AmountBound least_in_real_time(const Quantity& each, differences::Least least) const {
    const TimeScale& scale = system_.scale;
    if (to_anchor_[each.from] != unbounded && from_anchor_[each.to] != unbounded) {
      const differences::Least back = system_.units.least(to_anchor_[each.from]);
      const differences::Least onward = system_.units.least(from_anchor_[each.to]);
      const AmountBound latest = scale.moment_bound(system_.anchor_place - back.amount, back.is_strict, true);
      const AmountBound earliest =
          scale.moment_bound(system_.anchor_place + onward.amount, onward.is_strict, false);
      const Exact time = exact(earliest.amount.count) - exact(latest.amount.count);
      if (back.amount + onward.amount == least.amount && (time > 0) == (least.amount > 0))
        return {{decimal(time), {}, true}, least.is_strict || latest.is_strict || earliest.is_strict};
    }
    const Amount sure = scale.amount(scale.least_without_padding(least.amount));
    return {{decimal(range_in_seconds(sure).first), {}, true},
            least.is_strict || (sure.count == Decimal() && scale.may_count_padding(least.amount))};
  }

  differences::System system_;
  const Stop* stop_;
  std::optional<Point> origin_;
  bool counts_from_1970_;
  differences::Times settled_;
  std::vector<Exact> from_anchor_;  // the heaviest paths, kept only among exact months and dates
  std::vector<Exact> to_anchor_;
  std::vector<Quantity>
      quantities_;  // for each variable: the least and the negated most of its start, end and length
  std::optional<differences::Search> search_;
};

}  // namespace

void find_measures(const NetworkData& network, const std::vector<Variable>& asked, bool lengths_only,
                   const Stop& stop, WhenResult& result) {
  MeasureFinder finder(network, asked, result.from, stop);
  try {
    finder.tighten(lengths_only);
  } catch (const Stopped&) {
    result.measures = finder.measures();
    throw;
  }
  result.measures = finder.measures();
}

}  // namespace qcn
