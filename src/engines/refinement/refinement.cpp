#include "engines/refinement/refinement.hpp"

#include <stdexcept>

#include "engines/refinement/oracle.hpp"
#include "engines/refinement/search.hpp"

namespace qcn {
namespace {

struct Job {
  const LabelledGraph* network;
  const Embedding* embedding;
  const RelationClass* split_class;
  const RefinementOptions* options;
  RefinementProgress* progress;
};

const RelationClass& split_class_of(const RefinementOptions& options, const CalculusData& calculus) {
  return options.split.empty() ? calculus.default_class() : calculus.find_class(options.split);
}

// What runs unless Oracle gets to dive.
const Heuristic& first_choice(const RefinementOptions& options) {
  if (options.heuristic == "random") return Random(options.seed).pick(paper_heuristics());
  return find_heuristic(options.heuristic == "oracle" ? "static" : options.heuristic);
}

template <class Kernel>
bool refine_to_base_relations(Closure<Kernel>& closure, const Graph& graph, const CalculusData& calculus,
                              NodeCounter counter) {
  Branching<Kernel> branching(closure, graph, calculus, calculus.base_class());
  return refine_below_root(branching, find_heuristic("static"), counter);
}

// Endpoints follow from the network's own edges, so the fill edges need no base relation.
Graph own_edges(const Job& job) {
  Graph graph{job.network->graph.vertex_count, {}};
  for (const Edge& edge : job.network->graph.edges)
    graph.edges.push_back(upwards(job.embedding->place(edge)));
  return graph;
}

template <class Kernel>
bool search(Closure<Kernel>& closure, const Job& job, bool want_scenario) {
  const CalculusData& calculus = *job.network->calculus;
  const Graph& graph = job.embedding->graph;
  const NodeCounter counter{&job.progress->nodes, job.progress->node_limit};
  counter.visit();
  closure.stop().check();
  if (!closure.propagate()) return false;
  closure.stop().check();
  const auto root = closure.mark();
  {
    Branching<Kernel> branching(closure, graph, calculus, *job.split_class);
    Random random(job.options->seed);
    const Heuristic& heuristic = job.options->heuristic == "oracle"
                                     ? oracle(branching, graph.edges.size(), random)
                                     : first_choice(*job.options);
    job.progress->heuristic = heuristic.name;
    if (!refine_below_root(branching, heuristic, counter)) return false;
  }
  if (!job.split_class->decided_by_closure()) {
    // Such a refinement proves nothing: it may hold no scenario while another one does.
    if (refine_to_base_relations(closure, graph, calculus, counter)) return true;
    closure.undo(root);
    return refine_to_base_relations(closure, graph, calculus, counter);
  }
  std::uint64_t uncounted = 0;
  if (want_scenario && !refine_to_base_relations(closure, calculus.has_endpoints() ? own_edges(job) : graph,
                                                 calculus, {&uncounted, NodeCounter::unlimited})) {
    throw std::logic_error("a closed network of a tractable class has no scenario");
  }
  return true;
}

}  // namespace

void require_known_names(const RefinementOptions& options, const CalculusData& calculus) {
  first_choice(options);
  split_class_of(options, calculus);
}

bool refine(const LabelledGraph& network, const RefinementOptions& options, const Stop& stop,
            RefinementProgress& progress, LabelledGraph* scenario, KernelChoice kernel) {
  const CalculusData& calculus = *network.calculus;
  const RelationClass& split_class = split_class_of(options, calculus);
  progress.heuristic = first_choice(options).name;
  const Embedding embedding =
      embed(network, calculus.closure_decides() ? options.graph : GraphKind::complete, stop);
  const Job job{&network, &embedding, &split_class, &options, &progress};
  return with_closure(network, embedding, kernel, stop, [&](auto& closure) {
    if (!search(closure, job, scenario != nullptr)) return false;
    if (scenario != nullptr) *scenario = labels_of(closure, embedding, calculus);
    return true;
  });
}

}  // namespace qcn
