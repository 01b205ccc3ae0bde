#include <algorithm>

#include "proof/certificate/writer.hpp"

namespace qcn::certificate {

std::string version_line(unsigned version) { return "qcn-certificate " + std::to_string(version) + "\n"; }

unsigned version_of(std::string_view certificate) {
  constexpr unsigned newest = 4;
  for (unsigned version = 1; version <= newest; ++version) {
    if (certificate.starts_with(version_line(version))) return version;
  }
  return 0;
}

void enclose(std::string& section, const NetworkData& network) {
  const bool names_a_method =
      std::string_view(section).substr(0, section.find('\n')).find(" by ") != std::string_view::npos;
  section
      .insert(0, version_line(network.has_gaps()              ? 4
                              : network.variables.has_kinds() ? 3
                              : names_a_method                ? 2
                                                              : 1))
      .append(last_line);
}

}  // namespace qcn::certificate
