#include "base/graph/blocks.hpp"

#include <algorithm>

namespace qcn {
namespace {

// Hopcroft and Tarjan's depth-first search. Boost.Graph has it only for graphs that take ten times the
// memory.
class BlockFinder {
 public:
  explicit BlockFinder(const Graph& graph)
      : links_(graph.vertex_count,
               [&](auto add) {
                 for (std::uint32_t index = 0; index < graph.edges.size(); ++index) {
                   add(graph.edges[index].from, {graph.edges[index].to, index});
                   add(graph.edges[index].to, {graph.edges[index].from, index});
                 }
               }),
        depths_(graph.vertex_count),
        block_of_(graph.edges.size()) {}

  Blocks find(const Stop& stop) && {
    std::uint64_t steps = 0;
    for (Vertex root = 0; root < depths_.size(); ++root) {
      if (depths_[root] == 0) enter(root, 0);
      for (; !path_.empty(); stop.check_sometimes(++steps))
        path_.back().followed < links_[path_.back().vertex].size() ? follow() : leave();
    }
    return {count_, Buckets<std::uint32_t>(count_, [&](auto add) {
              for (std::uint32_t index = 0; index < block_of_.size(); ++index) add(block_of_[index], index);
            })};
  }

 private:
  struct Link {
    Vertex other;
    std::uint32_t edge;
  };
  struct Visit {
    Vertex vertex;
    std::uint32_t lowest;       // the least depth that an edge from its subtree reaches
    std::uint32_t edges_below;  // how many of open_edges_ lie below the edge that led here
    std::uint32_t followed = 0;
  };

  void enter(Vertex vertex, std::size_t edges_below) {
    depths_[vertex] = static_cast<std::uint32_t>(path_.size() + 1);
    path_.push_back({vertex, depths_[vertex], static_cast<std::uint32_t>(edges_below)});
  }

  void follow() {
    Visit& visit = path_.back();
    const Link link = links_[visit.vertex][visit.followed++];
    const std::uint32_t depth = depths_[link.other];
    // Skip an edge that leads to the parent, or that was seen from its other end.
    if (depth != 0 && depth + 1 >= path_.size()) return;
    open_edges_.push_back(link.edge);
    if (depth == 0) return enter(link.other, open_edges_.size() - 1);
    visit.lowest = std::min(visit.lowest, depth);
  }

  void leave() {
    const Visit left = path_.back();
    path_.pop_back();
    if (path_.empty()) return;
    path_.back().lowest = std::min(path_.back().lowest, left.lowest);
    if (left.lowest < path_.size()) return;
    for (; open_edges_.size() > left.edges_below; open_edges_.pop_back())
      block_of_[open_edges_.back()] = count_;
    ++count_;
  }

  Buckets<Link> links_;
  std::vector<std::uint32_t> depths_;  // from 1; 0 until it is visited
  std::vector<std::uint32_t> block_of_;
  std::vector<Visit> path_;
  std::vector<std::uint32_t> open_edges_;
  std::uint32_t count_ = 0;
};

}  // namespace

Blocks find_blocks(const Graph& graph, const Stop& stop) { return BlockFinder(graph).find(stop); }

Blocks as_one_block(const Graph& graph) {
  return {1, Buckets<std::uint32_t>(1, [&](auto add) {
            for (std::uint32_t index = 0; index < graph.edges.size(); ++index) add(0, index);
          })};
}

}  // namespace qcn
