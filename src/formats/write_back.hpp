#pragma once

#include "formats/input_file.hpp"

namespace qcn {

// The file's bytes without the constraints at these spans, and without the separators and blank lines that
// would be left of them.
std::string without_spans(const SourceFile& source, std::vector<Span> spans);

}  // namespace qcn
