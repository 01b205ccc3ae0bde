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

AssumedLabels labels_under(const Problem& problem, std::span<const Member> assumptions) {
  const std::vector<bool> is_assumed = as_flags(assumptions, problem.member_count());
  AssumedLabels result{problem.pairs(), std::nullopt};
  for (std::size_t index = 0; index < problem.guards().size() && !result.emptied; ++index) {
    const auto [edge, member] = problem.guards()[index];
    if (is_assumed[member] && !result.pairs.labels.narrow(edge, problem.guarded_labels(), index))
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

std::vector<Member> assumptions_in(const Problem& problem, const Core& core,
                                   std::span<const Member> assumptions) {
  const std::vector<bool> is_assumed = as_flags(assumptions, problem.member_count());
  const std::vector<bool> is_listed = as_flags(core.edges, problem.edge_count());
  std::vector<Member> members;
  for (const auto [edge, member] : problem.guards()) {
    if (is_listed[edge] && is_assumed[member]) members.push_back(member);
  }
  return sorted_set(std::move(members));
}

std::vector<Member> broken_members(const Problem& problem, const std::vector<BaseRelation>& bases) {
  std::vector<Member> broken;
  for (std::size_t index = 0; index < problem.guards().size(); ++index) {
    const auto [edge, member] = problem.guards()[index];
    if (!problem.guarded_labels().holds(index, bases[edge])) broken.push_back(member);
  }
  return sorted_set(std::move(broken));
}

}  // namespace qcn
