#pragma once

#include "calculus/endpoints.hpp"
#include "network/network.hpp"
#include "qcn/answer.hpp"

namespace qcn {

// For a network that has a closed scenario.
inline Verdict verdict_if_solved(const CalculusData& calculus) {
  return calculus.closure_decides() ? Verdict::consistent : Verdict::closed;
}

}  // namespace qcn
