#include "model/problem/assumptions.hpp"

#include "base/utility/sorted_set.hpp"

namespace qcn {
namespace {

std::vector<bool> as_flags(std::span<const std::uint32_t> members, std::size_t size) {
  std::vector<bool> flags(size);
  for (const std::uint32_t member : members) flags[member] = true;
  return flags;
}

}  // namespace

AssumedLabels labels_under(const Problem& problem, std::span<const Selector> assumptions) {
  const std::vector<bool> is_assumed = as_flags(assumptions, problem.selector_count());
  AssumedLabels result{problem.pairs(), std::nullopt};
  for (std::size_t index = 0; index < problem.guards().size() && !result.emptied; ++index) {
    const auto [edge, selector] = problem.guards()[index];
    if (is_assumed[selector] && !result.pairs.labels.narrow(edge, problem.guarded_labels(), index))
      result.emptied = edge;
  }
  return result;
}

AssumedProblem problem_under(const LabelledGraph& assumed) {
  std::vector<std::uint32_t> kept;
  for (std::uint32_t edge = 0; edge < assumed.graph.edges.size(); ++edge) {
    if (!assumed.labels.equals(edge, assumed.calculus->universal())) kept.push_back(edge);
  }
  return {Problem(subgraph(assumed, kept)), std::move(kept)};
}

std::vector<Selector> assumptions_in(const Problem& problem, const Core& core,
                                     std::span<const Selector> assumptions) {
  const std::vector<bool> is_assumed = as_flags(assumptions, problem.selector_count());
  const std::vector<bool> is_listed = as_flags(core.edges, problem.edge_count());
  std::vector<Selector> selectors;
  for (const auto [edge, selector] : problem.guards()) {
    if (is_listed[edge] && is_assumed[selector]) selectors.push_back(selector);
  }
  return sorted_set(std::move(selectors));
}

std::vector<Selector> broken_selectors(const Problem& problem, const std::vector<BaseRelation>& bases) {
  std::vector<Selector> broken;
  for (std::size_t index = 0; index < problem.guards().size(); ++index) {
    const auto [edge, selector] = problem.guards()[index];
    if (!problem.guarded_labels().holds(index, bases[edge])) broken.push_back(selector);
  }
  return sorted_set(std::move(broken));
}

}  // namespace qcn
