#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "network/answer.hpp"
#include "refinement/refinement.hpp"

namespace qcn {

struct SolveOptions {
  RefinementOptions refinement;
  bool want_solution = false;
};

struct SolveResult {
  Verdict verdict = Verdict::unknown;
  std::string stopped_by;  // why the verdict is unknown
  std::string engine;
  std::string heuristic;
  std::uint64_t nodes = 0;
  double seconds = 0;
  std::optional<Solution> solution;  // verified against the network
};

SolveResult solve(const Network& network, const SolveOptions& options = {}, const Stop& stop = {});

}  // namespace qcn
