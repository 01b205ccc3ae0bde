#pragma once

#include <string>

#include "support/line_reader.hpp"

namespace qcn {

// By content and extension. It consumes only blank lines and comments.
std::string detect_format(const std::string& path, LineReader& lines);

}  // namespace qcn
