#include <numeric>

#include "solving/engines/refinement/heuristic.hpp"

namespace qcn {

// The part with the most local models in all.
Heuristic sum_heuristic() {
  return {.name = "sum", .counts_local_models = true, .score = [](const Part& part) -> double {
            return std::accumulate(part.local_models.begin(), part.local_models.end(), 0.0);
          }};
}

}  // namespace qcn
