#pragma once

// After Gupta, "CS228 Logic for Computer Science, Lecture 12: Encoding into SAT problem".

#include <array>
#include <cstddef>
#include <string_view>

#include "sat/clause_sink.hpp"

namespace qcn::sat {

enum class AtMostOne { pairwise, sequential, bitwise };
enum class AtMostK { pairwise, sequential, adder, sorting_network };

constexpr std::array<std::string_view, 3> at_most_one_names{"pairwise", "sequential", "bitwise"};
constexpr std::array<std::string_view, 4> at_most_k_names{"pairwise", "sequential", "adder",
                                                          "sorting-network"};

// Bounds on how many of some literals are true. All but the adder are arc-consistent under unit propagation.
struct Cardinality {
  AtMostOne for_one = AtMostOne::pairwise;
  AtMostK for_k = AtMostK::sequential;

  void at_most_one(ClauseSink& sink, std::span<const Literal> literals) const;
  // Throws an Error if the pairwise encoding would be too large.
  void at_most(ClauseSink& sink, std::span<const Literal> literals, std::size_t bound) const;
  void at_least(ClauseSink& sink, std::span<const Literal> literals, std::size_t bound) const;
  void exactly(ClauseSink& sink, std::span<const Literal> literals, std::size_t count) const;
};

}  // namespace qcn::sat
