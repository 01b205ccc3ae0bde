#include "operations/weighted/comparisons.hpp"

#include "solving/order/literal_tables.hpp"
#include "solving/order/point_order.hpp"

namespace qcn::weighted {
namespace {

bool is_partial_order(const CalculusData& calculus) { return calculus.with_meaning("vague").has_value(); }

// In partially ordered time: the relations of from ≤ to, of to ≤ from, and of their denials.
std::array<NarrowRelation, 4> partial_literals(const CalculusData& calculus) {
  const NarrowRelation all(calculus.universal());
  const NarrowRelation at_most = NarrowRelation::only(calculus.with_meaning("before").value()) |
                                 NarrowRelation::only(calculus.identity());
  return {at_most, calculus.converse(at_most), all - at_most, all - calculus.converse(at_most)};
}

void add_partial_comparisons(const GuardIndex& guards, std::vector<Comparison>& comparisons) {
  const auto [at_most, at_least, not_at_most, not_at_least] = partial_literals(guards.problem().calculus());
  for (std::uint32_t edge = 0; edge < guards.problem().edge_count(); ++edge) {
    const order::Point from = 2 * guards.problem().pairs().graph.edges[edge].from;
    const order::Point to = 2 * guards.problem().pairs().graph.edges[edge].to;
    comparisons.insert(comparisons.end(), {{from, to, true, false, edge, not_at_most},
                                           {to, from, true, false, edge, not_at_least},
                                           {to, from, false, true, edge, at_most},
                                           {from, to, false, true, edge, at_least}});
  }
}

// The literals whose arcs some label on the edge needs.
order::LocalLiterals needed_literals(const GuardIndex& guards, std::uint32_t edge,
                                     const order::LiteralTables& tables) {
  if (guards.is_choice(edge)) return order::LocalLiterals::all_below(tables.literal_count());
  order::LocalLiterals needed;
  const auto note = [&](NarrowRelation label) {
    if (label.empty()) return;
    for (const unsigned local : tables.implied(label)) {
      if (!tables.is_redundant(local, label)) needed.insert(local);
    }
  };
  note(guards.fixed(edge));
  for (const std::uint32_t guard : guards.on_edge(edge)) note(guards.label(guard) & guards.fixed(edge));
  return needed;
}

void add_endpoint_comparisons(const GuardIndex& guards, std::vector<Comparison>& comparisons) {
  const Problem& problem = guards.problem();
  const auto& tables = problem.calculus().derived<order::LiteralTables>();
  const NarrowRelation all(problem.calculus().universal());
  for (Vertex vertex = 0; vertex < problem.pairs().graph.vertex_count; ++vertex) {
    if (problem.kind(vertex) == VariableKind::interval)
      comparisons.push_back({2 * vertex, 2 * vertex + 1, true, true});
  }
  for (std::uint32_t edge = 0; edge < problem.edge_count(); ++edge) {
    for (const unsigned local : needed_literals(guards, edge, tables)) {
      const order::Arc arc = order::arc_of(problem.pairs().graph.edges[edge], local);
      comparisons.push_back({arc.from, arc.to, true, arc.strict, edge, all - tables.relation(local)});
    }
  }
}

NarrowRelation partial_hull(NarrowRelation label, const CalculusData& calculus) {
  NarrowRelation hull(calculus.universal());
  for (const NarrowRelation literal : partial_literals(calculus)) {
    if (label.within(literal)) hull &= literal;
  }
  return hull;
}

}  // namespace

std::vector<Comparison> comparisons_of(const GuardIndex& guards) {
  std::vector<Comparison> comparisons;
  if (is_partial_order(guards.problem().calculus())) add_partial_comparisons(guards, comparisons);
  if (guards.problem().calculus().has_endpoints()) add_endpoint_comparisons(guards, comparisons);
  const std::vector<double> all_kept(guards.problem().member_count());
  std::erase_if(comparisons, [&](const Comparison& each) {
    return each.edge != Comparison::no_edge &&
           guards.rule_out(each.edge, each.against, all_kept) == GuardIndex::impossible;
  });
  return comparisons;
}

NarrowRelation convex_hull(NarrowRelation label, const CalculusData& calculus) {
  if (label.empty()) return label;
  const auto& tables = calculus.derived<order::LiteralTables>();
  NarrowRelation hull(calculus.universal());
  for (const unsigned local : tables.implied(label)) hull &= tables.relation(local);
  return hull;
}

bool has_only_comparisons(const GuardIndex& guards) {
  const CalculusData& calculus = guards.problem().calculus();
  if (!calculus.has_endpoints() && !is_partial_order(calculus)) return false;
  const auto is_conjunction = [&](NarrowRelation label) {
    return label == (calculus.has_endpoints() ? convex_hull(label, calculus) : partial_hull(label, calculus));
  };
  for (std::uint32_t edge = 0; edge < guards.problem().edge_count(); ++edge) {
    if (!guards.is_choice(edge) && !is_conjunction(guards.fixed(edge))) return false;
    for (const std::uint32_t guard : guards.on_edge(edge)) {
      if (!is_conjunction(guards.is_choice(edge) ? guards.alternative(guard) : guards.label(guard)))
        return false;
    }
  }
  return true;
}

std::vector<Vertex> component_ranks(const std::vector<Comparison>& comparisons, Vertex vertex_count,
                                    const Stop& stop) {
  PointConstraints arcs{2 * vertex_count};
  for (const Comparison& each : comparisons) arcs.precedences.push_back({each.from, each.to, false});
  return number_components(arcs, stop);
}

}  // namespace qcn::weighted
