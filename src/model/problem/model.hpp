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
  // In any other calculus: the closed scenario that `bases` are part of, on a chordal graph. Empty from an
  // engine that has verified them itself.
  LabelledGraph scenario = LabelledGraph();
};

// The base relation that a timeline gives each edge.
std::vector<BaseRelation> bases_in(const std::vector<Extent>& timeline, const LabelledGraph& pairs);

// The base relations that `scenario` gives the edges of `graph`, all of which it has.
std::vector<BaseRelation> bases_on(const Graph& graph, const LabelledGraph& scenario);

// Throws unless the timeline satisfies every label.
void verify_timeline(const LabelledGraph& pairs, const std::vector<Extent>& timeline);

// Throws unless every label is a base relation, and every triangle obeys the composition table.
void verify_closed_scenario(const LabelledGraph& scenario, const Stop& stop);

}  // namespace qcn
