#pragma once

#include <map>
#include <optional>
#include <vector>

#include "base/graph/graph.hpp"
#include "model/network/answer.hpp"

namespace qcn {

// A solution of an earlier network on the same variables. Whatever it satisfies needs no search.
class KnownScenario {
 public:
  KnownScenario(const CalculusData& calculus, const Solution& solution);

  // Nothing if the solution does not speak of the pair.
  [[nodiscard]] std::optional<BaseRelation> relation(Variable from, Variable to) const;

 private:
  const CalculusData* calculus_;
  const Endpoints* endpoints_;  // null if there is no timeline
  std::vector<Extent> timeline_;
  std::map<Edge, BaseRelation> bases_;  // if there is no timeline
};

}  // namespace qcn
