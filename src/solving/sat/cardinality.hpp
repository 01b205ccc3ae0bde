#pragma once

// After Gupta, "CS228 Logic for Computer Science, Lecture 12: Encoding into SAT problem".

#include <array>
#include <cstddef>
#include <string_view>

#include "qcn/methods.hpp"
#include "solving/sat/clause_sink.hpp"

namespace qcn::sat {

// Bounds on how many of some literals are true. All but the adder are arc-consistent under unit propagation.

void at_most_one(AtMostOne encoding, ClauseSink& sink, std::span<const Literal> literals);
// These throw an Error if the pairwise encoding would be too large.
void at_most(AtMostK encoding, ClauseSink& sink, std::span<const Literal> literals, std::size_t bound);
void at_least(AtMostK encoding, ClauseSink& sink, std::span<const Literal> literals, std::size_t bound);
void exactly(AtMostK encoding, ClauseSink& sink, std::span<const Literal> literals, std::size_t count);

}  // namespace qcn::sat
