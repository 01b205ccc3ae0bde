#pragma once

#include "files/tables/rows.hpp"

namespace qcn {

// One network for each document, in the order in which they first appear. A table with documents is read
// twice, so its lines must allow that: once to count each document's rows, and once to give each network as
// soon as it is whole. Where documents are contiguous, only one is in memory at a time.
Parser table_parser(const ParserInput& input, OpenRows open_rows);

}  // namespace qcn
