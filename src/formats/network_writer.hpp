#pragma once

#include <string>
#include <vector>

#include "network/network.hpp"
#include "qcn/write.hpp"

namespace qcn {

struct WrittenNetwork {
  std::string text;
  std::string notice = {};  // what the format could not hold, if anything
};

// Those that need no engine: all but DIMACS.
std::vector<WritableFormat> network_formats();
WrittenNetwork write_network(const NetworkData& network, const WriteOptions& options);

// What a format holds besides the constraints.
struct FormatHolds {
  bool names = false;
  bool weights = false;
  bool groups = false;
  bool hard_marks = false;

  bool lone_variables = true;  // those that no constraint mentions
  bool repeated_pairs = true;  // and self-links
  bool kinds = false;          // instants and dates
};

// A notice of what the network has and the format lacks, or empty.
std::string losses(const NetworkData& network, const std::string& format, FormatHolds holds);

}  // namespace qcn
