#include "operations/solve/certify.hpp"

#include <numeric>
#include <stdexcept>

#include "base/graph/blocks.hpp"
#include "model/network/answering.hpp"
#include "operations/solve/solve.hpp"
#include "proof/certificate/writer.hpp"
#include "solving/closure/directional_closure.hpp"
#include "solving/search/portfolio.hpp"

namespace qcn {

std::string certify_scenario(const Problem& problem, const std::vector<BaseRelation>& bases,
                             const Stop& stop) {
  const CalculusData& calculus = *problem.pairs().calculus;
  const LabelledGraph given = with_bases(calculus, problem.pairs().graph, bases);
  // A closed scenario is the plainer proof, but it lists a whole triangulation.
  constexpr Vertex many_vertices = 500;
  if (calculus.is_builtin() && given.graph.vertex_count > many_vertices)
    return certificate::write_elimination(problem.variables(), given, verify_by_elimination(given, stop));
  LabelledGraph whole{&calculus, {given.graph.vertex_count, {}}, RelationList(calculus.size())};
  const SolveOptions by_refinement{.engine = Engine::refinement};
  const auto fill = [&](LabelledGraph part, const std::vector<Vertex>& vertices) {
    Effort uncounted;
    const BlockResult result =
        search_block(Problem(std::move(part)), {&by_refinement, true}, {}, stop, uncounted);
    if (!result.is_satisfiable) throw_disagreement(calculus, "a scenario has no closed extension");
    const LabelledGraph& scenario = result.model.scenario;
    for (std::size_t index = 0; index < scenario.graph.edges.size(); ++index) {
      whole.graph.edges.push_back(
          {vertices[scenario.graph.edges[index].from], vertices[scenario.graph.edges[index].to]});
      whole.labels.push_back(scenario.labels.get(index));
    }
  };
  if (problem.form().splits_into_blocks()) {
    // Chordal blocks make a chordal whole.
    const Blocks blocks = find_blocks(given.graph, stop);
    for (std::uint32_t block = 0; block < blocks.count; ++block)
      fill(subgraph(given, blocks.edges[block]), vertices_of(given.graph, blocks.edges[block]));
  } else {
    std::vector<Vertex> all(given.graph.vertex_count);
    std::iota(all.begin(), all.end(), 0);
    fill(given, all);
  }
  return certificate::write_scenario(problem.variables(), whole, stop);
}

std::string citing_dates(const NetworkData& network, const Problem& problem, const Core& core,
                         std::vector<ConstraintIndex> usable, const WriteRefutation& write) {
  if (!network.variables.has_kinds()) return write(network, usable);
  NetworkData extended = network;
  std::string steps;
  for (const std::uint32_t edge : core.edges) {
    const Variable from = problem.variable(problem.pairs().graph.edges[edge].from);
    const Variable to = problem.variable(problem.pairs().graph.edges[edge].to);
    if (!network.variables.is_date(from) || !network.variables.is_date(to)) continue;
    usable.push_back(extended.size());
    extended.add({from, to}, network.calculus->universal());
    steps += "d " + std::to_string(from) + " " + std::to_string(to) + "\n";
  }
  std::string section = write(extended, usable);
  return std::move(section.insert(section.find('\n') + 1, steps));
}

std::string certify_conflict(const NetworkData& network, const std::vector<ConstraintIndex>& conflict,
                             const Stop& stop) {
  // The constraints outside the conflict become self-links that always hold, so that the conflict's
  // constraints and the calendar's keep their numbers.
  NetworkData loosened = network.select({}, NetworkData::Names::dropped);
  auto next = conflict.begin();
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    if (next != conflict.end() && index == *next) {
      loosened.add(network.statement(*next++));
    } else if (network.gap(index) != nullptr) {
      // A gap stays a gap, since the certificate's version depends on whether there is one.
      loosened.add({{},
                    network.calculus->universal(),
                    {},
                    GapData{Endpoint::start, Endpoint::start, {AmountBound()}}});
    } else {
      loosened.add({network.constraint(conflict.front()).from, network.constraint(conflict.front()).from},
                   network.calculus->universal());
    }
  }
  const SolveResult result = unless_stopped(solve(loosened, {.want_certificate = true}, stop));
  if (result.verdict != Verdict::inconsistent)
    throw_disagreement(*network.calculus, "a conflict is consistent");
  return result.certificate;
}

}  // namespace qcn
