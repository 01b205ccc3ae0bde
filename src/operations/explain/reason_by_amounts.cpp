#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "base/text/amount_words.hpp"
#include "model/network/time_kinds.hpp"
#include "operations/explain/arguments.hpp"
#include "solving/differences/settle.hpp"
#include "solving/differences/system.hpp"

namespace qcn {
namespace {

// One step of a cycle: the time from one endpoint to the next is at least `least`.
struct Leg {
  differences::Point from;
  differences::Point to;
  differences::Least least;
  std::string source;  // empty if it holds of any interval or instant
};

class SumWording {
 public:
  SumWording(const NetworkData& network, const TimeScale& scale) : network_(&network), scale_(&scale) {}

  [[nodiscard]] std::string step(const Leg& leg) const {
    const auto [least, is_strict] = leg.least;
    if (leg.source.empty()) return event(leg.from) + " before it ends;";
    std::string text =
        fmt::format("{} {} {}", event(leg.from), is_strict ? "before" : "no later than", event(leg.to));
    const std::string bound =
        least > 0 ? at_least(leg.least) : (is_strict ? "less than " : "at most ") + amount(-least);
    if (least != 0)
      text =
          fmt::format("{} {} {} {}", event(leg.to), bound, least > 0 ? "after" : "before", event(leg.from));
    if (least != 0 && (leg.from ^ leg.to) == 1 && (least > 0) == (leg.from < leg.to))
      text = subject_of(*network_, leg.from / 2) + " lasts " + bound;
    return fmt::format("{} ({});", text, leg.source);
  }

  // `limit` leads back to where the sum began.
  [[nodiscard]] std::string conclusion(differences::Least sum, const Leg& limit) const {
    const std::string total = at_least(sum);
    std::string allowed = amount(-limit.least.amount);
    const std::string unit = total.substr(total.rfind(' '));
    if (split_words(allowed).size() == 2 && split_words(amount(sum.amount)).size() == 2 &&
        allowed.ends_with(unit))
      allowed.erase(allowed.size() - unit.size());
    return fmt::format("that makes {}, but {} allows {}{}.", total, limit.source,
                       limit.least.is_strict ? "less than " : "", allowed);
  }

  [[nodiscard]] std::string absurdity(differences::Point point) const {
    return fmt::format("so {} would {} after itself.", subject_of(*network_, point / 2),
                       verb_of(*network_, point / 2, point % 2 == 1));
  }

 private:
  [[nodiscard]] std::string amount(Exact length) const { return format_amount(scale_->amount(length)); }
  [[nodiscard]] std::string at_least(differences::Least least) const {
    return (least.is_strict ? "more than " : "at least ") + amount(least.amount);
  }
  [[nodiscard]] std::string event(differences::Point point) const {
    return subject_of(*network_, point / 2) + " " + verb_of(*network_, point / 2, point % 2 == 1) + "s";
  }

  const NetworkData* network_;
  const TimeScale* scale_;
};

std::vector<Leg> legs_of(const differences::System& system, std::vector<std::uint32_t> cycle,
                         const std::vector<Premise>& premises) {
  const Variables& variables = system.network->variables;
  std::ranges::rotate(cycle, std::ranges::min_element(
                                 cycle, {}, [&](std::uint32_t arc) { return system.arcs[arc].statement; }));
  std::vector<Leg> legs;
  for (const std::uint32_t index : cycle) {
    const differences::Arc& arc = system.arcs[index];
    Leg leg{arc.from, arc.to, system.units.least(arc.weight), ""};
    if (arc.statement != differences::no_statement) leg.source = premises[arc.statement].source;
    if (leg.source.empty() && variables.is_instant(arc.from / 2)) continue;
    if (leg.source.empty() && variables.is_date(arc.from / 2)) leg.source = "the calendar";
    // The calendar leads from one date to another by way of a third, which is of no interest.
    if (leg.source == "the calendar" && !legs.empty() && legs.back().source == leg.source) {
      legs.back().to = leg.to;
      legs.back().least.amount += leg.least.amount;
    } else {
      legs.push_back(leg);
    }
  }
  for (Leg& leg : legs) {
    if (leg.source != "the calendar") continue;
    const Stretch date = variables.date(leg.from / 2);
    leg.least.amount = system.scale.without_padding(
        leg.least.amount, system.scale.place(leg.from % 2 == 0 ? date.start : date.end));
  }
  return legs;
}

}  // namespace

std::vector<std::string> argue_by_amounts(const NetworkData& network, const std::vector<Premise>& premises) {
  NetworkData stated = network.select({}, NetworkData::Names::dropped);
  const PlainLabels labels(network);
  for (const Premise& premise : premises) {
    stated.add(Statement{{premise.from, premise.to},
                         labels.from_plain(premise.from, premise.relation, premise.to),
                         {},
                         premise.gap != nullptr ? std::optional(*premise.gap) : std::nullopt});
  }
  const differences::System system(stated, stated.all(), {});
  differences::Times times = system.first_times();
  std::vector<Leg> legs = legs_of(system, differences::settle(system.arcs, times, {}), premises);
  if (legs.empty()) return {};

  // The leg that allows most comes last, and the others are added up against it.
  const auto limit = std::ranges::min_element(legs, {}, [](const Leg& leg) { return leg.least.amount; });
  const bool has_limit = limit->least.amount < 0;
  if (has_limit) std::ranges::rotate(legs, limit + 1);
  const SumWording wording(network, system.scale);
  std::vector<std::string> lines;
  differences::Least sum{0, false};
  for (const Leg& leg : std::span(legs).first(legs.size() - (has_limit ? 1 : 0))) {
    lines.push_back(wording.step(leg));
    sum = {sum.amount + leg.least.amount, sum.is_strict || leg.least.is_strict};
  }
  lines.push_back(has_limit ? wording.conclusion(sum, legs.back()) : wording.absurdity(legs.front().from));
  return lines;
}

}  // namespace qcn
