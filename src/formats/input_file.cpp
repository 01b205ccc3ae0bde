#include "formats/input_file.hpp"

#include <algorithm>
#include <utility>

#include "formats/csp.hpp"
#include "formats/detect_format.hpp"
#include "formats/dimacs.hpp"
#include "formats/dot.hpp"
#include "formats/foreign_formats.hpp"
#include "formats/json_network.hpp"
#include "formats/name_warnings.hpp"
#include "formats/qcn_text.hpp"
#include "formats/rdf.hpp"
#include "formats/sparq.hpp"
#include "formats/timeml.hpp"
#include "support/gzip.hpp"
#include "support/network_name.hpp"
#include "tables/score_table.hpp"
#include "tables/table_parser.hpp"

namespace qcn {
namespace {

// Unpacked. Throws an Error for a workbook and the like.
ByteSource as_text(ByteSource source) {
  source = with_gzip_undone(std::move(source));
  if (const std::string foreign = about_foreign_bytes(peek_start(source, 4)); !foreign.empty())
    throw Error({source.name}, foreign);
  return source;
}

Parser parser_for(const std::string& format, const ParserInput& input) {
  if (format == "csp") return csp_parser(input);
  if (format == "csv") return table_parser(input, delimited_rows);
  if (format == "jsonl") return table_parser(input, json_line_rows);
  if (format == "json") return json_parser(input);
  if (format == "sparq") return sparq_parser(input);
  if (format == "timeml") return timeml_parser(input);
  if (format == "turtle") return rdf_parser(input);
  if (format == "dot") return dot_parser(input);
  const std::vector<std::string> formats = readable_formats();
  if (std::ranges::count(formats, format) == 0) throw Error(no_such("format", format, formats));
  return qcn_parser(input);
}

}  // namespace

std::vector<std::string> readable_formats() {
  return {"qcn", "csp", "csv", "json", "sparq", "timeml", "cnf", "gcnf", "wcnf", "jsonl", "turtle", "dot"};
}

InputFile::InputFile(std::string path, ByteSource source, const ReadOptions& options)
    : path_(std::move(path)),
      options_(options),
      notices_(options),
      lines_(prepared(std::move(source)), &notices_, options.encoding),
      vocabulary_(lines_.name(), options, notices_),
      times_(lines_.name(), options_, notices_) {
  format_ = options.format.empty() ? detect_format(path_, input()) : options.format;
  parser_ = parser_for(format_, input());
  open_events();
  // Only tables are read twice.
  if (format_ != "csv" && !format_.starts_with("json")) stop_recording_();
  if (!source_) return;
  source_->options.format = format_;
  source_->options.notify = {};
  source_->options.on_notice = {};
  source_->options.strict = false;
}

void InputFile::open_events() {
  const bool may_be_events =
      is_among(format_, "csv qcn") && options_.format != "qcn" && options_.columns.empty();
  if (options_.events == path_ || (may_be_events && EventsTable::starts(lines_.ahead()))) {
    format_ = "csv";
    parser_ = [names = own_events_.emplace(lines_, options_, notices_).documents(),
               next = std::size_t{0}]() mutable -> std::optional<Draft> {
      if (next == names.size()) return std::nullopt;
      Draft draft;
      draft.network.name = names[next++];
      return draft;
    };
  }
  if (options_.events.empty() || options_.events == path_) return;
  LineReader lines(as_text(open_file(options_.events)), &notices_, options_.encoding);
  other_events_.emplace(lines, options_, notices_);
}

ByteSource InputFile::prepared(ByteSource source) {
  source = as_text(std::move(source));
  if (options_.keep_source) {
    source_ = std::make_shared<SourceFile>(SourceFile{source.name, read_to_end(source), options_});
    source = open_text(source.name, source_->bytes);
  }
  stop_recording_ = make_rereadable(source);
  return source;
}

std::optional<Formula> InputFile::next_formula() {
  if (!holds_formula() || std::exchange(found_any_, true)) return std::nullopt;
  Formula formula = read_dimacs(lines_, notices_, format_ == "wcnf");
  formula.file = path_;
  return formula;
}

std::vector<Scores> InputFile::scores() {
  const OpenRows open_rows = format_ == "json"    ? json_list_rows
                             : format_ == "jsonl" ? json_line_rows
                                                  : delimited_rows;
  stop_recording_();
  std::vector<Scores> all = read_score_table(
      input(), open_rows, [this](NetworkData& network, const TimeMarks& marks) { finish(network, marks); });
  notices_.count_the_rest();
  return all;
}

std::optional<NetworkData> InputFile::next() {
  // A parser that threw stands in the middle of a network.
  if (std::exchange(failed_, true)) return std::nullopt;
  std::optional<NetworkData> network = read_network();
  failed_ = false;
  return network;
}

std::optional<NetworkData> InputFile::read_network() {
  if (holds_formula())
    throw Error({lines_.name()}, "this is a DIMACS formula, which only explain and repair take");
  if (read_ahead_.empty()) {
    while (std::optional<Draft> draft = parser_()) {
      read_ahead_.push_back(std::move(*draft));
      // The other parsers have seen all the names that bear on a network before they give it.
      if (format_ != "sparq" && (format_ != "csp" || vocabulary_.settled())) break;
    }
  }
  if (read_ahead_.empty()) {
    if (!found_any_) throw Error({lines_.name(), 1, 1}, "the file is empty: it holds no network");
    notices_.count_the_rest();
    return std::nullopt;
  }
  found_any_ = true;
  Draft draft = std::move(read_ahead_.front());
  read_ahead_.pop_front();
  const TimeMarks marks = std::move(draft.marks);
  NetworkData network =
      draft.network.calculus ? std::move(draft.network) : vocabulary_.resolve(std::move(draft));
  if (format_ == "qcn")
    vocabulary_ = Vocabulary(lines_.name(), options_, notices_);  // each network has its own calculus
  finish(network, marks);
  return network;
}

void InputFile::finish(NetworkData& network, const TimeMarks& marks) {
  network.file = path_;
  network.source = source_;

  if (own_events_) own_events_->add_to(network, true);
  if (network.name.empty()) network.name = default_network_name(path_);
  if (other_events_) other_events_->mark_instants(network);
  times_.settle(network, marks, format_ == "csv");
  if (other_events_) other_events_->add_to(network, false);
  if (other_events_ && !other_events_->has_events_for(network))
    notices_.tell(NoticeKind::assumption, {lines_.name()}, "the table of events has no document {}",
                  in_quotes(network.name));
  times_.warn_of_impossible_relations(network);
  // Annotation names a variable by its id, and the words are only shown.
  if (lines_.has_guessed() && format_ != "timeml") refuse_garbled_names(network, lines_.name());
  warn_of_similar_names(network, lines_.name(), notices_);
}

std::vector<NetworkData> InputFile::rest() {
  std::vector<NetworkData> networks;
  while (auto network = next()) networks.push_back(std::move(*network));
  return networks;
}

std::vector<NetworkData> read_networks(const std::string& path, const ReadOptions& options) {
  return InputFile(path, open_file(path), options).rest();
}

}  // namespace qcn
