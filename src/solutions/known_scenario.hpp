#pragma once

#include <map>
#include <optional>
#include <vector>

#include "network/answer.hpp"
#include "problem/labelled_graph.hpp"

namespace qcn {

// A solution of an earlier network on the same variables. Whatever it satisfies needs no search.
class KnownScenario {
 public:
  KnownScenario(const CalculusData& calculus, const Solution& solution);

  // Nothing if the solution does not speak of the pair.
  [[nodiscard]] std::optional<BaseRelation> relation(Variable from, Variable to) const;

  // The base relations of those edges, if it satisfies them all.
  // `variables` holds the variable of each vertex.
  [[nodiscard]] std::optional<std::vector<BaseRelation>> bases_on(
      const LabelledGraph& network, std::span<const std::uint32_t> edges,
      const std::vector<Variable>& variables) const;

 private:
  const CalculusData* calculus_;
  std::vector<Extent> timeline_;
  std::map<Edge, BaseRelation> bases_;  // if there is no timeline
};

}  // namespace qcn
