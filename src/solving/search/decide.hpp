#pragma once
// This is the folder's entry. terms.hpp says how the rest fits together.

#include <functional>
#include <optional>
#include <vector>

#include "base/errors/stop.hpp"
#include "solving/search/effort.hpp"

namespace qcn {

struct DecisionRequest {
  const SolveOptions* options;  // for the engine, its options, the node limit and the threads
  bool wants_model = false;
  bool wants_core = false;
  bool wants_refutation = false;  // and with it the core
  // An earlier solution's base relation on an edge, if it has one. A block that it satisfies needs no search.
  // May be null.
  std::function<std::optional<BaseRelation>(Edge)> earlier = {};
};

struct Decision {
  bool is_satisfiable = false;
  // The model is a timeline for intervals and points, and otherwise the bases. It is there if it was wanted,
  // or cost nothing.
  Model model = {};
  // If wanted: the statements of one cycle or of one refutation, or else the whole block that a search
  // refuted.
  Core core = {};
  certificate::Refutation refutation = {};  // in the problem's vertices
};

// Can the fixed labels all hold? First a linear pass over the endpoints, then a search of each biconnected
// block. A named engine may forgo either: see Preparation. The problem has no contradiction.
Decision decide(const Problem& problem, const DecisionRequest& request, const Stop& stop, Effort& effort);

}  // namespace qcn
