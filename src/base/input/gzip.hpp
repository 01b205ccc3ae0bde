#pragma once

#include <string_view>

#include "base/input/byte_source.hpp"

namespace qcn {

// Unpacks the source if it is gzip, and otherwise returns it unchanged. Past 64 MiB, data that unpacks to
// over 200 times its size is refused: no real file of constraints does that, and a small file could otherwise
// fill the memory.
ByteSource with_gzip_undone(ByteSource source);

std::string gzipped(std::string_view bytes);

}  // namespace qcn
