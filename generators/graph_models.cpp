#include "generators/graph_models.hpp"

#include <algorithm>
#include <optional>
#include <unordered_set>

namespace qcn {
namespace {

class EdgeSet {
 public:
  // False for a loop or an edge that is there already.
  bool insert(Vertex a, Vertex b) { return a != b && keys_.insert(key(a, b)).second; }
  [[nodiscard]] std::size_t size() const { return keys_.size(); }

  [[nodiscard]] Graph graph(Vertex vertex_count) const {
    Graph result{vertex_count, {}};
    for (const std::uint64_t each : keys_)
      result.edges.push_back({static_cast<Vertex>(each >> 32U), static_cast<Vertex>(each)});
    std::ranges::sort(result.edges);
    return result;
  }

  [[nodiscard]] Graph complement(Vertex vertex_count) const {
    Graph result{vertex_count, {}};
    for (Vertex from = 0; from < vertex_count; ++from) {
      for (Vertex to = from + 1; to < vertex_count; ++to) {
        if (!keys_.contains(key(from, to))) result.edges.push_back({from, to});
      }
    }
    return result;
  }

 private:
  static std::uint64_t key(Vertex a, Vertex b) {
    return std::uint64_t{std::min(a, b)} << 32U | std::max(a, b);
  }

  std::unordered_set<std::uint64_t> keys_;
};

// Pairs up `degree` stubs of each vertex, and draws again for those that made a loop or a second edge.
std::optional<EdgeSet> try_pairing(Vertex vertex_count, Vertex degree, Random& random) {
  constexpr int most_rounds = 100;
  std::vector<Vertex> stubs;
  for (Vertex vertex = 0; vertex < vertex_count; ++vertex) stubs.insert(stubs.end(), degree, vertex);
  EdgeSet edges;
  for (int round = 0; round < most_rounds && !stubs.empty(); ++round) {
    random.shuffle(stubs);
    std::vector<Vertex> unpaired;
    for (std::size_t at = 0; at < stubs.size(); at += 2) {
      if (!edges.insert(stubs[at], stubs[at + 1]))
        unpaired.insert(unpaired.end(), {stubs[at], stubs[at + 1]});
    }
    stubs = std::move(unpaired);
  }
  return stubs.empty() ? std::optional(std::move(edges)) : std::nullopt;
}

}  // namespace

Graph regular_graph(Vertex vertex_count, Vertex degree, Random& random) {
  // Pairing rarely completes a dense graph, so its sparse complement is drawn.
  const bool dense = 2 * degree >= vertex_count;
  for (;;) {
    if (const auto edges = try_pairing(vertex_count, dense ? vertex_count - 1 - degree : degree, random)) {
      return dense ? edges->complement(vertex_count) : edges->graph(vertex_count);
    }
  }
}

Graph random_graph(Vertex vertex_count, std::uint64_t edge_count, Random& random) {
  const std::uint64_t pairs = std::uint64_t{vertex_count} * (vertex_count - 1) / 2;
  const bool dense = 2 * edge_count > pairs;
  EdgeSet edges;
  while (edges.size() < (dense ? pairs - edge_count : edge_count)) {
    const Vertex from = random.below(vertex_count);
    edges.insert(from, random.below(vertex_count));
  }
  return dense ? edges.complement(vertex_count) : edges.graph(vertex_count);
}

Graph scale_free_graph(Vertex vertex_count, Vertex links, Random& random) {
  EdgeSet edges;
  std::vector<Vertex> ends;  // each vertex as often as its degree
  for (Vertex added = links; added < vertex_count; ++added) {
    std::vector<Vertex> targets;
    while (targets.size() < links) {
      const Vertex target = added == links ? static_cast<Vertex>(targets.size()) : random.pick(ends);
      if (edges.insert(target, added)) targets.push_back(target);
    }
    ends.insert(ends.end(), targets.begin(), targets.end());
    ends.insert(ends.end(), links, added);
  }
  return edges.graph(vertex_count);
}

}  // namespace qcn
