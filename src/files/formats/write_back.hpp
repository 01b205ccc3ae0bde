#pragma once

#include "files/formats/input_file.hpp"

namespace qcn {

// The file's bytes without the constraints at these spans, and without the separators and blank lines that
// would be left of them.
std::string without_spans(const SourceFile& source, std::vector<Span> spans);

// What to cut so that these items go, and the rest is still JSON.
std::vector<Span> json_cuts(const WholeText& whole, const std::vector<Span>& items);

}  // namespace qcn
