#include "solving/engines/refinement/heuristic.hpp"

#include <algorithm>

#include "base/errors/error.hpp"
#include "base/text/text.hpp"
#include "heuristic_registry.inc"

namespace qcn {

const std::vector<Heuristic>& heuristics() {
  static const std::vector<Heuristic> registered = registered_heuristics();
  return registered;
}

const std::vector<Heuristic>& paper_heuristics() {
  static const std::vector<Heuristic> five{find_heuristic("max"), find_heuristic("min"),
                                           find_heuristic("avg"), find_heuristic("sum"),
                                           find_heuristic("static")};
  return five;
}

std::vector<std::string> heuristic_names() {
  std::vector<std::string> names;
  for (const Heuristic& heuristic : heuristics()) names.emplace_back(heuristic.name);
  names.insert(names.end(), {"random", "oracle"});
  return names;
}

const Heuristic& find_heuristic(std::string_view name) {
  const auto found = std::ranges::find(heuristics(), name, &Heuristic::name);
  if (found != heuristics().end()) return *found;
  throw Error(no_such("heuristic", name, heuristic_names()));
}

}  // namespace qcn
