#pragma once

#include <map>
#include <string>
#include <vector>

#include "qcn/solve.hpp"
#include "solving/engines/solver.hpp"

namespace qcn {

// What the engines have done for one call, over all its blocks.
struct Effort {
  Engine last_engine = Engine::automatic;
  std::string heuristic = {};  // the last that an engine chose
  std::uint64_t steps = 0;     // current at each check of the call's Stop
  std::map<Engine, Counts> counts = {};

  void add_counts(Engine engine, const Counts& more);
  // Adds the effort of another thread.
  void add(const Effort& other);
  // Gives statistics for each engine that ran, and for the last engine even if it had nothing to do.
  [[nodiscard]] std::vector<Statistics> statistics(const SolveOptions& options) const;
};

}  // namespace qcn
