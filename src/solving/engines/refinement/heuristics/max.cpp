#include <algorithm>

#include "solving/engines/refinement/heuristic.hpp"

namespace qcn {

// The part whose best supported base relation has the most local models.
Heuristic max_heuristic() {
  return {.name = "max", .counts_local_models = true, .score = [](const Part& part) -> double {
            return std::ranges::max(part.local_models);
          }};
}

}  // namespace qcn
