#pragma once

// The engines as each other's reference, on networks too large for brute force.

#include <cstdint>
#include <string>

#include "model/network/network.hpp"
#include "qcn/methods.hpp"

namespace qcn::test {

std::vector<Engine> all_engines();

// An endless mix of models, sizes and calculi, about half of it consistent.
NetworkData agreement_network(std::uint64_t seed, std::uint64_t index);

struct Agreement {
  bool consistent;           // says Refinement
  std::string dissenter;     // empty if all that answered agree
  bool all_answered = true;  // if not, the network does not count as agreed on
};

// The SAT engine takes ten times as long as the others together.
Agreement compare_engines(const NetworkData& network, bool with_sat);

}  // namespace qcn::test
