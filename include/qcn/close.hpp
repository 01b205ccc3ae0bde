#pragma once

#include <optional>

#include "qcn/answer.hpp"
#include "qcn/methods.hpp"

namespace qcn {

struct CloseResult : Answer {
  // A network equivalent to the input, on the same variables. It has one constraint for each pair that is not
  // left free, from the earlier variable to the later. If the input is inconsistent, it has one empty
  // constraint. If the call was stopped before anything was known, it is the input.
  Network network;
  // For each pair, the relations that were seen in some solution. Only minimal_network sets this, once it has
  // found a solution. Unless the call was stopped, it is the same as `network`.
  std::optional<Network> witnessed = {};
};

struct CloseOptions {
  // `chordal` is cheaper, and closes only the pairs of a triangulation.
  GraphKind graph = GraphKind::complete;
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
