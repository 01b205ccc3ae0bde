#pragma once

#include "support/byte_source.hpp"

namespace qcn {

// The same input as UTF-8 if it is UTF-16, with or without a byte-order mark; otherwise unchanged.
ByteSource with_utf16_decoded(ByteSource source);

}  // namespace qcn
