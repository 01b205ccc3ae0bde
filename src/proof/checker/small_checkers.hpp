#pragma once

// Each small checker accepts a clause only if it holds in every solution of the network, and otherwise throws
// a Rejection.

#include <cstdint>
#include <vector>

#include "proof/checker/meaning.hpp"
#include "proof/checker/step.hpp"

namespace qcn::checker {

// For intervals and points: endpoint `first` of `from` ≤ endpoint `second` of `to`, where 0 is the start.
// Otherwise: the base relation `first` holds from `from` to `to`, which differ.
struct Atom {
  Variable from;
  Variable to;
  unsigned first;
  unsigned second;
};

struct Literal {
  std::uint32_t atom;  // an index into the declared atoms
  bool positive;
};

using Clause = std::vector<Literal>;

struct Context {
  const NetworkData* network;
  Meaning meaning;
  std::vector<Atom> atoms = {};
};

// Checks that some literal holds under each relation of `a` and `b` that the constraints allow. The
// constraints must all be on that pair.
void check_input(const Context& context, Variable a, Variable b,
                 const std::vector<ConstraintIndex>& constraints, const Clause& clause);

// Checks that the negations of the literals form a cycle of ≤ and <, with at least one <. They then cannot
// all hold.
void check_cycle(const Context& context, const Clause& clause);

// Checks that the clause reads "not a r b, or not b s c, or a t c for some t in r ⋄ s".
void check_triangle(const Context& context, Variable a, Variable b, Variable c, const Clause& clause);

// Checks that with every literal false, each hint leaves one literal that must hold, and the last leaves
// none. `values` is scratch space, with 0 for each atom before and after.
void check_resolution(const std::vector<const Clause*>& hints, const Clause& clause,
                      std::vector<int>& values);

}  // namespace qcn::checker
