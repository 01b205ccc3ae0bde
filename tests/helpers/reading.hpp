#pragma once

#include <string>

#include "qcn/read.hpp"

namespace qcn::test {

// A file's networks as "NAME: a before b; b {meets, overlaps} c [2]", with " | " between them and no name
// where it is the file's. Or the error.
std::string reading_of(const std::string& name, const std::string& text, const ReadOptions& options = {});

// Its notices, each on a line.
std::string notices_of(const std::string& name, const std::string& text, ReadOptions options = {});

}  // namespace qcn::test
