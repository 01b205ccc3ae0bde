#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <vector>

#include "certificate/refutation.hpp"
#include "engines/refinement/refinement.hpp"
#include "qcn/methods.hpp"
#include "search/engine.hpp"

namespace qcn {

constexpr std::uint64_t no_node_limit = std::numeric_limits<std::uint64_t>::max();

// One engine on one graph, whose labels are not empty.
struct EngineJob {
  const LabelledGraph* network;
  const RefinementOptions* refinement;
  Encodings encodings;
  std::uint64_t node_limit;
  bool want_bases;
  bool want_refutation;
};

struct EngineRun {
  enum class Outcome { solved, refuted, node_limit };

  Engine engine = Engine::refinement;
  Outcome outcome = Outcome::node_limit;
  std::vector<BaseRelation> bases = {};  // for each edge, if solved and wanted
  std::uint64_t nodes = 0;
  std::string heuristic = {};
  certificate::Refutation refutation = {};  // if refuted and wanted
};

// Runs run.engine, which is not `automatic`. Nodes are added to run.nodes, which is current at each check of
// `stop`. Refinement logs no steps, so if a refutation is wanted, another engine repeats it.
void run_engine(const EngineJob& job, const Stop& stop, EngineRun& run);

}  // namespace qcn
