#pragma once

#include <cstdint>

#include "base/graph/graph.hpp"

namespace qcn::order {

// A Boolean variable: "x ≤ y" between two endpoints of an edge's variables, or "this member is assumed". The
// atoms of edge e are 8e to 8e + 7.
using Atom = std::uint32_t;

// Endpoint w (0 the start, 1 the end) of vertex v is 2v + w.
using Point = std::uint32_t;

constexpr unsigned atoms_per_edge = 8;
constexpr unsigned literals_per_edge = 2 * atoms_per_edge;

// An atom or its negation. The negation of x ≤ y is y < x, so each order literal is an arc between points.
struct Literal {
  std::uint32_t code = 0;

  // Its place among its edge's literals. Bit 3 is the endpoint of the edge's first vertex and bit 2 that of
  // its second; bit 1 is set for "second ≤ first", and bit 0 for the negation.
  [[nodiscard]] constexpr unsigned local() const { return code % literals_per_edge; }
  [[nodiscard]] constexpr std::uint32_t edge() const { return code / literals_per_edge; }
  [[nodiscard]] constexpr Atom atom() const { return code / 2; }
  [[nodiscard]] constexpr bool negated() const { return (code & 1U) != 0; }

  static constexpr Literal of_atom(Atom atom) { return {2 * atom}; }
  static constexpr Literal on_edge(std::uint32_t edge, unsigned local) {
    return {edge * literals_per_edge + local};
  }

  constexpr Literal operator~() const { return {code ^ 1U}; }
  auto operator<=>(const Literal&) const = default;
};

struct Arc {
  Point from;
  Point to;
  bool strict;
};

constexpr Arc arc_of(Edge edge, unsigned local) {
  const Point first = 2 * edge.from + (local >> 3U);
  const Point second = 2 * edge.to + (local >> 2U & 1U);
  const bool backwards = ((local ^ local >> 1U) & 1U) != 0;
  return {backwards ? second : first, backwards ? first : second, (local & 1U) != 0};
}

// The inverse of arc_of, for an arc between the vertices of an edge that has from < to.
constexpr unsigned local_of(Arc arc) {
  const bool backwards = arc.from > arc.to;
  const Point first = backwards ? arc.to : arc.from;
  const Point second = backwards ? arc.from : arc.to;
  return (first & 1U) << 3U | (second & 1U) << 2U | (backwards != arc.strict ? 2U : 0U) |
         (arc.strict ? 1U : 0U);
}

}  // namespace qcn::order
