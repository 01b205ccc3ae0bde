#include "solving/order/pointisable.hpp"

#include "solving/order/literal_tables.hpp"
#include "solving/order/point_order.hpp"

namespace qcn::order {
namespace {

struct Comparisons {
  LocalLiterals arcs;     // without those that follow from another
  LocalLiterals unequal;  // the first literal of each pair of endpoints that must differ, in no known order
  bool exact = false;     // do they define the label?
};

class ComparisonTable {
 public:
  explicit ComparisonTable(const CalculusData& calculus) : by_label_(std::size_t{1} << calculus.size()) {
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

  [[nodiscard]] const Comparisons& of(const RelationList& labels, std::size_t index) const {
    return by_label_[labels.get<NarrowRelation>(index).word()];
  }

 private:
  std::vector<Comparisons> by_label_;
};

// With each precedence and unequal pair, calls note(its step, whether it is a precedence).
template <class Note>
PointConstraints point_constraints(const LabelledGraph& network, const Stop& stop, Note note) {
  const auto& table = network.calculus->derived<ComparisonTable>();
  PointConstraints constraints{2 * network.graph.vertex_count, {}, {}};
  const auto precede = [&](const ComparisonCycle::Step& step) {
    constraints.precedences.push_back({step.arc.from, step.arc.to, step.arc.strict});
    note(step, true);
  };
  for (Point start = 0; network.calculus->domain() == Domain::intervals && start < constraints.point_count;
       start += 2) {
    precede({.arc = {start, start + 1, true}});
  }
  for (std::uint32_t edge = 0; edge < network.graph.edges.size(); ++edge) {
    stop.check_sometimes(edge);
    const Comparisons& comparisons = table.of(network.labels, edge);
    for (const unsigned local : comparisons.arcs) {
      precede({edge, arc_of(network.graph.edges[edge], local),
               local % 2 == 0 && comparisons.arcs.contains(local ^ 2U)});
    }
    for (const unsigned local : comparisons.unequal) {
      const Arc arc = arc_of(network.graph.edges[edge], local);
      constraints.unequal.push_back({arc.from, arc.to});
      note({edge, arc}, false);
    }
  }
  return constraints;
}

}  // namespace

bool is_pointisable(const CalculusData& calculus, const RelationList& labels) {
  const auto& table = calculus.derived<ComparisonTable>();
  for (std::size_t index = 0; index < labels.size(); ++index) {
    if (!table.of(labels, index).exact) return false;
  }
  return true;
}

bool is_convex(const CalculusData& calculus, const RelationList& labels) {
  const auto& table = calculus.derived<ComparisonTable>();
  for (std::size_t index = 0; index < labels.size(); ++index) {
    if (!table.of(labels, index).exact || !table.of(labels, index).unequal.empty()) return false;
  }
  return true;
}

std::vector<std::uint32_t> ComparisonCycle::edges() const {
  std::vector<std::uint32_t> used;
  for (const Step& step : steps) {
    if (step.edge_is_known()) used.push_back(step.edge);
  }
  if (unequal) used.push_back(unequal->edge);
  return used;
}

std::optional<ComparisonCycle> find_comparison_cycle(const LabelledGraph& network, const Stop& stop) {
  using Step = ComparisonCycle::Step;
  std::vector<Step> precedences;
  std::vector<Step> unequal;
  const auto note = [&](const Step& step, bool is_precedence) {
    (is_precedence ? precedences : unequal).push_back(step);
  };
  const std::optional<PointCycle> found = find_point_cycle(point_constraints(network, stop, note), stop);
  if (!found) return std::nullopt;
  ComparisonCycle cycle;
  for (const std::uint32_t index : found->precedences) cycle.steps.push_back(precedences[index]);
  if (found->unequal) cycle.unequal = unequal[*found->unequal];
  return cycle;
}

PointConstraints comparisons_of(const LabelledGraph& network, const Stop& stop) {
  return point_constraints(network, stop,
                           [](const ComparisonCycle::Step& /*step*/, bool /*is_precedence*/) {});
}

std::optional<std::vector<Extent>> solve_comparisons(const LabelledGraph& network, const Stop& stop) {
  const Vertex size = network.graph.vertex_count;
  const Vertex end_offset = network.calculus->domain() == Domain::intervals ? 1 : 0;
  const auto ranks = rank_points(comparisons_of(network, stop), stop);
  if (!ranks) return std::nullopt;
  std::vector<Extent> extents(size);
  for (std::size_t vertex = 0; vertex < size; ++vertex)
    extents[vertex] = {(*ranks)[2 * vertex], (*ranks)[2 * vertex + end_offset]};
  return extents;
}

std::vector<Extent> timeline_of(const LabelledGraph& scenario, const Stop& stop) {
  std::optional<std::vector<Extent>> timeline = solve_comparisons(scenario, stop);
  if (!timeline) throw std::logic_error("an engine's scenario has no endpoints");
  return std::move(*timeline);
}

}  // namespace qcn::order
