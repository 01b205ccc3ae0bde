#pragma once

#include <vector>

#include "base/errors/stop.hpp"
#include "proof/checker/step.hpp"

namespace qcn::checker {

// A user's file may claim that closure decides: that every closed scenario on a chordal graph extends to all
// the pairs. This tests the claim on the scenario at hand by doing the extension, one variable at a time. If
// the claim is true, any relation that fits the triangles so far will do.
class Completion {
 public:
  // The work is cubic, so variables past this number are taken on trust.
  static constexpr std::size_t most_variables = 500;

  Completion(const CalculusData& calculus, Stop stop) : calculus_(&calculus), stop_(std::move(stop)) {}

  // `given` has the new variable's relations to a clique of earlier variables, which are numbered as they
  // were added. Throws a Rejection if no relation fits between the new variable and some other earlier one.
  void add(const std::vector<std::pair<std::size_t, BaseRelation>>& given);

 private:
  const CalculusData* calculus_;
  Stop stop_;
  std::vector<std::vector<BaseRelation>> relations_;  // between all the variables so far
};

// Do a–b, b–c and a–c obey the composition table, whichever corner comes first? The converse law gives the
// other three directions.
inline bool is_closed_triangle(const CalculusData& calculus, BaseRelation ab, BaseRelation bc,
                               BaseRelation ac) {
  return calculus.composition_holds(ab, bc, ac) &&
         calculus.composition_holds(calculus.base(ab).converse, ac, bc) &&
         calculus.composition_holds(ac, calculus.base(bc).converse, ab);
}

}  // namespace qcn::checker
