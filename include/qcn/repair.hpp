#pragma once

#include <optional>
#include <vector>

#include "qcn/answer.hpp"
#include "qcn/methods.hpp"

namespace qcn {

struct RepairOptions {
  Engine engine = Engine::automatic;
  Encodings encodings = {};
};

// The verdict is that of the network before the repair.
struct Repair : Answer {
  std::optional<std::vector<ConstraintId>>
      removed;  // nothing if there is no repair, or none was found in time
  double cost = 0;
  bool proven = false;                      // that no repair is cheaper, or that there is none
  std::vector<ConstraintId> hard_conflict;  // if there is no repair: the hard constraints at fault
  double lower_bound = 0;                   // no repair costs less
  // True if no dropped constraint could be put back. A limit leaves this false only where that is hard to
  // decide.
  bool minimal = false;
};

// What is the cheapest set of constraints to drop? If stopped, it returns the best repair so far.
Repair repair(const Network& network, const RepairOptions& options = {}, const Control& control = {});

}  // namespace qcn
