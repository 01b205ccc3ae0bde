#pragma once

#include <optional>
#include <string>
#include <vector>

#include "files/tables/event_dates.hpp"
#include "files/tables/event_plans.hpp"
#include "model/network/network.hpp"

namespace qcn {

// A table of events with their dates.
class EventsTable {
 public:
  // Reads the rest of the input. Throws an Error with line and column.
  EventsTable(LineReader& lines, const ReadOptions& options, Notices& notices);

  // The documents' names, in order. A table with no column of documents has one, with an empty name.
  [[nodiscard]] const std::vector<std::string>& documents() const { return documents_; }
  [[nodiscard]] bool has_events_for(const NetworkData& network) const {
    return events_of(network) != nullptr;
  }

  // Marks the instants among the variables that the network has already. This comes first, since what the
  // network's own dates say of a variable depends on its kind.
  void mark_instants(NetworkData& network) const;

  // Adds the events of the network's document, or all events if the table has no documents. Each date,
  // duration and predecessor of an event becomes a constraint. `is_own_file` says that the network has no
  // file but this table.
  void add_to(NetworkData& network, bool is_own_file, Notices& notices) const;

 private:
  struct Event {
    std::vector<std::string> names;  // one for each of the columns that could name it
    std::size_t line;
    bool is_instant;
    std::vector<EventDate> dates;
    Cell duration = {};
    Cell predecessors = {};
  };

  void take_columns(EventColumns columns, Notices& notices);
  void take_row(const std::vector<Cell>& cells, Notices& notices);
  void read_dates(const ReadOptions& options, Notices& notices);
  void tell_of_parted_events(Notices& notices) const;
  [[nodiscard]] const std::vector<Event>* events_of(const NetworkData& network) const;
  [[nodiscard]] std::size_t naming_of(const std::vector<Event>& events, const NetworkData& network) const;
  void add_plans(const std::vector<Event>& events, const std::vector<Variable>& variables,
                 EventPlans plans) const;
  void add(const std::string& name, Variable event, std::size_t line, const EventDate& dated,
           NetworkData& network, bool is_own_file) const;

  std::string path_;
  EventColumns columns_;
  bool has_own_kinds_ = false;  // is there a kind such as "battle"? Then no kind marks an instant
  std::vector<std::string> documents_;
  TextMap<std::vector<Event>> events_;  // by document
};

}  // namespace qcn
