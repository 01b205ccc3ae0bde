#pragma once

#include "model/calculus/endpoints.hpp"
#include "model/network/network.hpp"
#include "qcn/answer.hpp"

namespace qcn {

// The verdict for a network that has a closed scenario.
inline Verdict verdict_if_solved(const CalculusData& calculus) {
  return calculus.closure_decides() ? Verdict::consistent : Verdict::closed;
}

// Throws an Error if the calculus breaks a law, since the checker would then accept no certificate.
void require_certifiable(const CalculusData& calculus);

// Call this when two searches contradict each other. It throws an Error if a user's calculus can be the
// cause, and otherwise std::logic_error, since the fault is then qcn's.
[[noreturn]] void throw_disagreement(const CalculusData& calculus, const std::string& what);

}  // namespace qcn
