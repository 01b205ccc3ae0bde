#include "files/formats/network_writer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/calendar/calendar.hpp"
#include "base/calendar/iso_date.hpp"
#include "files/dates/named_date.hpp"
#include "model/network/time_kinds.hpp"
#include "model/problem/problem.hpp"

namespace qcn {
namespace {

// The name under which a date is written. That is its own name if it starts with @ and reads the same in
// every format, and otherwise @ and its ISO form.
std::string marked_name(const NetworkData& network, Variable date) {
  std::string name = network.variables.name(date);
  if (name.starts_with('@') && name.find_first_of(" ,.") == std::string::npos) {
    const calendar::DateReadings readings = calendar::date_readings(name.substr(1));
    const std::optional<calendar::ParsedDate> iso = readings.all.empty() || readings.all.front().is_range
                                                        ? std::nullopt
                                                        : calendar::parse_iso_date(name.substr(1));
    if (iso && iso->stretch == network.variables.date(date) && iso->doubt.empty()) return name;
  }
  name = "@" + format_date(network.variables.date(date));
  const std::optional<Variable> known = network.variables.find(name);
  if (known && !network.variables.is_date(*known))
    throw Error(in_quotes(name) + " is both a date and a name here; give the variable another name");
  return name;
}

// Renames each date by marked_name(), since in a file only its name can say which date a variable is.
NetworkData with_marked_dates(const NetworkData& network) {
  NetworkData marked(network.name, network.calculus, Variables::numbered(network.variables.numbered_count()));

  std::vector<Variable> renamed;
  for (Variable variable = 0; variable < network.variables.size(); ++variable) {
    const bool is_date = network.variables.is_date(variable);
    renamed.push_back(is_date ? declare_date(marked, marked_name(network, variable))
                              : marked.variables.intern(network.variables.name(variable)));
    if (network.variables.is_instant(variable)) marked.variables.set_kind(renamed.back(), TimeKind::instant);
  }
  return network.renumbered(network.all(), std::move(marked.variables),
                            [&](Variable variable) { return renamed[variable]; });
}

}  // namespace

WrittenNetwork write_network(const NetworkData& network, const WriteOptions& options) {
  const std::string& format = options.format;
  const Format& writer = format_named(format);
  if (writer.holds.lone_variables && writer.holds.names) require_listable(network);
  FormatHolds holds = writer.holds;
  if (writer.holds_these_names != nullptr) holds.names = writer.holds_these_names(network);
  std::optional<NetworkData> changed;
  // A writer that has gaps but no kinds needs the dates' own moments.
  if (network.variables.has_kinds() && (holds.kinds || !network.has_gaps()))
    changed = holds.kinds ? with_marked_dates(network) : plain_network(network);
  const NetworkData& written = changed ? *changed : network;
  return {writer.write(written, options), losses(network, format, holds)};
}

std::string losses(const NetworkData& network, const std::string& format, FormatHolds holds) {
  FormatHolds needs{};
  for (const ConstraintData& each : network.constraints()) {
    needs.weights |= each.weight != 1;
    needs.groups |= each.group != ConstraintData::no_group;
    needs.hard_marks |= each.hard;
  }
  std::vector<std::string> lost;
  if (!holds.names && !network.variables.are_numbered())
    lost.emplace_back("the variables' names (they are numbered from 0 as they first appear)");
  if (!holds.weights && needs.weights) lost.emplace_back("weights");
  if (!holds.groups && needs.groups) lost.emplace_back("groups");
  if (!holds.hard_marks && needs.hard_marks) lost.emplace_back("hard marks");
  if (!holds.lone_variables && Problem(network).variables().size() < network.variables.size())
    lost.emplace_back("variables with no constraint");
  if (!holds.repeated_pairs && Problem(network).pairs().graph.edges.size() < network.size())
    lost.emplace_back("self-links or several constraints on one pair (an equivalent network is written)");
  if (!holds.kinds && network.variables.has_kinds())
    lost.emplace_back(
        "instants or dates (they are written as intervals, in a network with the same verdict)");
  if (lost.empty()) return "";
  return format + " cannot hold " + joined(lost, ", ");
}

}  // namespace qcn
