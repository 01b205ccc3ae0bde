#pragma once

#include "base/utility/random.hpp"
#include "solving/engines/refinement/branching.hpp"

namespace qcn {

// Makes one greedy descent in random edge order, up to the first failure. It gives the number of edges that
// end up in the class, divided by the number of steps.
template <class Kernel>
double dive(Branching<Kernel>& network, std::size_t edge_count, const Heuristic& heuristic, Random& random) {
  const auto root = network.mark();
  std::vector<Edge> open = network.edge_choice().open_edges();
  double steps = 0;
  while (!open.empty()) {
    const Edge edge = random.pick(open);
    ++steps;
    if (!network.step(edge, network.rank_parts(edge, heuristic).back().label)) break;
    open = network.edge_choice().open_edges();
  }
  network.return_to(root);
  return static_cast<double>(edge_count - open.size()) / steps;
}

// Algorithm 4: the heuristic that refines this network in the fewest steps, judged by a few dives.
template <class Kernel>
const Heuristic& oracle(Branching<Kernel>& network, std::size_t edge_count, Random& random) {
  constexpr int dives = 7;
  const Heuristic* best = &find_heuristic("static");
  if (!network.edge_choice().next()) return *best;
  double best_metric = -1;
  for (const Heuristic& heuristic : paper_heuristics()) {
    double metric = 0;
    for (int round = 0; round < dives; ++round) metric += dive(network, edge_count, heuristic, random);
    if (metric > best_metric) {
      best_metric = metric;
      best = &heuristic;
    }
  }
  return *best;
}

}  // namespace qcn
