#include "formats/network_writer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "formats/csp.hpp"
#include "formats/dot.hpp"
#include "formats/json_network.hpp"
#include "formats/qcn_text.hpp"
#include "formats/smt2.hpp"
#include "formats/sparq.hpp"
#include "problem/problem.hpp"
#include "tables/table_writer.hpp"

namespace qcn {
namespace {

struct Writer {
  std::string_view name;
  std::string (*write)(const NetworkData&);  // null for a table
  FormatHolds holds;
  bool holds_many = false;
  bool (*holds_these_names)(const NetworkData&) = nullptr;
};

constexpr FormatHolds everything{true, true, true, true};

constexpr FormatHolds of_a_table{
    .names = true, .weights = true, .groups = true, .hard_marks = true, .lone_variables = false};
constexpr std::array writers{Writer{"qcn", to_qcn, everything, true},
                             Writer{"csp", to_csp, {}, true},
                             Writer{"json", to_json_network, everything},
                             Writer{"csv", nullptr, of_a_table, true, csv_holds_names},
                             Writer{"tsv", nullptr, of_a_table, true, csv_holds_names},
                             Writer{"sparq",
                                    to_sparq,
                                    {.names = true, .lone_variables = false, .repeated_pairs = false},
                                    true,
                                    sparq_holds_names},
                             Writer{"dot", to_dot, everything, true},
                             Writer{"smt2", to_smt2, {.names = true}, true}};

}  // namespace

std::vector<WritableFormat> network_formats() {
  std::vector<WritableFormat> formats;
  for (const Writer& writer : writers) formats.push_back({std::string(writer.name), writer.holds_many});
  return formats;
}

WrittenNetwork write_network(const NetworkData& network, const WriteOptions& options) {
  const std::string& format = options.format;
  const Writer& writer = *std::ranges::find(writers, format, &Writer::name);
  if (writer.holds.lone_variables && writer.holds.names) require_listable(network);
  FormatHolds holds = writer.holds;
  if (writer.holds_these_names != nullptr) holds.names = writer.holds_these_names(network);
  return {writer.write != nullptr
              ? writer.write(network)
              : to_csv(network, format == "csv" ? "," : "\t", options.document, !options.follows_another),
          losses(network, format, holds)};
}

std::string losses(const NetworkData& network, const std::string& format, FormatHolds holds) {
  const auto any = [&](auto has) { return std::ranges::any_of(network.constraints, has); };
  std::vector<std::string> lost;
  if (!holds.names && !network.variables.are_numbered())
    lost.emplace_back("the variables' names (they are numbered from 0 as they first appear)");
  if (!holds.weights && any([](const ConstraintData& each) { return each.weight != 1; }))
    lost.emplace_back("weights");
  if (!holds.groups && any([](const ConstraintData& each) { return each.group != ConstraintData::no_group; }))
    lost.emplace_back("groups");
  if (!holds.hard_marks && any([](const ConstraintData& each) { return each.hard; }))
    lost.emplace_back("hard marks");
  if (!holds.lone_variables && Problem(network).variables().size() < network.variables.size())
    lost.emplace_back("variables with no constraint");
  if (!holds.repeated_pairs && Problem(network).pairs().graph.edges.size() < network.size())
    lost.emplace_back("self-links or several constraints on one pair (an equivalent network is written)");
  if (lost.empty()) return "";
  return format + " cannot hold " + joined(lost, ", ");
}

}  // namespace qcn
