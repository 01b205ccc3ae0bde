#pragma once

#include <array>
#include <span>
#include <vector>

#include "model/calculus/endpoints.hpp"
#include "model/problem/problem.hpp"
#include "solving/order/literal.hpp"

namespace qcn::order {

// Are the problem's labels all convex, so that ConvexClosure takes it?
bool has_convex_labels(const Problem& problem);

// The closure of a network of convex labels, which is also its minimal network: van Beek and Cohen, "Exact
// and Approximate Reasoning about Temporal Relations". A pair's label is what paths of comparisons say about
// its endpoints, and the ends of all paths are found at once, in rows of bits.
class ConvexClosure {
 public:
  // Labels can be asked only among the vertices of `asked`. Time and memory grow with their number times the
  // network's size.
  ConvexClosure(const LabelledGraph& network, std::span<const Vertex> asked, const Stop& stop);

  [[nodiscard]] bool is_consistent() const { return is_consistent_; }

  // Only for a consistent network.
  [[nodiscard]] NarrowRelation label(Vertex from, Vertex to) const {
    NarrowRelation allowed = universal_;
#pragma GCC unroll 4
    for (unsigned pair = 0; pair < 4; ++pair) {
      const Place a = places_[2 * from + pair / 2];
      const Place b = places_[2 * to + pair % 2];
      // No path leads to a lower component, so one look-up is enough.
      const unsigned way = a.component <= b.component ? path(a, b) : 4 + path(b, a);
      allowed &= by_way_[pair][a.component == b.component ? same_point : way];
    }
    return allowed;
  }

 private:
  struct Place {
    Vertex component;  // of the points that must coincide with this one
    Vertex column;     // if the point was asked for
  };

  // A row has two bits for each column. The low one says that a path leads there, and the high one that a
  // strict one does. So the value 2 is free to mean the same point.
  static constexpr unsigned same_point = 2;

  [[nodiscard]] unsigned path(Place from, Place to) const {
    return rows_[from.component * words_ + to.column / 32] >> 2 * (to.column % 32) & 3U;
  }

  NarrowRelation universal_;
  std::array<std::array<NarrowRelation, 8>, 4> by_way_{};  // for each pair of endpoints
  std::vector<Place> places_;                              // by point
  std::size_t words_ = 0;
  std::vector<std::uint64_t> rows_;  // by component
  bool is_consistent_ = true;
};

}  // namespace qcn::order
