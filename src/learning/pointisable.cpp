#include "learning/pointisable.hpp"

#include "graph/point_order.hpp"
#include "learning/literal_tables.hpp"

namespace qcn::learning {
namespace {

struct Comparisons {
  LocalLiterals arcs;     // without those that follow from another
  LocalLiterals unequal;  // the first literal of each pair of endpoints that must differ, in no known order
  bool exact = false;     // do they define the label?
};

class ComparisonTable {
 public:
  explicit ComparisonTable(const Calculus& calculus) : by_label_(std::size_t{1} << calculus.size()) {
    const auto& tables = calculus.derived<LiteralTables>();
    for (std::size_t bits = 1; bits < by_label_.size(); ++bits) {
      const NarrowRelation label(static_cast<std::uint16_t>(bits));
      Comparisons& comparisons = by_label_[bits];
      NarrowRelation hull(calculus.universal());
      for (const unsigned local : tables.implied(label)) {
        hull &= tables.relation(local);
        if (!tables.is_redundant(local, label)) comparisons.arcs.insert(local);
      }
      for (unsigned local = 0; local < tables.literal_count(); local += 4) {
        const NarrowRelation equal = tables.relation(local) & tables.relation(local + 2);
        if (label.intersects(equal) || !hull.intersects(equal)) continue;
        hull -= equal;
        comparisons.unequal.insert(local);
      }
      comparisons.exact = hull == label;
    }
  }

  [[nodiscard]] const Comparisons& of(const LabelledGraph& network, std::size_t edge) const {
    return by_label_[network.labels.get<NarrowRelation>(edge).word()];
  }

 private:
  std::vector<Comparisons> by_label_;
};

}  // namespace

bool is_pointisable(const LabelledGraph& network) {
  const auto& table = network.calculus->derived<ComparisonTable>();
  for (std::size_t edge = 0; edge < network.graph.edges.size(); ++edge) {
    if (!table.of(network, edge).exact) return false;
  }
  return true;
}

std::optional<std::vector<Extent>> solve_comparisons(const LabelledGraph& network, const Stop& stop) {
  const auto& table = network.calculus->derived<ComparisonTable>();
  const Vertex size = network.graph.vertex_count;
  const Vertex end_offset = network.calculus->domain() == Domain::intervals ? 1 : 0;
  PointConstraints constraints{2 * size, {}, {}};
  for (Vertex vertex = 0; vertex < size * end_offset; ++vertex)
    constraints.precedences.push_back({2 * vertex, 2 * vertex + 1, true});
  for (std::size_t edge = 0; edge < network.graph.edges.size(); ++edge) {
    stop.check_sometimes(edge);
    for (const unsigned local : table.of(network, edge).arcs) {
      const Arc arc = arc_of(network.graph.edges[edge], local);
      constraints.precedences.push_back({arc.from, arc.to, arc.strict});
    }
    for (const unsigned local : table.of(network, edge).unequal) {
      const Arc arc = arc_of(network.graph.edges[edge], local);
      constraints.unequal.push_back({arc.from, arc.to});
    }
  }
  const auto ranks = rank_points(std::move(constraints), stop);
  if (!ranks) return std::nullopt;
  std::vector<Extent> extents(size);
  for (std::size_t vertex = 0; vertex < size; ++vertex)
    extents[vertex] = {(*ranks)[2 * vertex], (*ranks)[2 * vertex + end_offset]};
  return extents;
}

}  // namespace qcn::learning
