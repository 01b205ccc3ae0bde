#pragma once

#include "base/errors/stop.hpp"
#include "model/network/network.hpp"
#include "qcn/formula.hpp"
#include "qcn/methods.hpp"

namespace qcn {

// The SAT engine's encoding, for other solvers. Each member's clauses form one GCNF group, whose number is
// the id of the member's first constraint. The calculus and the hard constraints are group 0.
Formula as_formula(const NetworkData& network, const Encodings& encodings, const Stop& stop);

}  // namespace qcn
