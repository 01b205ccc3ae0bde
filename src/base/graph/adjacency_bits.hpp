#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "base/graph/graph.hpp"

namespace qcn {

template <class Visit>
void for_each_bit(std::uint64_t bits, Visit visit) {
  for (; bits != 0; bits &= bits - 1) visit(static_cast<unsigned>(std::countr_zero(bits)));
}

// An adjacency matrix of bits, for finding the triangles on an edge 64 vertices at a time.
class AdjacencyBits {
 public:
  static constexpr Vertex block_size = 64;

  explicit AdjacencyBits(const Graph& graph)
      : blocks_((graph.vertex_count + block_size - 1) / block_size), words_(blocks_ * graph.vertex_count) {
    for (const Edge& edge : graph.edges) {
      words_[edge.from * blocks_ + edge.to / block_size] |= std::uint64_t{1} << edge.to % block_size;
      words_[edge.to * blocks_ + edge.from / block_size] |= std::uint64_t{1} << edge.from % block_size;
    }
  }

  [[nodiscard]] std::size_t blocks() const { return blocks_; }

  [[nodiscard]] std::uint64_t common_neighbours(Edge edge, std::size_t block) const {
    return words_[edge.from * blocks_ + block] & words_[edge.to * blocks_ + block];
  }

  template <class Visit>
  void for_each_common_neighbour(Edge edge, Visit visit) const {
    for (std::size_t block = 0; block < blocks_; ++block) {
      for_each_bit(common_neighbours(edge, block),
                   [&](unsigned bit) { visit(static_cast<Vertex>(block * block_size + bit)); });
    }
  }

 private:
  std::size_t blocks_;
  std::vector<std::uint64_t> words_;
};

}  // namespace qcn
