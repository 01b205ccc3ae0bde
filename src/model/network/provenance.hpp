#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/input/line_reader.hpp"
#include "qcn/amount.hpp"
#include "qcn/network.hpp"

namespace qcn {

// Statements count from 0 in input order, whatever their kind. Users see them counted from 1.
using ConstraintIndex = std::uint32_t;
constexpr std::uint32_t max_constraints = 200'000'000;

struct Origin {
  std::uint32_t line = 0;       // 0 if the statement came from no file
  bool is_from_events = false;  // then the line is one of Provenance::events_file
};

// A statement as its file has it.
struct Quotation {
  std::string_view text;
  ByteRange bytes = {};  // what to cut out if it is dropped; empty if it cannot be cut out by itself
};

// A date that a file gives a variable without marking it with @.
struct UnmarkedDate {
  Variable variable;
  Stretch date;
  bool is_its_name;  // if so the variable is that date, and otherwise lies within it
  std::uint32_t line = 0;
  std::string text = {};
  ByteRange bytes = {};
  std::string_view relation = {};  // if not empty, the names of the variable's relations to the date
  // If this is set, `relation` is to this variable and not to the date. The calendar has whole seconds, and
  // so cannot order two moments within one second.
  std::optional<Variable> other = {};
  // If this is set, it is all that is said: the variable lasts that long.
  std::shared_ptr<const AmountRange> length = {};
};

// What an annotated document calls a variable, and the words that it marks.
struct Annotation {
  std::string id;     // of an instance of an event, or of a time
  std::string event;  // the id of an instance's event
  bool is_only_instance = false;
  std::string words = {};
};

struct SourceFile;

// Where a network came from. No verdict depends on it: it serves messages and writing back.
class Provenance {
 public:
  std::string file;
  std::string events_file;
  std::shared_ptr<const SourceFile> source;  // the file's bytes, if writing back was asked for
  // The statements from this index on, such as dates, are read only for variables that an earlier statement
  // links.
  ConstraintIndex first_attached = max_constraints;
  // The statements from this index on come from a table of events beside the file.
  ConstraintIndex first_of_side_events = max_constraints;
  // How the first release read this file differently, if it did. That release's certificates are then for
  // another network.
  std::string earlier_reading;
  // Dates that do not count, since ReadOptions::dates was off. A timeline still follows them where it can.
  std::vector<UnmarkedDate> unmarked_dates;
  std::vector<Annotation> annotations;  // by variable, for those of an annotated document

  [[nodiscard]] Origin origin(ConstraintIndex index) const {
    return {index < lines_.size() ? lines_[index] : 0, index < from_events_.size() && from_events_[index]};
  }
  // The quotation is empty for a statement that came from no file.
  [[nodiscard]] Quotation quotation(ConstraintIndex index) const;
  // The statements from this index on were added after the file was read.
  [[nodiscard]] ConstraintIndex first_unquoted() const {
    return static_cast<ConstraintIndex>(text_ends_.size());
  }
  // Gives the text that Network::place() describes.
  [[nodiscard]] std::string place_of(ConstraintIndex index) const;

 private:
  friend class NetworkData;

  // Each takes the index of the newest statement. Nothing is stored for the many that came from no file.
  void note(ConstraintIndex index, Origin origin);
  void note(ConstraintIndex index, const Quotation& quotation);

  std::vector<std::uint32_t> lines_;
  std::vector<bool> from_events_;
  std::string texts_;  // all in one allocation
  std::vector<std::size_t> text_ends_;
  std::vector<ByteRange> bytes_;
};

}  // namespace qcn
