#include "model/network/time_kinds.hpp"

#include <algorithm>
#include <limits>

#include "base/calendar/calendar.hpp"
#include "base/errors/error.hpp"

namespace qcn {
namespace {

constexpr std::int32_t end_of_time = std::numeric_limits<std::int32_t>::max();

}  // namespace

void require_intervals(const NetworkData& network) {
  if (network.calculus->domain() != Domain::intervals)
    throw Error("dates and instants are for Allen's algebra, not for " + printable(network.calculus->name()));
}

struct PlainLabels::Counterparts {
  using Pairs = std::vector<std::pair<BaseRelation, BaseRelation>>;  // a relation and its plain form

  explicit Counterparts(const CalculusData& calculus) {
    const auto& endpoints = calculus.derived<Endpoints>();
    const auto named = [&](std::string_view name) { return calculus.with_meaning(name).value(); };
    std::int32_t place = 0;
    for (const std::string_view name : {"before", "starts", "during", "finishes", "after"}) {
      const BaseRelation plain = endpoints.relate({place++, end_of_time}, {1, 3});
      by_kinds[1][0].emplace_back(named(name), plain);
      by_kinds[0][1].emplace_back(calculus.base(named(name)).converse, calculus.base(plain).converse);
    }
    place = 0;
    for (const std::string_view name : {"before", "equals", "after"})
      by_kinds[1][1].emplace_back(named(name), endpoints.relate({place++, end_of_time}, {1, end_of_time}));
  }

  std::array<std::array<Pairs, 2>, 2> by_kinds;  // by whether each is an instant
};

PlainLabels::PlainLabels(const NetworkData& network) : network_(&network) {
  if (network.variables.has_kinds()) counterparts_ = &network.calculus->derived<Counterparts>();
}

Relation PlainLabels::translated(Variable from, const Relation& relation, Variable to, bool to_plain) const {
  const Variables& variables = network_->variables;
  if (!variables.is_instant(from) && !variables.is_instant(to)) return relation;
  Relation result;
  for (const auto& [own, plain] :
       counterparts_->by_kinds[variables.is_instant(from) ? 1 : 0][variables.is_instant(to) ? 1 : 0]) {
    if (relation.contains(to_plain ? own : plain)) result.insert(to_plain ? plain : own);
  }
  return result;
}

BaseRelation PlainLabels::relate(Variable from, Extent first, Variable to, Extent second) const {
  if (endpoints_ == nullptr) endpoints_ = &network_->calculus->derived<Endpoints>();
  if (counterparts_ == nullptr) return endpoints_->relate(first, second);
  if (network_->variables.is_instant(from)) first.end = end_of_time;
  if (network_->variables.is_instant(to)) second.end = end_of_time;
  return from_plain(from, Relation::only(endpoints_->relate(first, second)), to).first();
}

BaseRelation PlainLabels::in_calendar(Variable from, Variable to) const {
  const Stretch first = network_->variables.date(from);
  const Stretch second = network_->variables.date(to);
  const auto rank = [all = std::array{first.start, first.end, second.start, second.end}](Moment moment) {
    return static_cast<std::int32_t>(
        std::ranges::count_if(all, [&](Moment other) { return other < moment; }));
  };
  return network_->calculus->derived<Endpoints>().relate({rank(first.start), rank(first.end)},
                                                         {rank(second.start), rank(second.end)});
}

std::vector<std::pair<Variable, Variable>> calendar_chain(const Variables& variables) {
  std::vector<std::pair<Moment, Variable>> endpoints;
  for (const Variable date : variables.dates())
    endpoints.insert(endpoints.end(), {{variables.date(date).start, date}, {variables.date(date).end, date}});
  std::ranges::sort(endpoints);
  std::vector<std::pair<Variable, Variable>> chain;
  for (std::size_t index = 1; index < endpoints.size(); ++index) {
    if (endpoints[index - 1].second != endpoints[index].second)
      chain.emplace_back(endpoints[index - 1].second, endpoints[index].second);
  }
  return chain;
}

NetworkData plain_network(const NetworkData& network) {
  Variables variables = Variables::numbered(network.variables.numbered_count());
  for (Variable variable = variables.size(); variable < network.variables.size(); ++variable)
    variables.intern(network.variables.name(variable));
  NetworkData plain = network.renumbered(network.all(), std::move(variables), std::identity());
  const PlainLabels labels(network);
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const ConstraintData& each = network.constraint(index);
    plain.set_relation(index, labels.plain(each.from, network.relation(index), each.to));
  }
  for (const auto& [from, to] : calendar_chain(network.variables))
    plain.add({.from = from, .to = to, .hard = true}, Relation::only(labels.in_calendar(from, to)));
  return plain;
}

Variable declare_instant(NetworkData& network, std::string_view name) {
  if (network.calculus->domain() != Domain::points) require_intervals(network);
  const Variable variable = network.variables.intern(name);
  if (network.calculus->domain() == Domain::intervals)
    network.variables.set_kind(variable, TimeKind::instant);
  return variable;
}

Variable declare_stretch(NetworkData& network, std::string_view name, Stretch date) {
  require_intervals(network);
  if (date.start >= date.end || date.start < calendar::dawn || date.end > calendar::dusk)
    throw Error("the date " + in_quotes(name) + " must start before it ends, within the calendar's limits");
  if (network.tally().has_bare_numbers()) throw Error(std::string(bare_numbers_with_dates));
  const Variable variable = network.variables.intern(name);
  network.variables.set_kind(variable, TimeKind::date, date);
  return variable;
}

Variable date_variable(NetworkData& network, Stretch date) {
  std::string name = "@" + format_date(date);
  // A file may already use this text, in quotes, as the name of a variable that is no date.
  for (std::optional<Variable> known;
       (known = network.variables.find(name)) && !network.variables.is_date(*known);)
    name += "'";
  return declare_stretch(network, name, date);
}

Relation allen_relation(const CalculusData& calculus, std::string_view names) {
  Relation relation;
  for (const std::string_view name : split_words(names)) relation.insert(calculus.with_meaning(name).value());
  return relation;
}

void count_unmarked_dates(NetworkData& network, bool can_be_dropped) {
  network.provenance.first_attached = std::min(network.provenance.first_attached, network.size());
  for (const UnmarkedDate& each : std::exchange(network.provenance.unmarked_dates, {})) {
    const Quotation quotation{each.text, network.provenance.source ? each.bytes : ByteRange()};
    if (each.length) {
      network.add({{each.variable, each.variable},
                   network.calculus->universal(),
                   {each.line},
                   GapData{Endpoint::start, Endpoint::end, *each.length}},
                  quotation);
      continue;
    }
    const bool is_instant = network.variables.is_instant(each.variable);
    if (each.is_its_name && !is_instant && !can_be_dropped) {
      network.variables.set_kind(each.variable, TimeKind::date, each.date);
      continue;
    }
    // An instant cannot finish its date, since the moment at which a date ends belongs to the next date.
    std::string_view relation = is_instant         ? "starts during"
                                : each.is_its_name ? "equals"
                                                   : "starts during finishes equals";
    if (!each.relation.empty()) relation = each.relation;
    const Variable other = each.other ? *each.other : date_variable(network, each.date);
    network.add({{each.variable, other}, allen_relation(*network.calculus, relation), {each.line}},
                quotation);
  }
}

}  // namespace qcn
