#include <fmt/format.h>

#include <algorithm>
#include <string>

#include "base/text/date_words.hpp"
#include "base/utility/sorted_set.hpp"
#include "files/typed/qcn_text.hpp"
#include "operations/explain/arguments.hpp"
#include "solving/order/pointisable.hpp"

namespace qcn {
namespace {

using order::ComparisonCycle;

class CycleWording {
 public:
  CycleWording(const NetworkData& network, const std::vector<Variable>& variables)
      : network_(&network),
        variables_(&variables),
        are_points_(network.calculus->domain() == Domain::points) {}

  [[nodiscard]] std::string comparison(order::Arc arc, bool is_equality) const {
    std::string order = arc.strict ? "before" : "no later than";
    if (is_equality) order = are_points_ ? "at" : "when";
    return fmt::format("{} {}{} {}", event(arc.from), are_points_ ? "is " : "", order, event(arc.to));
  }

  [[nodiscard]] std::string event(order::Point point) const {
    return are_points_ ? name(point) : name(point) + " " + verb(point) + "s";
  }
  [[nodiscard]] std::string absurdity(order::Point point) const {
    return name(point) + " would " + (are_points_ ? "be" : verb(point)) + " before itself";
  }

 private:
  [[nodiscard]] std::string name(order::Point point) const {
    return subject_of(*network_, (*variables_)[point / 2]);
  }
  [[nodiscard]] std::string verb(order::Point point) const {
    return verb_of(*network_, (*variables_)[point / 2], point % 2 == 1);
  }

  const NetworkData* network_;
  const std::vector<Variable>* variables_;
  bool are_points_;
};

}  // namespace

std::string subject_of(const NetworkData& network, Variable variable) {
  const std::string own = network.variables.name(variable);
  return network.variables.is_date(variable) ? with_eras(own.substr(own.starts_with('@') ? 1 : 0))
                                             : spelled_name(network, variable);
}

std::string verb_of(const NetworkData& network, Variable variable, bool is_end) {
  if (network.variables.is_instant(variable)) return "happen";
  return is_end ? "end" : "start";
}

std::vector<std::string> argue_by_order(const NetworkData& network, const std::vector<Premise>& premises) {
  std::vector<Variable> variables;
  for (const Premise& premise : premises) variables.insert(variables.end(), {premise.from, premise.to});
  variables = sorted_set(std::move(variables));
  // Each premise gets an edge of its own, so that each step has one source.
  LabelledGraph graph{network.calculus.get(),
                      {static_cast<Vertex>(variables.size()), {}},
                      RelationList(network.calculus->size())};
  for (const Premise& premise : premises) {
    graph.graph.edges.push_back({index_in(variables, premise.from), index_in(variables, premise.to)});
    graph.labels.push_back(premise.relation);
  }
  std::optional<ComparisonCycle> cycle = order::find_comparison_cycle(graph, {});
  if (!cycle || cycle->steps.empty()) return {};

  // The story starts at the earliest line.
  std::vector<ComparisonCycle::Step>& steps = cycle->steps;
  std::ranges::rotate(steps, std::ranges::min_element(steps, {}, &ComparisonCycle::Step::edge));
  if (!steps.back().edge_is_known()) std::ranges::rotate(steps, steps.end() - 1);
  const CycleWording wording(network, variables);
  std::vector<std::string> lines;
  for (const ComparisonCycle::Step& step : steps) {
    lines.push_back(step.edge_is_known()
                        ? fmt::format("{} ({});", wording.comparison(step.arc, step.is_equality),
                                      premises[step.edge].source)
                        : wording.event(step.arc.from) + " before it ends;");
  }
  lines.push_back(cycle->unequal ? fmt::format("so {}, which {} rules out.",
                                               wording.comparison(cycle->unequal->arc, true),
                                               premises[cycle->unequal->edge].source)
                                 : fmt::format("so {}.", wording.absurdity(steps.front().arc.from)));
  return lines;
}

}  // namespace qcn
