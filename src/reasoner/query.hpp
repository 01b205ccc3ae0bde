#pragma once

#include <string>

#include "network/answer.hpp"
#include "reasoner/engine.hpp"
#include "support/stop.hpp"

namespace qcn {

struct QueryResult {
  Verdict verdict = Verdict::unknown;
  std::string stopped_by;
  Relation relations;  // each holds in some solution
  Relation undecided;  // empty unless stopped
  double seconds = 0;
};

QueryResult query(const NetworkData& network, Variable from, Variable to, Engine engine = Engine::automatic,
                  const Stop& stop = {});

}  // namespace qcn
