#pragma once

#include <string>
#include <vector>

#include "files/formats/format_table.hpp"
#include "model/network/network.hpp"
#include "qcn/write.hpp"

namespace qcn {

struct WrittenNetwork {
  std::string text;
  std::string notice = {};  // what the format could not hold, if anything
};

// Writes any format but those of formulas.
WrittenNetwork write_network(const NetworkData& network, const WriteOptions& options);

// A notice of what the network has and the format lacks, or empty.
std::string losses(const NetworkData& network, const std::string& format, FormatHolds holds);

}  // namespace qcn
