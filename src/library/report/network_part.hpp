#pragma once

#include "qcn/report.hpp"

namespace qcn {

// What a page says of one network.
struct NetworkPart : Answer {
  std::string summary;  // a few words, for an index
  std::string html;
};

NetworkPart make_network_part(const Network& network, const ReportOptions& options, const Control& control);

}  // namespace qcn
