#pragma once

#include "files/formats/input_file.hpp"

namespace qcn {

// The file's bytes without the constraints at these byte ranges, and without the separators and blank lines
// that they would leave behind.
std::string without_spans(const SourceFile& source, std::vector<ByteRange> spans);

// What to cut so that these items go, and the rest is still JSON.
std::vector<ByteRange> json_cuts(const WholeText& whole, const std::vector<ByteRange>& items);

}  // namespace qcn
