#include "solving/engines/refinement/heuristic.hpp"

namespace qcn {

// The part that constrains least, by the calculus's fixed weights.
Heuristic static_heuristic() {
  return {.name = "static", .counts_local_models = false, .score = [](const Part& part) -> double {
            return part.static_weight;
          }};
}

}  // namespace qcn
