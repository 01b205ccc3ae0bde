#pragma once

#include "files/vocabulary/parser.hpp"

namespace qcn {

// The TLINKs of each document in an XML file, as TimeML, CAT, CAEVO, i2b2 and tieval write them.
Parser timeml_parser(const ParserInput& input);

}  // namespace qcn
