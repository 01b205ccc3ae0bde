#include <numeric>

#include "solving/engines/refinement/heuristic.hpp"

namespace qcn {

// The part with the most local models for each base relation.
Heuristic avg_heuristic() {
  return {.name = "avg", .counts_local_models = true, .score = [](const Part& part) -> double {
            return std::accumulate(part.local_models.begin(), part.local_models.end(), 0.0) /
                   static_cast<double>(part.local_models.size());
          }};
}

}  // namespace qcn
