#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "qcn/control.hpp"
#include "qcn/decode.hpp"
#include "qcn/formula.hpp"
#include "qcn/network.hpp"

namespace qcn {

class InputFile;
class Stop;

// How to read the single capitals D M O S F P among Allen's relations.
enum class Capitals {
  upper,    // as the lower-case letters, as qualreas and SparQ do
  alspaugh  // as their converses
};

// Sets of names in which a word has another meaning than among Allen's.
enum class RelationNames {
  dense,  // TimeBank-Dense's b a i ii s v, where s is "simultaneous"
  timeml  // where DURING is as `timeml_during` says
};

enum class TimemlDuring { equals, during };

// Which comes first in a date such as 03/04/2020.
enum class DateOrder { day_first, month_first };

std::vector<std::string> readable_formats();

struct ReadOptions {
  std::optional<Calculus> calculus = {};  // if empty, the file's own or the one that its names fit
  std::string format = {};                // one of readable_formats(); if empty, as detected
  std::optional<Capitals> capitals = {};
  std::optional<TimemlDuring> timeml_during = {};  // equals, with a notice, if not given
  bool check_calculus_laws = true;                 // for a calculus that the file names
  Notify notify = {};
  std::optional<RelationNames> names = {};  // if empty, as the file's other names show
  std::string encoding = {};                // any that iconv knows; if empty, as detected
  // A table's columns by position: document, from, relation, to, weight, group, hard, or - to pass one over.
  // For a table of events: name, start, end, date, start-time, end-time, time, kind and document.
  // If empty, as its header or its content shows.
  std::vector<std::string> columns = {};
  std::string document_column = {};  // its name in the header, or "none"; if empty, one of the usual names
  bool keep_source = false;          // keep the file's bytes with its networks, for a FileEditor
  // Makes the dates that carry no @ count too: names that are full dates, TIMEX3 values and OWL-Time's
  // positions.
  bool dates = false;
  std::optional<DateOrder> date_order = {};  // if empty, as the file's other dates show
  std::string events = {};  // the path of a table of events with their dates, which are added to each network
  // Refuse the input where there would be a notice of an assumption, or of input that is passed over.
  bool strict = false;
  // Receives each notice that `notify` does, as data.
  std::function<void(const Diagnostic&)> on_notice = {};
  // How far a rough date such as "c. 1450" may be off, in its own unit (here years). If this is not given, 10
  // is used, with a notice.
  std::optional<unsigned> circa = {};
};

// All reading throws an Error for bad input, and Stopped if `control` ends it.

// The file, or the text, must hold exactly one network. "-" is standard input.
Network read_network(const std::string& path, const ReadOptions& options = {}, const Control& control = {});
Network parse_network(std::string_view text, const ReadOptions& options = {}, const Control& control = {});

// All the networks of a file, or of the files in a folder and below it. There, a file whose name ends like no
// format's is passed over with a notice.
std::vector<Network> read_documents(const std::string& path, const ReadOptions& options = {},
                                    const Control& control = {});

// Reads a table of a model's scores, for decode. The result has an item for each document in the table.
std::vector<Scores> read_scores(const std::string& path, const ReadOptions& options = {},
                                const Control& control = {});

// These read all the networks or scores in a text, just as from a file.
std::vector<Network> parse_networks(std::string_view text, const ReadOptions& options = {},
                                    const Control& control = {});
std::vector<Scores> parse_scores(std::string_view text, const ReadOptions& options = {},
                                 const Control& control = {});

// Reads a date in any form that a table's cell may have, with or without its @. Gives nothing if the text has
// no such form.
std::optional<Stretch> read_date(std::string_view text, const ReadOptions& options = {});

// What each column of a table with this header is taken for, in the words of ReadOptions::columns. For a
// table of events, only "name" and "document" are reported, and the other columns are "-". Throws an Error if
// the header leaves a doubt.
std::vector<std::string> column_roles(const std::vector<std::string>& header,
                                      const ReadOptions& options = {});

// The networks of a file, one at a time. Each `control` is for that one call.
class NetworkReader {
 public:
  explicit NetworkReader(const std::string& path, const ReadOptions& options = {},
                         const Control& control = {});
  NetworkReader(NetworkReader&& other) noexcept;
  NetworkReader& operator=(NetworkReader&& other) noexcept;
  ~NetworkReader();

  // Gives nothing at the end of the file, or after a call that threw.
  std::optional<Network> next(const Control& control = {});

  // The file's format, as it was given or detected.
  [[nodiscard]] const std::string& format() const;
  // A DIMACS file holds no network but one formula. For any other file this gives nothing.
  std::optional<Formula> next_formula(const Control& control = {});

 private:
  std::unique_ptr<Stop> stop_;  // of the latest call
  std::unique_ptr<InputFile> file_;
};

}  // namespace qcn
