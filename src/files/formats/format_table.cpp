#include "files/formats/format_table.hpp"

#include <algorithm>
#include <stdexcept>

#include "files/dot/dot.hpp"
#include "files/exchange/csp.hpp"
#include "files/exchange/smt2.hpp"
#include "files/exchange/sparq.hpp"
#include "files/formats/write_back.hpp"
#include "files/json/json_network.hpp"
#include "files/json/maven.hpp"
#include "files/rdf/rdf.hpp"
#include "files/rdf/turtle_tokens.hpp"
#include "files/tables/table_parser.hpp"
#include "files/tables/table_writer.hpp"
#include "files/typed/qcn_text.hpp"
#include "files/xml/timeml.hpp"

namespace qcn {
namespace {

template <std::string (*Write)(const NetworkData&)>
std::string with_no_options(const NetworkData& network, const WriteOptions& /*options*/) {
  return Write(network);
}

template <char Separator>
std::string to_table(const NetworkData& network, const WriteOptions& options) {
  return to_csv(network, std::string(1, Separator), options.document, !options.follows_another);
}

Parser csv_parser(const ParserInput& input) { return table_parser(input, delimited_rows); }

std::vector<Format> declared_formats() {
  constexpr FormatHolds of_a_graph{
      .names = true, .weights = true, .groups = true, .hard_marks = true, .kinds = true};
  FormatHolds everything = of_a_graph;
  everything.gaps = true;
  constexpr FormatHolds of_a_table{.names = true,
                                   .weights = true,
                                   .groups = true,
                                   .hard_marks = true,
                                   .lone_variables = false,
                                   .kinds = true};
  return {
      {.shown =
           {.name = "qcn", .extensions = {"qcn"}, .read_as = "qcn", .is_written = true, .holds_many = true},
       .parser = qcn_parser,
       .names_settled = NamesSettled::in_each_network,
       .naming = Naming::typed,
       .write = with_no_options<to_qcn>,
       .holds = everything},
      {.shown = {.name = "csp",
                 .extensions = {"csp"},
                 .read_as = "csp",
                 .is_written = true,
                 .holds_many = true,
                 .holds_one_calculus = true},
       .parser = csp_parser,
       .names_settled = NamesSettled::when_enough,
       .write = with_no_options<to_csp>},
      {.shown = {.name = "json", .extensions = {"json"}, .read_as = "json", .is_written = true},
       .parser = json_parser,
       .rows = json_list_rows,
       .write = with_no_options<to_json_network>,
       .holds = everything,
       .cuts = json_cuts},
      {.shown = {.name = "csv",
                 .extensions = {"csv"},
                 .read_as = "csv",
                 .is_written = true,
                 .holds_many = true,
                 .holds_one_calculus = true,
                 .is_table = true},
       .parser = csv_parser,
       .rows = delimited_rows,
       .naming = Naming::cells,
       .write = to_table<','>,
       .holds = of_a_table,
       .holds_these_names = csv_holds_names},
      {.shown = {.name = "tsv",
                 .extensions = {"tsv"},
                 .read_as = "csv",
                 .is_written = true,
                 .holds_many = true,
                 .holds_one_calculus = true,
                 .is_table = true},
       .write = to_table<'\t'>,
       .holds = of_a_table,
       .holds_these_names = csv_holds_names},
      {.shown = {.name = "jsonl", .extensions = {"jsonl", "ndjson"}, .read_as = "jsonl", .holds_many = true},
       .parser = json_lines_parser,
       .rows = json_line_rows},
      {.shown = {.name = "sparq",
                 .extensions = {"sparq", "lisp"},
                 .read_as = "sparq",
                 .is_written = true,
                 .holds_many = true,
                 .holds_one_calculus = true},
       .parser = sparq_parser,
       .names_settled = NamesSettled::at_the_end,
       .write = with_no_options<to_sparq>,
       .holds = {.names = true, .lone_variables = false, .repeated_pairs = false},
       .holds_these_names = sparq_holds_names},
      {.shown = {.name = "timeml",
                 .extensions = {"tml", "xml", "timeml"},
                 .read_as = "timeml",
                 .holds_many = true},
       .parser = timeml_parser,
       .naming = Naming::derived},
      {.shown = {.name = "turtle", .extensions = {"ttl"}, .read_as = "turtle"},
       .parser = rdf_parser,
       .naming = Naming::derived,
       .cuts = turtle_cuts},
      {.shown = {.name = "nt", .extensions = {"nt"}, .read_as = "turtle"}},
      {.shown = {.name = "dot",
                 .extensions = {"dot", "gv"},
                 .read_as = "dot",
                 .is_written = true,
                 .holds_many = true},
       .parser = dot_parser,
       .naming = Naming::derived,
       .write = with_no_options<to_dot>,
       .holds = of_a_graph},
      {.shown = {.name = "smt2", .extensions = {"smt2", "smt"}, .is_written = true, .holds_many = true},
       .write = with_no_options<to_smt2>,
       .holds = {.names = true, .gaps = true}},
      {.shown =
           {.name = "cnf", .extensions = {"cnf"}, .read_as = "cnf", .is_written = true, .is_formula = true}},
      {.shown = {.name = "gcnf",
                 .extensions = {"gcnf"},
                 .read_as = "gcnf",
                 .is_written = true,
                 .is_formula = true},
       .holds = {.groups = true, .hard_marks = true}},
      {.shown = {.name = "wcnf", .extensions = {"wcnf"}, .read_as = "wcnf", .is_formula = true},
       .holds = {.weights = true, .hard_marks = true}}};
}

}  // namespace

std::span<const Format> formats() {
  static const std::vector<Format> all = declared_formats();
  return all;
}

const Format& format_named(std::string_view name) {
  const auto found =
      std::ranges::find_if(formats(), [&](const Format& each) { return each.shown.name == name; });
  if (found == formats().end()) throw std::logic_error("no format " + std::string(name));
  return *found;
}

const std::vector<FileFormat>& file_formats() {
  static const std::vector<FileFormat> all = [] {
    std::vector<FileFormat> shown;
    for (const Format& format : formats()) shown.push_back(format.shown);
    return shown;
  }();
  return all;
}

std::vector<std::string> readable_formats() {
  std::vector<std::string> names;
  for (const FileFormat& format : file_formats()) {
    if (format.read_as == format.name) names.push_back(format.name);
  }
  return names;
}

std::vector<WritableFormat> writable_formats() {
  std::vector<WritableFormat> writable;
  for (const FileFormat& format : file_formats()) {
    if (format.is_written) writable.push_back({format.name, format.holds_many});
  }
  return writable;
}

}  // namespace qcn
