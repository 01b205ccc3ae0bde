#pragma once

#include "files/formats/input_file.hpp"

namespace qcn::test {

inline std::vector<NetworkData> parse_networks(const std::string& name, std::string text,
                                               const ReadOptions& options = {}) {
  return InputFile(name, open_text(name, std::move(text)), options).rest();
}

}  // namespace qcn::test
