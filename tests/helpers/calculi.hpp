#pragma once

#include <string>

#include "helpers/files.hpp"
#include "model/calculus/calculus.hpp"

namespace qcn::test {

// Writes the calculus of "x - y = k (mod size)", with relations r0, r1, ..., and returns its .spec's path.
std::string write_cyclic_calculus(const Scratch& scratch, unsigned size);

// The same in memory. With `times_points`, each relation is paired with one of the point algebra, which
// triples their number and makes compositions ambiguous.
CalculusPtr cyclic_calculus(unsigned size, bool times_points = false);

// Copies calculi/, replaces `before` by `after` in one file,
// and returns the path of the changed calculus's .spec.
std::string write_changed_calculus(const Scratch& scratch, const std::string& file, const std::string& before,
                                   const std::string& after);

}  // namespace qcn::test
