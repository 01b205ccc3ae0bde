#pragma once

#include <optional>

#include "calendar/iso_date.hpp"
#include "vocabulary/parser.hpp"

namespace qcn {

// A table of events with `name`, `start` and `end` or `date`, and optionally `kind` and `document`.
class EventsTable {
 public:
  // Do the next lines have such a header, and none of a table of links?
  static bool starts(LineReader ahead);
  // As column_roles(). Nothing if it is no such header.
  static std::optional<std::vector<std::string>> roles_in(const std::vector<std::string>& header,
                                                          const ReadOptions& options);

  // Reads all the rest. Throws an Error with line and column.
  EventsTable(LineReader& lines, const ReadOptions& options, Notices& notices);

  // In order. One empty name if it has no such column.
  [[nodiscard]] const std::vector<std::string>& documents() const { return documents_; }

  [[nodiscard]] bool has_events_for(const NetworkData& network) const {
    return events_of(network) != nullptr;
  }
  // For the variables that the network has already: what its own dates say of one depends on its kind.
  void mark_instants(NetworkData& network) const;
  // Adds the events of the network's document, or all if the table has no documents, each with a constraint
  // for each of its dates. `is_own_file` says that the network has no other file.
  void add_to(NetworkData& network, bool is_own_file) const;

 private:
  enum class Part { start, end, whole };
  struct DatedPart {
    Part part;
    std::string text;
    Location where;
    Span span;
    calendar::ParsedDate date = {};
  };
  struct Event {
    std::string name;
    std::size_t line;
    bool is_instant;
    std::vector<DatedPart> parts = {};
  };
  struct Header;

  [[nodiscard]] const std::vector<Event>* events_of(const NetworkData& network) const;
  void read_row(LineReader& lines, const Header& header);
  void add(const Event& event, const DatedPart& dated, NetworkData& network, bool is_own_file) const;

  std::string file_;
  bool has_documents_ = false;
  std::vector<std::string> documents_;
  TextMap<std::vector<Event>> events_;  // by document
};

}  // namespace qcn
