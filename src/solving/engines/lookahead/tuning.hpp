#pragma once

#include "solving/closure/label_tables.hpp"

namespace qcn::lookahead {

// How much look-ahead spends on each choice. The values were tuned on H(n, d), BA(n, m) and A(n, d) at their
// phase transitions.
struct Tuning {
  // Loose labels take most of a closure's time and seldom make it fail. So a probe follows only changes of a
  // rank below the first of these, and an inner node only those below the second. A leaf is always closed
  // wholly.
  unsigned ranks_in_a_probe;
  unsigned ranks_at_a_node;
  // Whether the largest parts are probed first, and an edge is given up once they score worse than the best
  // edge.
  bool gives_up_early;
  // An edge that leaves less than this share of the node's search ends the probing.
  double small_enough;
  // The breadth halves after each so many nodes with no failure.
  std::uint64_t long_calm;
  // At each node, earlier failures keep this much of their weight.
  float failure_decay;
  // The search below a probe is taken to shrink as exp(-this * what the labels have lost in log weight).
  double shrinking_rate;
  // In a label's urgency, each of its parts counts as much as this weight.
  float weight_of_a_part;
};

// On a large triangulation a poor choice costs far more than any probing.
inline constexpr Tuning thorough{24, LabelRanks::idle, false, 0, 16, 0.995F, 0.07, 20};
inline constexpr Tuning thrifty{21, 28, true, 0.1, 5, 0.985F, 0.08, 8};

}  // namespace qcn::lookahead
