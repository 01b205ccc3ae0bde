#include "solving/differences/system.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "base/utility/sorted_set.hpp"
#include "solving/differences/label_clauses.hpp"

namespace qcn::differences {
namespace {

Exact common_divisor(Exact a, Exact b) {
  while (b != 0) a = std::exchange(b, a % b);
  return a;
}

// Until the grain is known, an arc's weight is twice its amount, and one more if it is strict.
Arc unscaled(Point from, Point to, Exact amount, bool is_strict, ConstraintIndex statement = no_statement) {
  return {from, to, 2 * amount + (is_strict ? 1 : 0), statement};
}

class SystemCompiler {
 public:
  explicit SystemCompiler(System& system)
      : system_(&system), network_(system.network), labels_(&network_->calculus->derived<LabelClauses>()) {}

  void add_variables() {
    const Variables& variables = network_->variables;
    for (Variable variable = 0; variable < variables.size(); ++variable) {
      if (variables.is_date(variable)) continue;
      system_->arcs.push_back(unscaled(2 * variable, 2 * variable + 1, 0, !variables.is_instant(variable)));
      if (variables.is_instant(variable))
        system_->arcs.push_back(unscaled(2 * variable + 1, 2 * variable, 0, false));
    }
    std::vector<std::pair<Point, Moment>> moments;
    for (const Variable date : variables.dates())
      moments.insert(moments.end(),
                     {{2 * date, variables.date(date).start}, {2 * date + 1, variables.date(date).end}});
    if (!moments.empty()) add_calendar(moments);
  }

  void add_statement(ConstraintIndex index) {
    const ConstraintData& each = network_->constraint(index);
    if (const GapData* gap = network_->gap(index))
      return add_gap(point_of(each.from, gap->from), point_of(each.to, gap->to), gap->amounts, index);
    const auto label = network_->relation<NarrowRelation>(index);
    if (each.from == each.to) {
      if (!label.contains(network_->calculus->identity())) system_->choices.push_back({index, {}});
      return;
    }
    const bool is_first_an_instant = network_->variables.is_instant(each.from);
    const bool is_second_an_instant = network_->variables.is_instant(each.to);
    labels_->find(label, is_first_an_instant, is_second_an_instant, clauses_);
    const std::array points{2 * each.from, 2 * each.from + 1, 2 * each.to, 2 * each.to + 1};
    for (const LabelClauses::Clause* clause : clauses_) {
      std::vector<Arc>& arcs = clause->alternatives.size() == 1
                                   ? system_->arcs
                                   : system_->choices.emplace_back(Choice{index, {}}).alternatives;
      for (const auto [earlier, later, is_strict] : clause->alternatives)
        arcs.push_back(unscaled(points[earlier], points[later], 0, is_strict, index));
    }
    if (!is_first_an_instant && !is_second_an_instant && label.within(labels_->apart()))
      system_->aparts.push_back({each.from, each.to, index});
  }

  // The choices compare only the order, so their weights stay as they are.
  void scale_weights() {
    Units& units = system_->units;
    units = {grain_ == 0 ? exact_one : grain_, 8 * (Exact{system_->point_count} + 2)};
    for (Arc& arc : system_->arcs) arc.weight = units.weight({arc.weight >> 1U, (arc.weight & 1) != 0});
    system_->reach = units.weight({total_ + 2 * farthest_, false}) + units.steps;
    system_->horizon = total_ + 2 * farthest_closed_ + magnitude(system_->anchor_place);
  }

 private:
  Exact noted(Exact amount) {
    grain_ = common_divisor(magnitude(amount), grain_);
    return amount;
  }

  void add_calendar(const std::vector<std::pair<Point, Moment>>& moments) {
    const auto is_closed = [](const std::pair<Point, Moment>& each) {
      return std::abs(each.second) != end_of_calendar;
    };
    const auto first_closed = std::ranges::find_if(moments, is_closed);
    const auto [anchor, moment] = first_closed == moments.end() ? moments.front() : *first_closed;
    system_->anchor = anchor;
    system_->anchor_place = system_->scale.place(moment);
    for (const auto& each : moments) {
      if (each.first == anchor) continue;
      const Exact distance = noted(system_->scale.place(each.second) - system_->anchor_place);
      system_->arcs.insert(system_->arcs.end(), {unscaled(anchor, each.first, distance, false),
                                                 unscaled(each.first, anchor, -distance, false)});
      farthest_ = std::max(farthest_, magnitude(distance));
      if (is_closed(each)) farthest_closed_ = std::max(farthest_closed_, magnitude(distance));
    }
  }

  void add_gap(Point from, Point to, const AmountRange& amounts, ConstraintIndex index) {
    const Exact least = amounts.least ? noted(system_->scale.least(amounts.least->amount)) : 0;
    const Exact most = amounts.most ? noted(system_->scale.most(amounts.most->amount)) : 0;
    if (amounts.least) system_->arcs.push_back(unscaled(from, to, least, amounts.least->is_strict, index));
    if (amounts.most) system_->arcs.push_back(unscaled(to, from, -most, amounts.most->is_strict, index));
    total_ += std::max(magnitude(least), magnitude(most));
  }

  System* system_;
  const NetworkData* network_;
  const LabelClauses* labels_;
  std::vector<const LabelClauses::Clause*> clauses_;
  Exact grain_ = 0;
  Exact total_ = 0;
  Exact farthest_ = 0;  // of any date from the anchor
  Exact farthest_closed_ = 0;
};

const Arc& roomiest(const Choice& choice, const Times& times) {
  return *std::ranges::max_element(
      choice.alternatives, {}, [&](const Arc& arc) { return times[arc.to] - times[arc.from] - arc.weight; });
}

}  // namespace

System::System(const NetworkData& given, std::span<const ConstraintIndex> usable, const Stop& stop)
    : network(&given), scale(given), point_count(2 * given.variables.size()) {
  require_listable(given);
  SystemCompiler compiler(*this);
  arcs.reserve(point_count + 2 * usable.size());
  compiler.add_variables();
  for (const ConstraintIndex index : usable) {
    stop.check_sometimes(index + 1);
    compiler.add_statement(index);
  }
  compiler.scale_weights();
}

void System::add_source_and_sink() {
  const Point first = source.emplace(point_count);
  point_count += 2;
  arcs.push_back({first, first + 1, 0});
  for (Variable variable = 0; variable < network->variables.size(); ++variable) {
    if (!network->variables.is_date(variable))
      arcs.insert(arcs.end(), {{first, 2 * variable, 0}, {2 * variable + 1, first + 1, 0}});
  }
}

Times System::first_times() const {
  Times times(point_count);
  for (const Arc& arc : arcs) {
    if (arc.statement == no_statement && arc.from == anchor) times[arc.to] = arc.weight;
  }
  return times;
}

bool System::is_met_by(const Times& times) const {
  return std::ranges::all_of(choices, [&](const Choice& choice) {
    return std::ranges::any_of(choice.alternatives,
                               [&](const Arc& arc) { return times[arc.to] >= times[arc.from] + arc.weight; });
  });
}

std::vector<Arc> System::arcs_chosen_by(const Times& times) const {
  std::vector<Arc> chosen = arcs;
  for (const Choice& choice : choices) chosen.push_back(roomiest(choice, times));
  return chosen;
}

std::vector<ConstraintIndex> System::statements_of(std::span<const std::uint32_t> indices) const {
  std::vector<ConstraintIndex> statements;
  for (const std::uint32_t index : indices) {
    if (arcs[index].statement != no_statement) statements.push_back(arcs[index].statement);
  }
  return sorted_set(std::move(statements));
}

}  // namespace qcn::differences
