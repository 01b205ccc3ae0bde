#pragma once

#include <optional>
#include <string>
#include <vector>

#include "files/tables/event_dates.hpp"
#include "model/network/network.hpp"

namespace qcn {

// A table of events with their dates.
class EventsTable {
 public:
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
  void add_to(NetworkData& network, bool is_own_file, Notices& notices) const;

 private:
  struct Event {
    std::vector<std::string> names;  // one for each of the columns that could name it
    std::size_t line;
    bool is_instant;
    std::vector<EventDate> dates;
  };

  void take_columns(EventColumns columns, Notices& notices);
  void take_row(const std::vector<Cell>& cells, Notices& notices);
  void read_dates(const ReadOptions& options, Notices& notices);
  [[nodiscard]] const std::vector<Event>* events_of(const NetworkData& network) const;
  [[nodiscard]] std::size_t naming_of(const std::vector<Event>& events, const NetworkData& network) const;
  void add(const std::string& name, Variable event, std::size_t line, const EventDate& dated,
           NetworkData& network, bool is_own_file) const;

  std::string path_;
  EventColumns columns_;
  bool has_own_kinds_ = false;  // as "battle", which say nothing of instants
  std::vector<std::string> documents_;
  TextMap<std::vector<Event>> events_;  // by document
};

}  // namespace qcn
