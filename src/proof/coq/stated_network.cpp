#include "proof/coq/stated_network.hpp"

#include <fmt/format.h>

#include <array>
#include <string_view>
#include <vector>

#include "proof/coq/identifiers.hpp"
#include "proof/coq/spec_terms.hpp"

namespace qcn::coq {
namespace {

struct Item {
  std::string term;
  std::string remark = {};
};

// A list with an item on each line. A long one comes in pieces, since Coq recurses on the items.
std::string long_list(const std::vector<Item>& items) {
  constexpr std::size_t longest_piece = 500;
  std::string text = "[";
  for (std::size_t index = 0; index < items.size(); ++index) {
    const bool ends_piece = (index + 1) % longest_piece == 0 || index + 1 == items.size();
    if (index > 0 && index % longest_piece == 0) text += "\n  ] ++ [";
    text += "\n    " + items[index].term + (ends_piece ? "" : ";");
    if (!items[index].remark.empty()) text += "  " + comment(items[index].remark);
  }
  return text + (items.empty() ? "]" : "\n  ]");
}

std::string rational(Exact amount) {
  return fmt::format(fmt::runtime(amount < 0 ? "({})" : "{}"), format_decimal(decimal(amount)));
}

std::string definition(const std::string& identifier, const char* type, std::size_t number,
                       const std::string& name) {
  const bool is_plain = identifier.starts_with(name) && identifier.size() == name.size() + 1;
  return fmt::format("Definition {} : {} := {}.{}\n", identifier, type, number,
                     is_plain || name == std::to_string(number) ? "" : "  " + comment(name));
}

}  // namespace

StatedNetwork::StatedNetwork(const NetworkData& network, const std::vector<Variable>& others)
    : network_(&network) {
  for (const ConstraintData& each : network.constraints())
    variables_.insert({{each.from, ""}, {each.to, ""}});
  for (const auto& listed : {others, instants_of(network.variables), network.variables.dates()}) {
    for (const Variable variable : listed) variables_[variable];
  }
  Identifiers primed('\'');
  for (auto& [variable, identifier] : variables_) identifier = primed.make(network.variables.name(variable));
  const CalculusData& calculus = *network.calculus;
  Identifiers underscored('_');
  for (const BaseRelation base : calculus.universal())
    relations_.push_back(calculus.has_endpoints() ? allen_name(calculus, base)
                                                  : underscored.make(calculus.base(base).printed_name));
}

std::string StatedNetwork::list_of(const Relation& relation) const {
  std::vector<std::string> names;
  for (const BaseRelation base : relation) names.push_back(relations_[base]);
  return "[" + joined(names, "; ") + "]";
}

std::string StatedNetwork::link(Variable from, const Relation& relation, Variable to) const {
  return fmt::format("({}, {}, {})", variables_.at(from), list_of(relation), variables_.at(to));
}

std::string StatedNetwork::tables() const {
  const CalculusData& calculus = *network_->calculus;
  std::string text;
  std::vector<Item> converses;
  std::vector<Item> rows;
  for (const BaseRelation first : calculus.universal()) {
    text += definition(relations_[first], "int", first, calculus.base(first).printed_name);
    converses.push_back(
        {fmt::format("({}, {})", relations_[first], relations_[calculus.base(first).converse])});
    std::vector<std::string> entries;
    for (const BaseRelation second : calculus.universal())
      entries.push_back(
          fmt::format("({}, {})", relations_[second], list_of(calculus.compose(first, second))));
    rows.push_back({fmt::format("({}, [\n      {}])", relations_[first], joined(entries, ";\n      "))});
  }
  return text + fmt::format(
                    "\nDefinition converses : list (int * int) := {}.\n\n"
                    "Definition compositions : list (int * list (int * list int)) := {}.\n\n"
                    "Definition tables : calculus := {{|\n  size := {};\n  identity := {};\n  converse := "
                    "entry 0 converses;\n"
                    "  compose r s := entry [] (entry [] compositions r) s\n|}}.\n\n",
                    long_list(converses), long_list(rows), calculus.size(), relations_[calculus.identity()]);
}

std::string StatedNetwork::links(const Stop& stop) const {
  std::vector<Item> items;
  for (ConstraintIndex index = 0; index < network_->size(); ++index) {
    stop.check_sometimes(index);
    const ConstraintData& each = network_->constraint(index);
    items.push_back(
        {link(each.from, network_->relation(index), each.to), network_->provenance.place_of(index)});
  }
  return long_list(items);
}

std::string StatedNetwork::instants() const {
  std::vector<Item> items;
  for (const Variable instant : instants_of(network_->variables)) items.push_back({variables_.at(instant)});
  return long_list(items);
}

std::string StatedNetwork::measured(const Stop& stop) const {
  const TimeScale scale(*network_);
  std::vector<Item> dates;
  for (const Variable date : network_->variables.dates()) {
    const Stretch stretch = network_->variables.date(date);
    dates.push_back({fmt::format("({}, {}%Q, {}%Q)", variables_.at(date),
                                 rational(scale.place(stretch.start)), rational(scale.place(stretch.end)))});
  }
  std::vector<Item> statements;
  for (ConstraintIndex index = 0; index < network_->size(); ++index) {
    stop.check_sometimes(index);
    const ConstraintData& each = network_->constraint(index);
    const GapData* gap = network_->gap(index);
    const auto side = [](Endpoint endpoint) { return endpoint == Endpoint::start ? "Start" : "Finish"; };
    std::string term = gap == nullptr ? "Link " + link(each.from, network_->relation(index), each.to)
                                      : fmt::format("Gap {} {} {} {}", variables_.at(each.from),
                                                    side(gap->from), variables_.at(each.to), side(gap->to));
    for (std::size_t at = 0; gap != nullptr && at < 2; ++at) {
      const auto [constructor, amount] = scaled_bounds(gap->amounts, scale)[at];
      term +=
          amount ? fmt::format(" ({} {})", constructor, rational(*amount)) : " " + std::string(constructor);
    }
    statements.push_back({term, network_->provenance.place_of(index)});
  }
  constexpr std::array<std::string_view, 3> units{"the network's own numbers", "seconds",
                                                  "seconds, with 31 days to every month"};
  return fmt::format(
      "\n(* The amounts are {}. *)\nDefinition net : measured := {{|\n  its_instants := {};\n  its_dates := "
      "{};\n  statements := {}\n|}}.\n",
      units[static_cast<std::size_t>(scale.kind())], instants(), long_list(dates), long_list(statements));
}

std::string StatedNetwork::timeline(const Stop& stop) const {
  std::vector<Item> dates;
  for (const auto [variable, start, end] : ranked_dates(network_->variables))
    dates.push_back({fmt::format("({}, {}, {})", variables_.at(variable), start, end)});
  return fmt::format("{{|\n  instants := {};\n  dates := {};\n  links := {}\n|}}", instants(),
                     long_list(dates), links(stop));
}

std::string StatedNetwork::definitions(const Stop& stop) const {
  const Domain domain = network_->calculus->domain();
  std::string text = domain == Domain::other ? tables() : "";
  for (const auto& [variable, identifier] : variables_)
    text += definition(identifier, "variable", variable, network_->variables.name(variable));
  if (network_->has_gaps()) return text + measured(stop);
  if (domain == Domain::intervals) return text + "\nDefinition net : timeline := " + timeline(stop) + ".\n";
  return text + fmt::format("\nDefinition net : list (constraint {}) := {}.\n",
                            domain == Domain::points ? "allen" : "int", links(stop));
}

}  // namespace qcn::coq
