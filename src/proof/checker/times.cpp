// Checks a section "consistent" for a network with gaps. It lists exact times that satisfy every constraint.

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>
#include <string_view>
#include <unordered_map>

#include "model/network/time_scale.hpp"
#include "proof/checker/meaning.hpp"
#include "proof/checker/section.hpp"

namespace qcn::checker {
namespace {

class TimesSection final : public Section {
 public:
  explicit TimesSection(const NetworkData& network)
      : network_(&network), meaning_(*network.calculus), scale_(network) {}

  void take(std::string_view kind, Step& step) override {
    require(kind == "p", "expected a place (p)");
    const Variable variable = step.variable(*network_);
    const Ends ends{step.decimal(), step.decimal()};
    require(network_->variables.is_instant(variable) ? ends[0] == ends[1] : ends[0] < ends[1],
            "an interval must start before it ends, and a point when it ends");
    require(places_.emplace(variable, ends).second, "the variable has a place already");
  }

  void conclude() const override {
    for (const Variable date : network_->variables.dates()) {
      const Stretch stretch = network_->variables.date(date);
      require(places_.contains(date) &&
                  places_.at(date) == Ends{scale_.place(stretch.start), scale_.place(stretch.end)},
              "a date is not at its place in the calendar");
    }
    for (ConstraintIndex index = 0; index < network_->size(); ++index) {
      const auto from = places_.find(network_->constraint(index).from);
      const auto to = places_.find(network_->constraint(index).to);
      if (from == places_.end() || to == places_.end() || !holds(index, from->second, to->second))
        throw Rejection("the places do not satisfy " + network_->provenance.place_of(index) +
                        " of the network");
    }
  }

 private:
  using Ends = std::array<Exact, 2>;

  [[nodiscard]] bool holds(ConstraintIndex index, const Ends& from, const Ends& to) const {
    const GapData* gap = network_->gap(index);
    if (gap == nullptr) {
      const auto rank = [all = std::array{from[0], from[1], to[0], to[1]}](Exact place) -> std::int64_t {
        return std::ranges::count_if(all, [&](Exact other) { return other < place; });
      };
      return network_->allows(index,
                              meaning_.relation({rank(from[0]), rank(from[1])}, {rank(to[0]), rank(to[1])}));
    }
    const Exact time = to[gap->to == Endpoint::end ? 1 : 0] - from[gap->from == Endpoint::end ? 1 : 0];
    const auto is_in_order = [](Exact low, Exact high, bool is_strict) {
      return is_strict ? low < high : low <= high;
    };
    const auto& [least, most] = gap->amounts;
    return (!least || is_in_order(scale_.least(least->amount), time, least->is_strict)) &&
           (!most || is_in_order(time, scale_.most(most->amount), most->is_strict));
  }

  const NetworkData* network_;
  Meaning meaning_;
  TimeScale scale_;
  std::unordered_map<Variable, Ends> places_;
};

}  // namespace

std::unique_ptr<Section> times_section(const NetworkData& network) {
  return std::make_unique<TimesSection>(network);
}

}  // namespace qcn::checker
