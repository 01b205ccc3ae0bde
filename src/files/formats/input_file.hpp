#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "files/formats/format_table.hpp"
#include "files/formats/time_marks.hpp"
#include "files/tables/events_table.hpp"
#include "files/vocabulary/parser.hpp"
#include "qcn/formula.hpp"
#include "qcn/read.hpp"

namespace qcn {

// A file's bytes, unpacked, with all that it takes to read them again.
struct SourceFile {
  std::string path;
  std::string name;  // for messages
  std::string bytes;
  ReadOptions options;                                  // with its format, and nobody to notify
  std::shared_ptr<const EventsTable> side_events = {};  // the table that ReadOptions::events names
};

// Reads the networks of one file in order, or its formula or scores. It reads ahead only until the relation
// names settle the calculus.
class InputFile {
 public:
  // If the table that ReadOptions::events names has been read before, pass it as `side_events`.
  InputFile(std::string path, ByteSource source, const ReadOptions& options,
            std::shared_ptr<const EventsTable> side_events = {});
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;

  // Throws an Error for bad input, and for a file with no network. After an error, later calls give nothing.
  std::optional<NetworkData> next();
  std::vector<NetworkData> rest();
  [[nodiscard]] bool holds_formula() const { return format_->shown.is_formula; }
  std::optional<Formula> next_formula();
  std::vector<Scores> scores();
  [[nodiscard]] const std::string& format() const { return format_->shown.name; }
  [[nodiscard]] bool is_strict() const { return options_.strict; }

 private:
  ByteSource prepared(ByteSource source);
  std::optional<NetworkData> read_network();
  [[nodiscard]] ParserInput input() { return {&lines_, &vocabulary_, &options_, &notices_}; }
  void open_events();
  void finish(NetworkData& network, const TimeMarks& marks);

  std::string path_;
  ReadOptions options_;
  ReadOptions event_options_;
  Notices notices_;
  std::shared_ptr<SourceFile> source_;  // set only with ReadOptions::keep_source
  std::function<void()> stop_recording_;
  LineReader lines_;
  Vocabulary vocabulary_;
  TimeReader times_;
  std::optional<EventsTable> own_events_;  // set if the file itself is a table of events
  std::shared_ptr<const EventsTable> side_events_;
  const Format* format_;
  Parser parser_;
  std::deque<Draft> read_ahead_;
  bool found_any_ = false;

  bool failed_ = false;
};

std::vector<NetworkData> read_networks(const std::string& path, const ReadOptions& options = {});

}  // namespace qcn
