#include <fmt/core.h>

#include <algorithm>

#include "formats/qcn_tokens.hpp"
#include "learning/pointisable.hpp"
#include "report/reason_parts.hpp"
#include "support/sorted_set.hpp"

namespace qcn {

std::vector<std::string> argue_by_order(const Network& network, const std::vector<Premise>& premises) {
  const Calculus& calculus = *network.calculus;
  std::vector<Variable> variables;
  for (const Premise& premise : premises) variables.insert(variables.end(), {premise.from, premise.to});
  variables = sorted_set(std::move(variables));
  const auto vertex = [&](Variable variable) {
    return static_cast<Vertex>(std::ranges::lower_bound(variables, variable) - variables.begin());
  };
  // An edge for each premise, so that each step has one source.
  LabelledGraph graph{&calculus, {static_cast<Vertex>(variables.size()), {}}, RelationList(calculus.size())};
  for (const Premise& premise : premises) {
    graph.graph.edges.push_back({vertex(premise.from), vertex(premise.to)});
    graph.labels.push_back(premise.relation);
  }
  const std::optional<learning::ComparisonCycle> found = learning::find_comparison_cycle(graph, {});
  if (!found || found->steps.empty()) return {};

  const bool points = calculus.domain() == Domain::points;
  const auto name = [&](learning::Point point) {
    return qcn_name(network.variables.name(variables[point / 2]));
  };
  const auto event = [&](learning::Point point) {
    return points ? name(point) : name(point) + (point % 2 == 0 ? " starts" : " ends");
  };
  const std::string is = points ? " is" : "";
  std::vector<learning::ComparisonCycle::Step> steps = found->steps;
  const auto first = std::ranges::min_element(steps, {}, &learning::ComparisonCycle::Step::edge);
  std::ranges::rotate(steps, first);
  if (!steps.back().edge_is_known()) std::ranges::rotate(steps, steps.end() - 1);

  std::vector<std::string> lines;
  for (const auto& step : steps) {
    const learning::Arc arc = step.arc;
    if (!step.edge_is_known()) {
      lines.push_back(event(arc.from) + " before it ends;");
      continue;
    }
    const std::string order = arc.strict ? "before" : "no later than";
    lines.push_back(fmt::format("{}{} {} {} ({});", event(arc.from), is,
                                step.is_equality ? (points ? "at" : "when") : order, event(arc.to),
                                premises[step.edge].source));
  }
  if (found->unequal) {
    const auto& [edge, arc, equality] = *found->unequal;
    lines.push_back(fmt::format("so {}{} {} {}, which {} rules out.", event(arc.from), is,
                                points ? "at" : "when", event(arc.to), premises[edge].source));
  } else {
    const learning::Point point = steps.front().arc.from;
    const std::string verb = point % 2 == 0 ? "start" : "end";
    lines.push_back(fmt::format("so {} would {} before itself.", name(point), points ? "be" : verb));
  }
  return lines;
}

}  // namespace qcn
