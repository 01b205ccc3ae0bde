#pragma once

#include <string>

#include "files/vocabulary/parser.hpp"

namespace qcn {

// Chooses one of readable_formats(), by the first lines and then by the extension. The lines can still be
// read afterwards. Throws an Error for a format that qcn knows of and does not read.
std::string detect_format(const std::string& path, const ParserInput& input);

}  // namespace qcn
