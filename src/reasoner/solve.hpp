#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "network/answer.hpp"
#include "reasoner/engine_run.hpp"
#include "support/spare_threads.hpp"

namespace qcn {

struct SolveOptions {
  Engine engine = Engine::automatic;
  RefinementOptions refinement = {};
  sat::Cardinality cardinality = {};
  std::uint64_t node_limit = no_node_limit;
  bool want_solution = false;
  bool want_suspects = false;
  bool want_certificate = false;
};

struct SolveResult {
  Verdict verdict = Verdict::unknown;
  std::string stopped_by;              // why the verdict is unknown
  Engine engine = Engine::refinement;  // the one that ran last
  std::string heuristic;               // Refinement's
  std::uint64_t nodes = 0;             // Refinement's nodes and the other engines' conflicts
  double seconds = 0;
  std::optional<Solution> solution;  // verified against the network
  // If inconsistent: constraints that are so by themselves. They lie on one pair, one cycle or one block.
  std::vector<ConstraintIndex> suspects;
  bool suspects_are_a_block = false;
  std::string certificate;  // its section; empty if the verdict is unknown
};

// Throws an Error if the engine cannot take the network. Without spare threads the result is deterministic.
SolveResult solve(const NetworkData& network, const SolveOptions& options = {}, const Stop& stop = {},
                  SpareThreads* spare_threads = nullptr);

}  // namespace qcn
