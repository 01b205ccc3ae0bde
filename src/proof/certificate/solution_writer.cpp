#include "base/graph/buckets.hpp"
#include "base/graph/triangulation.hpp"
#include "proof/certificate/numbers.hpp"
#include "proof/certificate/writer.hpp"

namespace qcn::certificate {

std::string write_timeline(const std::vector<Variable>& variables, const std::vector<Extent>& extents) {
  std::string text = "network consistent\n";
  for (std::size_t vertex = 0; vertex < variables.size(); ++vertex) {
    append_numbers(text += 'p', variables[vertex], extents[vertex].start, extents[vertex].end);
    text += '\n';
  }
  return text + "done\n";
}

std::string write_elimination(const std::vector<Variable>& variables, const LabelledGraph& scenario,
                              const std::vector<Vertex>& order) {
  std::string text = "network consistent by elimination\n";
  for (std::size_t index = 0; index < scenario.graph.edges.size(); ++index) {
    append_number(text += 's', variables[scenario.graph.edges[index].from]);
    text.append(" ").append(
        scenario.calculus->base(scenario.labels.get<NarrowRelation>(index).first()).symbol);
    append_number(text, variables[scenario.graph.edges[index].to]);
    text += '\n';
  }
  for (const Vertex vertex : order) {
    append_number(text += 'e', variables[vertex]);
    text += '\n';
  }
  return std::move(text += "done\n");
}

// Lists the vertices in the order of a maximum cardinality search. In a chordal graph each vertex's earlier
// neighbours are then a clique, as the checker requires.
std::string write_scenario(const std::vector<Variable>& variables, const LabelledGraph& scenario,
                           const Stop& stop) {
  const CalculusData& calculus = *scenario.calculus;
  const std::vector<Vertex> position = maximum_cardinality_search(scenario.graph, stop);
  const Buckets<ScenarioEntry> to_earlier(variables.size(), [&](auto add) {
    for (std::size_t index = 0; index < scenario.graph.edges.size(); ++index) {
      const auto [from, to] = scenario.graph.edges[index];
      const BaseRelation base = scenario.labels.get(index).first();
      if (position[from] > position[to]) {
        add(position[from], {from, to, base});
      } else {
        add(position[to], {to, from, calculus.base(base).converse});
      }
    }
  });
  std::vector<Variable> variable_at(variables.size());
  for (std::size_t vertex = 0; vertex < variables.size(); ++vertex)
    variable_at[position[vertex]] = variables[vertex];
  std::string text = "network " + std::string(name_of(verdict_if_solved(calculus))) + "\n";
  for (std::size_t at = 0; at < variables.size(); ++at) {
    append_number(text += 'v', variable_at[at]);
    for (const ScenarioEntry& entry : to_earlier[at]) {
      text.append(" ").append(calculus.base(entry.relation).symbol);
      append_number(text, variables[entry.to]);
    }
    text += '\n';
  }
  return text + "done\n";
}

}  // namespace qcn::certificate
