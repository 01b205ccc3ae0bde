#pragma once

#include <vector>

#include "proof/certificate/refutation.hpp"
#include "solving/engines/learning/implications.hpp"

namespace qcn::learning {

// A search's atoms are numbered from 1 in its refutation.
inline certificate::Literal logged(Literal literal) {
  return static_cast<certificate::Literal>(literal.atom() + 1) * (literal.negated() ? -1 : 1);
}

// Records how each learned clause follows, for a problem with no members to assume. A clause's tag is its
// step in the refutation.
class ProofLogger {
 public:
  ProofLogger(Implications& implications, certificate::Refutation& refutation);

  // Call before backtracking, while the conflict and its reasons stand.
  // `learned` is empty for the last conflict.
  certificate::StepId derive(std::span<const Literal> learned);

 private:
  static constexpr certificate::StepId none = ~0U;

  certificate::StepId step_for(const Lemma& lemma);
  void take_in(const Lemma& lemma);
  void prove_root_literals();
  std::span<const certificate::Literal> converted(std::span<const Literal> literals);

  Implications* implications_;
  certificate::Refutation* refutation_;
  std::vector<certificate::StepId> unit_steps_;  // by atom, for those of level 0
  std::vector<std::uint32_t> seen_in_;           // by atom: the last derivation that met it
  std::uint32_t derivation_ = 0;
  std::vector<std::uint32_t> positions_;       // of the implied literals that this derivation rests on
  std::vector<std::uint32_t> root_positions_;  // likewise, at level 0
  std::vector<certificate::StepId> hints_;
  std::vector<certificate::Literal> literals_;
};

}  // namespace qcn::learning
