#pragma once

#include "files/tables/rows.hpp"
#include "qcn/decode.hpp"

namespace qcn {

using FinishNetwork = std::function<void(NetworkData&, const TimeMarks&)>;

// Reads a model's scores, from a column for each label or from rows of relation and score. A row that is
// marked hard becomes a constraint with its relation, or with its best label if it has no relation. `finish`
// is given each document's network, which has all its variables.
std::vector<Scores> read_score_table(const ParserInput& input, OpenRows open_rows,
                                     const FinishNetwork& finish);

}  // namespace qcn
