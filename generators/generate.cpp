#include "generators/generate.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "generators/graph_models.hpp"
#include "generators/hidden_solution.hpp"
#include "generators/label_models.hpp"

namespace qcn {
namespace {

bool has_hard_labels(const ModelParameters& parameters) {
  return parameters.model == "h" || parameters.model == "ba";
}

void validate(const ModelParameters& parameters) {
  const auto require = [](bool holds, const std::string& otherwise) {
    if (!holds) throw Error(otherwise);
  };
  require_model(parameters.model);
  require(parameters.variables >= 1 && parameters.variables <= max_variables,
          fmt::format("n must be from 1 to {}", max_variables));
  const auto others = static_cast<double>(parameters.variables - 1);
  const double density = parameters.density;
  const bool scale_free = parameters.model == "ba";
  if (scale_free) {
    require(density >= 1 && density <= others && density == std::floor(density),
            fmt::format("m must be a whole number from 1 to n - 1 = {}, not {}", others, density));
  } else {
    require(density >= 0 && density <= others,
            fmt::format("d must be from 0 to n - 1 = {}, not {}", others, density));
  }
  require((scale_free ? (others + 1 - density) * density : (others + 1) * density / 2) <= max_constraints,
          fmt::format("that is more constraints than the limit of {}", max_constraints));
  require(!parameters.random_edges || parameters.model == "h",
          "random edges are an option of the model h only");
  if (parameters.label_size) {
    require(!has_hard_labels(parameters),
            "a label size is for the models a and planted; h and ba draw hard relations");
    require(*parameters.label_size >= 1 && *parameters.label_size <= parameters.calculus->size(),
            fmt::format("the label size must be from 1 to {}", parameters.calculus->size()));
  }
}

Graph draw_graph(const ModelParameters& parameters, Random& random) {
  const auto size = static_cast<Vertex>(parameters.variables);
  if (parameters.model == "ba")
    return scale_free_graph(size, static_cast<Vertex>(parameters.density), random);
  if (parameters.model == "h" && !parameters.random_edges)
    return regular_graph(size, static_cast<Vertex>(parameters.density), random);
  return random_graph(size, static_cast<std::uint64_t>(std::llround(size * parameters.density / 2)), random);
}

}  // namespace

std::vector<std::string> random_models() { return {"h", "ba", "a", "planted"}; }

void require_model(const std::string& name) {
  const std::vector<std::string> models = random_models();
  if (std::ranges::count(models, name) == 0) throw Error(no_such("model", name, models));
}

Generator::Generator(ModelParameters parameters, const Notify& notify) : parameters_(std::move(parameters)) {
  validate(parameters_);
  const double degree = parameters_.density;
  const bool regular_exists =
      degree == std::floor(degree) && parameters_.variables * static_cast<std::uint64_t>(degree) % 2 == 0;
  if (parameters_.model == "h" && !parameters_.random_edges && !regular_exists) {
    tell(notify,
         fmt::format("no {}-regular graph has {} vertices, so the edges are drawn at random, which is easier",
                     degree, parameters_.variables));
    parameters_.random_edges = true;
  }
}

NetworkData Generator::generate(std::uint64_t seed, std::uint64_t index, const Stop& stop) const {
  const CalculusData& calculus = *parameters_.calculus;
  const std::string name = fmt::format("{}-{}-{}-{}-{}", parameters_.model, parameters_.variables,
                                       parameters_.density, seed, index);
  Random random(seed, stable_hash(name));  // so that sets with other parameters share no draws
  const Graph graph = draw_graph(parameters_, random);
  const auto hidden =
      parameters_.model == "planted" ? draw_hidden_solution(calculus, graph.vertex_count, random) : nullptr;
  const double label_size = parameters_.label_size.value_or(std::max(1.0, calculus.size() / 2.0));

  NetworkData network(name, parameters_.calculus, Variables::numbered(graph.vertex_count));
  stop.check();
  for (const Edge& edge : graph.edges) {
    stop.check_sometimes(network.size());
    if (has_hard_labels(parameters_)) {
      network.add({edge.from, edge.to}, hard_label(calculus, random));
    } else {
      const BaseRelation base = hidden ? hidden(edge) : random.below(calculus.size());
      network.add({edge.from, edge.to}, label_around(base, label_size, calculus, random));
    }
  }
  return network;
}

}  // namespace qcn
