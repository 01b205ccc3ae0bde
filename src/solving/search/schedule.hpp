#pragma once

#include <optional>
#include <span>

#include "solving/engines/engine.hpp"

namespace qcn {

// What the schedule knows of one engine.
struct Contender {
  Engine engine;
  PortfolioRole role;
  double work = 0;                      // on the question under way
  std::optional<double> progress = {};  // as Solver::progress()
  bool is_free = true;                  // could it take a turn now?
  bool has_left = false;                // the problem was too large for it
};

// Whose turn it is: nobody's, if a thread had better wait.
//
// The engine whose progress promises the earliest end is the favourite. Each other one may spend a small
// share of that expected work, in case it is lucky or the promise is false. Within those bounds, and while
// there is no favourite, work is shared by the roles' weights.
std::optional<std::size_t> whose_turn(std::span<const Contender> contenders);

}  // namespace qcn
