#pragma once

// The engines as each other's oracle, on networks too large for brute force.

#include <cstdint>
#include <string>

#include "network/network.hpp"

namespace qcn::test {

// An endless mix of models, sizes and calculi, about half of it consistent.
NetworkData agreement_network(std::uint64_t seed, std::uint64_t index);

struct Agreement {
  bool consistent;        // says Refinement
  std::string dissenter;  // empty if all agree
};

// The SAT engine takes ten times as long as the others together.
Agreement compare_engines(const NetworkData& network, bool with_sat);

}  // namespace qcn::test
