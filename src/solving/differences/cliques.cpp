#include "solving/differences/cliques.hpp"

#include <cstdint>
#include <utility>

#include "base/graph/buckets.hpp"

namespace qcn::differences {

std::vector<Clique> find_cliques(std::span<const Apart> aparts, Variable variable_count) {
  constexpr std::size_t smallest = 4;
  using Neighbour = std::pair<Variable, std::uint32_t>;  // with the index of their pair
  const Buckets<Neighbour> neighbours(variable_count, [&](auto add) {
    for (std::uint32_t index = 0; index < aparts.size(); ++index) {
      add(aparts[index].first, {aparts[index].second, index});
      add(aparts[index].second, {aparts[index].first, index});
    }
  });
  std::vector<Clique> cliques;
  std::vector<bool> is_covered(aparts.size());
  std::vector<std::vector<std::uint32_t>> pairs_with_clique(variable_count);  // for each member in turn
  std::size_t work = 0;
  for (std::size_t seed = 0; seed < aparts.size() && work < 100'000 + 50 * aparts.size(); ++seed) {
    if (is_covered[seed]) continue;
    Clique clique;
    const auto join = [&](Variable variable) {
      for (const std::uint32_t index : pairs_with_clique[variable]) {
        is_covered[index] = true;
        clique.statements.push_back(aparts[index].statement);
      }
      for (const auto& [other, index] : neighbours[variable]) {
        if (pairs_with_clique[other].size() == clique.variables.size())
          pairs_with_clique[other].push_back(index);
      }
      clique.variables.push_back(variable);
      work += neighbours[variable].size();
    };
    join(aparts[seed].first);
    join(aparts[seed].second);
    for (const auto& [other, index] : neighbours[aparts[seed].first]) {
      if (pairs_with_clique[other].size() == clique.variables.size()) join(other);
    }
    for (const auto& [other, index] : neighbours[aparts[seed].first]) pairs_with_clique[other].clear();
    if (clique.variables.size() >= smallest) cliques.push_back(std::move(clique));
  }
  return cliques;
}

}  // namespace qcn::differences
