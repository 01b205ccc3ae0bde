#pragma once

#include <optional>

#include "qcn/answer.hpp"
#include "qcn/methods.hpp"

namespace qcn {

struct CloseResult : Answer {
  // Equivalent to the input, on the same variables: one constraint for each pair that is not left free, from
  // the earlier variable to the later. If inconsistent, one empty constraint. If stopped before anything was
  // known, the input.
  Network network;
  // Only from minimal_network, once it has found a solution: for each pair, the relations that it has seen in
  // one. Unless it was stopped, this is the same as `network`.
  std::optional<Network> witnessed = {};
};

struct CloseOptions {
  GraphKind graph =
      GraphKind::complete;  // `chordal` is cheaper, and closes only the pairs of a triangulation
};

// Removes from each pair the relations that a third variable rules out, until none is left to remove. The
// verdict `closed` says only that no pair lost all its relations: the network may still be inconsistent.
CloseResult algebraic_closure(const Network& network, const CloseOptions& options = {},
                              const Control& control = {});

// Keeps just the relations that occur in some solution, and gives the verdict of solve. If stopped, the
// result still has the relations that were not yet ruled out.
CloseResult minimal_network(const Network& network, const Control& control = {});

// Those constraints of a closed or minimal network that say more than the input said of their pair.
Network tightened_pairs(const Network& input, const Network& closed);

}  // namespace qcn
