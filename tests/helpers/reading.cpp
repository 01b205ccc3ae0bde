#include "helpers/reading.hpp"

#include <fmt/format.h>

#include "files/typed/qcn_text.hpp"
#include "helpers/parse_networks.hpp"

namespace qcn::test {

std::string reading_of(const std::string& name, const std::string& text, const ReadOptions& options) {
  std::vector<std::string> networks;
  try {
    for (const NetworkData& network : parse_networks(name, text, options)) {
      std::vector<std::string> statements;
      for (ConstraintIndex index = 0; index < network.size(); ++index) {
        const ConstraintData& each = network.constraint(index);
        statements.push_back(qcn_statement(network, index) +
                             (each.weight == 1 ? "" : fmt::format(" [{}]", each.weight)) +
                             (each.hard ? " [hard]" : ""));
      }
      networks.push_back((network.name == name ? "" : network.name + ": ") + joined(statements, "; "));
    }
  } catch (const Error& error) {
    return error.what();
  }
  return joined(networks, " | ");
}

std::string notices_of(const std::string& name, const std::string& text, ReadOptions options) {
  std::string notices;
  options.notify = [&](const std::string& notice) { notices += notice + "\n"; };
  parse_networks(name, text, options);
  return notices;
}

}  // namespace qcn::test
