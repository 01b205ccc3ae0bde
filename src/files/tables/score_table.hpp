#pragma once

#include "files/tables/rows.hpp"
#include "qcn/decode.hpp"

namespace qcn {

using FinishNetwork = std::function<void(NetworkData&, const TimeMarks&)>;

// A model's scores: a column for each label, or rows of relation and score. A row that is marked hard becomes
// a constraint: its relation, or if it has none its best label. `finish` is given each document's network,
// which has all its variables.
std::vector<Scores> read_score_table(const ParserInput& input, OpenRows open_rows,
                                     const FinishNetwork& finish);

}  // namespace qcn
