#include "helpers/networks.hpp"

#include <algorithm>
#include <numeric>

#include "files/formats/input_file.hpp"
#include "generators/generate.hpp"
#include "generators/label_models.hpp"
#include "helpers/parse_networks.hpp"
#include "model/calculus/builtin.hpp"
#include "reference/brute_force.hpp"

namespace qcn::test {

NetworkData story(std::string text, const ReadOptions& options) {
  std::ranges::replace(text, ';', '\n');
  return parse_networks("story.qcn", text, options).front();
}

NetworkData random_network(const std::string& calculus, Variable size, Random& random) {
  NetworkData network("random", builtin_calculus(calculus), Variables::numbered(size));
  const CalculusData& tables = *network.calculus;
  const double label_size = 1 + (tables.size() - 1) * (0.05 * size + 0.04 * random.below(7));
  const auto add = [&](Variable from, Variable to) {
    const BaseRelation base =
        from == to && random.chance(0.8) ? tables.identity() : random.below(tables.size());
    network.add({from, to}, label_around(base, label_size, tables, random));
  };
  for (Variable to = 1; to < size; ++to) {
    for (Variable from = 0; from < to; ++from) {
      if (random.chance(0.8)) add(from, to);
    }
  }
  if (random.chance(0.5)) {
    const Variable from = random.below(size);
    add(from, random.below(size));
  }
  return network;
}

NetworkData generated(const std::string& model, Variable size, double density, std::uint64_t index,
                      const std::string& calculus) {
  return Generator({model, builtin_calculus(calculus), size, density}).generate(1, index);
}

NetworkData scrambled(const NetworkData& network, Random& random) {
  const auto permutation = [&](std::uint32_t size) {
    std::vector<std::uint32_t> values(size);
    std::iota(values.begin(), values.end(), 0);
    random.shuffle(values);
    return values;
  };
  const std::vector<Variable> renamed = permutation(network.variables.size());
  NetworkData result(network.name, network.calculus, Variables::numbered(network.variables.size()));
  for (const ConstraintIndex index : permutation(network.size())) {
    const Variable from = renamed[network.constraint(index).from];
    const Variable to = renamed[network.constraint(index).to];
    if (random.chance(0.5)) {
      result.add({from, to}, network.relation(index));
    } else {
      result.add({to, from}, network.calculus->converse(network.relation(index)));
    }
  }
  return result;
}

bool timeline_satisfies(const NetworkData& network, const std::vector<Extent>& timeline) {
  const bool points = network.calculus->domain() == Domain::points;
  bool holds =
      timeline.size() == network.variables.size() && std::ranges::all_of(timeline, [&](Extent extent) {
        return points ? extent.start == extent.end : extent.start < extent.end;
      });
  const double padding = points ? 0.5 : 0;  // makes points into intervals that are before, after or equal
  for (ConstraintIndex index = 0; holds && index < network.size(); ++index) {
    const Extent a = timeline[network.constraint(index).from];
    const Extent b = timeline[network.constraint(index).to];
    const auto base = network.calculus->find(allen_name(a.start, a.end + padding, b.start, b.end + padding));
    holds = base && network.allows(index, *base);
  }
  return holds;
}

std::string error_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

}  // namespace qcn::test
