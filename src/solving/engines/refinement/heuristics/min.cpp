#include <algorithm>

#include "solving/engines/refinement/heuristic.hpp"

namespace qcn {

// The part whose worst supported base relation has the most local models.
Heuristic min_heuristic() {
  return {.name = "min", .counts_local_models = true, .score = [](const Part& part) -> double {
            return std::ranges::min(part.local_models);
          }};
}

}  // namespace qcn
