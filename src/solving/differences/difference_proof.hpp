#pragma once

#include <span>
#include <vector>

#include "proof/certificate/difference_refutation.hpp"
#include "solving/differences/theory.hpp"

namespace qcn::differences {

// Turns what a theory finds into steps of a certificate. Each function gives the step whose clause is the
// negated enablers of what it is given. The encoding must have no members, and must outlive this.
class DifferenceProof {
 public:
  DifferenceProof(const Encoding& encoding, Units units, certificate::DifferenceRefutation& log);

  certificate::StepId by_cycle(std::span<const ArcId> cycle);
  certificate::StepId by_overload(const Overload& overload);
  // This one gives the step of the clause itself.
  certificate::StepId by_statement(const Encoding::Clause& clause);

 private:
  // The literal that says that an arc holds, and the step by which that follows from its enabler.
  struct Stated {
    certificate::Literal literal = 0;
    certificate::StepId step = 0;
  };

  certificate::Literal declare(const Arc& arc);
  // Adds a hint that the path implies `claim`, or with no claim that it is a positive cycle.
  void take_path(std::span<const ArcId> path, certificate::Literal claim = 0);
  certificate::StepId conclude();

  const Encoding* encoding_;
  Units units_;
  certificate::DifferenceRefutation* log_;
  std::vector<Stated> stated_;  // by arc
  std::vector<certificate::Literal> clause_;
  std::vector<certificate::StepId> hints_;
};

}  // namespace qcn::differences
