#include "files/formats/input_file.hpp"

#include <algorithm>
#include <utility>

#include "base/input/gzip.hpp"
#include "base/text/network_name.hpp"
#include "files/exchange/dimacs.hpp"
#include "files/exchange/foreign_formats.hpp"
#include "files/formats/detect_format.hpp"
#include "files/formats/gap_marks.hpp"
#include "files/formats/name_warnings.hpp"
#include "files/tables/event_rows.hpp"
#include "files/tables/score_table.hpp"

namespace qcn {
namespace {

// Undoes any gzip. Throws an Error for a workbook and the like.
ByteSource as_text(ByteSource source) {
  source = with_gzip_undone(std::move(source));
  if (const std::string foreign = about_foreign_bytes(peek_start(source, 4)); !foreign.empty())
    throw Error({source.name}, foreign);
  return source;
}

const Format& readable_format(const std::string& name) {
  const std::vector<std::string> names = readable_formats();
  if (std::ranges::count(names, name) == 0) throw Error(no_such("format", name, names));
  return format_named(name);
}

}  // namespace

InputFile::InputFile(std::string path, ByteSource source, const ReadOptions& options,
                     std::shared_ptr<const EventsTable> side_events)
    : path_(std::move(path)),
      options_(options),
      event_options_(options),
      notices_(options),
      lines_(prepared(std::move(source)), &notices_, options.encoding),
      vocabulary_(lines_.name(), options, notices_),
      times_(lines_.name(), options_, notices_),
      side_events_(std::move(side_events)) {
  // A list of columns describes either the table of events or the table of links. The other table goes by its
  // header.
  (lists_event_columns(options) ? options_ : event_options_).columns.clear();
  format_ = &readable_format(options.format.empty() ? detect_format(path_, input()) : options.format);
  if (!holds_formula()) parser_ = format_->parser(input());
  open_events();
  if (format_->rows == nullptr) stop_recording_();
  if (!source_) return;
  source_->side_events = side_events_;
  source_->options.format = format();
  source_->options.notify = {};
  source_->options.on_notice = {};
  source_->options.strict = false;
}

void InputFile::open_events() {
  const bool has_side_file = !options_.events.empty() && options_.events != path_;
  ReadOptions own_options = event_options_;
  if (has_side_file) own_options.columns.clear();
  const bool may_be_events = (format_->rows != nullptr || (format() == "qcn" && options_.format.empty())) &&
                             options_.columns.empty();
  const std::optional<EventSyntax> syntax =
      may_be_events ? syntax_of_events(lines_.ahead(), own_options) : std::nullopt;
  if (syntax || options_.events == path_) {
    format_ = &format_named(syntax == EventSyntax::json_list    ? "json"
                            : syntax == EventSyntax::json_lines ? "jsonl"
                                                                : "csv");
    parser_ = [names = own_events_.emplace(lines_, own_options, notices_).documents(),
               next = std::size_t{0}]() mutable -> std::optional<Draft> {
      if (next == names.size()) return std::nullopt;
      Draft draft;
      draft.network.name = names[next++];
      return draft;
    };
  }
  if (side_events_ || !has_side_file) return;
  LineReader lines(as_text(open_file(options_.events)), &notices_, options_.encoding);
  side_events_ = std::make_shared<EventsTable>(lines, event_options_, notices_);
}

ByteSource InputFile::prepared(ByteSource source) {
  source = as_text(std::move(source));
  if (options_.keep_source) {
    source_ =
        std::make_shared<SourceFile>(SourceFile{path_, source.name, read_to_end(source), event_options_});
    source = open_text(source.name, source_->bytes);
  }
  stop_recording_ = make_rereadable(source);
  return source;
}

std::optional<Formula> InputFile::next_formula() {
  if (!holds_formula() || std::exchange(found_any_, true)) return std::nullopt;
  Formula formula = read_dimacs(lines_, notices_, format_->holds.weights);
  formula.file = path_;
  return formula;
}

std::vector<Scores> InputFile::scores() {
  const OpenRows open_rows = format_->rows != nullptr ? format_->rows : delimited_rows;
  stop_recording_();
  std::vector<Scores> all = read_score_table(
      input(), open_rows, [this](NetworkData& network, const TimeMarks& marks) { finish(network, marks); });
  notices_.count_the_rest();
  return all;
}

std::optional<NetworkData> InputFile::next() {
  // Nothing more is read after an error, since the parser then stands in the middle of a network.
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
      if (format_->names_settled == NamesSettled::when_enough
              ? vocabulary_.settled()
              : format_->names_settled != NamesSettled::at_the_end)
        break;
    }
  }
  if (read_ahead_.empty()) {
    if (!found_any_) throw EmptyInput({lines_.name(), 1, 1}, "the file is empty: it holds no network");
    notices_.count_the_rest();
    return std::nullopt;
  }
  found_any_ = true;
  Draft draft = std::move(read_ahead_.front());
  read_ahead_.pop_front();
  if (!draft.network.calculus) draft = vocabulary_.resolve(std::move(draft));
  if (format_->names_settled == NamesSettled::in_each_network)
    vocabulary_ = Vocabulary(lines_.name(), options_, notices_);
  finish(draft.network, draft.marks);
  return std::move(draft.network);
}

void InputFile::finish(NetworkData& network, const TimeMarks& marks) {
  network.provenance.file = path_;
  network.provenance.source = source_;

  if (own_events_) own_events_->add_to(network, true, notices_);
  if (network.name.empty()) network.name = default_network_name(path_);
  if (side_events_) side_events_->mark_instants(network);
  times_.settle(network, marks, format_->naming);
  network.provenance.first_of_side_events = network.size();
  if (side_events_) side_events_->add_to(network, false, notices_);
  if (side_events_ && !side_events_->has_events_for(network))
    notices_.tell(NoticeKind::assumption, {lines_.name()}, "the table of events has no document {}",
                  in_quotes(network.name));
  if (network.variables.has_dates()) refuse_bare_numbers(network, lines_.name());
  tell_of_rough_months(network, lines_.name(), notices_);
  times_.warn_of_impossible_relations(network);
  // TimeML is exempt: it knows a variable by its id, so garbled words only spoil what is shown.
  if (lines_.has_guessed() && format() != "timeml") refuse_garbled_names(network, lines_.name());
  if (format_->naming == Naming::typed || format_->naming == Naming::cells)
    warn_of_misleading_names(network, marks, format_->naming, lines_.name(), notices_);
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
