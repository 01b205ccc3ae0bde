#pragma once

#include "vocabulary/parser.hpp"

namespace qcn {

// The TLINKs of a TimeML document. A variable is named by its words and its id, as in "said (ei3)".
Parser timeml_parser(LineReader& lines, Vocabulary& vocabulary, const ReadOptions& options);

}  // namespace qcn
