// Checks a section "consistent" for intervals and points. It lists endpoints that satisfy every constraint.
#include <limits>
#include <map>
#include <unordered_map>

#include "proof/checker/meaning.hpp"
#include "proof/checker/section.hpp"

namespace qcn::checker {
namespace {

class TimelineSection final : public Section {
 public:
  explicit TimelineSection(const NetworkData& network) : network_(&network), meaning_(*network.calculus) {}

  void take(std::string_view kind, Step& step) override {
    require(kind == "p", "expected a place (p)");
    const Variable variable = step.variable(*network_);
    Span span{};
    for (std::int64_t& endpoint : span)
      endpoint = step.integer(0, std::numeric_limits<std::int64_t>::max(), "an endpoint is negative");
    require(network_->variables.is_instant(variable) ? span[0] == span[1] : meaning_.is_proper(span),
            "an interval must start before it ends, and a point when it ends");
    require(places_.emplace(variable, span).second, "the variable has a place already");
  }

  void conclude() const override {
    check_dates();
    for (ConstraintIndex index = 0; index < network_->size(); ++index) {
      const auto from = places_.find(network_->constraint(index).from);
      const auto to = places_.find(network_->constraint(index).to);
      if (from == places_.end() || to == places_.end() ||
          !network_->allows(index, meaning_.relation(from->second, to->second))) {
        throw Rejection("the places do not satisfy " + network_->provenance.place_of(index) +
                        " of the network");
      }
    }
  }

 private:
  // Checks that each moment of the dates has one place, and later moments have later places. The timeline can
  // then be stretched onto the calendar.
  void check_dates() const {
    std::map<Moment, std::int64_t> place_of;
    for (const Variable date : network_->variables.dates()) {
      require(places_.contains(date), "a date has no place");
      const Stretch stretch = network_->variables.date(date);
      for (const auto& [moment, place] :
           {std::pair(stretch.start, places_.at(date)[0]), {stretch.end, places_.at(date)[1]}})
        require(place_of.try_emplace(moment, place).first->second == place, "one moment has two places");
    }
    std::int64_t last = -1;
    for (const auto& [moment, place] : place_of)
      require(std::exchange(last, place) < place, "the dates are not in the order of the calendar");
  }

  const NetworkData* network_;
  Meaning meaning_;
  std::unordered_map<Variable, Span> places_;
};

}  // namespace

std::unique_ptr<Section> timeline_section(const NetworkData& network) {
  return std::make_unique<TimelineSection>(network);
}

}  // namespace qcn::checker
