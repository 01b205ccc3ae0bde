#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "qcn/read.hpp"

namespace qcn {

// What the columns of a table of events are for.
struct EventColumns {
  enum Role {
    start,
    end,
    date,
    start_time,
    end_time,
    time,
    kind,
    document,
    duration,
    predecessors,
    role_count
  };

  // How surely a line is a header of events. Of several such lines, the surest is taken.
  enum class Certainty { no_name_column, usual_names, own_names };

  std::vector<std::string> header;
  std::vector<std::size_t> names = {};  // the columns that could name the events, the likeliest first
  std::array<std::optional<std::size_t>, role_count> places = {};
  Certainty certainty = Certainty::own_names;
  std::string unit = {};  // of the durations, if their header names one

  [[nodiscard]] bool has_role(std::size_t place) const;
  [[nodiscard]] bool has_dates() const;
};

// Finds the columns by the names in a header. Gives nothing if the names are not those of events and their
// dates.
std::optional<EventColumns> event_columns_named(const std::vector<std::string>& header,
                                                const ReadOptions& options);

// Does ReadOptions::columns list the columns of events, and not those of links?
bool lists_event_columns(const ReadOptions& options);

// Takes the columns from ReadOptions::columns. Throws an Error, with no place, if that list has no name or no
// date.
EventColumns event_columns_listed(const ReadOptions& options);

}  // namespace qcn
