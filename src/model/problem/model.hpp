#pragma once

#include <vector>

#include "base/errors/stop.hpp"
#include "model/problem/labelled_graph.hpp"
#include "qcn/answer.hpp"

namespace qcn {

// What a search gives for a satisfiable problem. It has `bases`, or a `timeline`, or both.
struct Model {
  std::vector<BaseRelation> bases = {};  // by edge
  std::vector<Extent> timeline = {};     // by vertex; only for intervals and points
  // In any other calculus, this is the closed scenario on a chordal graph that `bases` are part of. It is
  // empty if the engine has verified `bases` itself.
  LabelledGraph scenario = LabelledGraph();
};

// The base relation that a timeline gives each edge.
std::vector<BaseRelation> bases_in(const std::vector<Extent>& timeline, const LabelledGraph& pairs);

// Throws unless the timeline satisfies every label.
void verify_timeline(const LabelledGraph& pairs, const std::vector<Extent>& timeline);

// Throws unless every label is a base relation, and every triangle obeys the composition table.
void verify_closed_scenario(const LabelledGraph& scenario, const Stop& stop);

}  // namespace qcn
