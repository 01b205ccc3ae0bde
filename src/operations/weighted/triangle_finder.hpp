#pragma once

#include <unordered_map>

#include "operations/weighted/guard_index.hpp"

namespace qcn::weighted {

// Finds conflicts on three variables whose members' values sum to less than 1, by the composition table.
class TriangleFinder {
 public:
  // The guards and the Stop must outlive this. Only about the first two million triangles are listed.
  TriangleFinder(const GuardIndex& guards, const Stop& stop);

  std::vector<Members> violated(Values values);

 private:
  // An edge, and the direction in which a path takes it.
  struct Side {
    std::uint32_t edge;
    bool is_backwards;
  };
  // What some members leave of an edge's label, and the sum of their values.
  struct Narrowing {
    NarrowRelation label;
    double value;
  };

  void list_triangles();
  NarrowRelation compose(Side first, NarrowRelation a, Side second, NarrowRelation b, Side third);
  void try_path(Side first, Side second, Side third, Values values, std::vector<Members>& conflicts);

  const GuardIndex* guards_;
  const Stop* stop_;
  std::vector<std::array<std::uint32_t, 3>> triangles_;  // the edges i-j, j-k and i-k, for i < j < k
  std::vector<std::vector<Narrowing>> narrowings_;       // by edge, for the current values
  std::unordered_map<std::uint64_t, NarrowRelation> compositions_;
};

}  // namespace qcn::weighted
