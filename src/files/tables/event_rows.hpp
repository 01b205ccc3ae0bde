#pragma once

#include <functional>

#include "files/tables/event_columns.hpp"
#include "files/tables/rows.hpp"

namespace qcn {

// Where a table of events has its rows.
enum class EventSyntax { delimited, json_list, json_lines };

// Gives nothing unless the next lines have the header or the keys of events, and not of links.
std::optional<EventSyntax> syntax_of_events(LineReader ahead, const ReadOptions& options);

// Reads the rest of the input. `start` gets the columns, and `visit` each row that is not blank, with a cell
// for every column. Throws an Error with line and column.
void read_event_rows(LineReader& lines, const ReadOptions& options, Notices& notices,
                     const std::function<void(EventColumns)>& start,
                     const std::function<void(const std::vector<Cell>&)>& visit);

}  // namespace qcn
