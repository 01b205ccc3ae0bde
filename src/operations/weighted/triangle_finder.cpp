#include "operations/weighted/triangle_finder.hpp"

#include "base/utility/sorted_set.hpp"

namespace qcn::weighted {

TriangleFinder::TriangleFinder(const GuardIndex& guards, const Stop& stop)
    : guards_(&guards), stop_(&stop), narrowings_(guards.problem().edge_count()) {
  list_triangles();
}

void TriangleFinder::list_triangles() {
  constexpr std::uint64_t most_steps = 20'000'000;
  constexpr std::size_t most_triangles = 2'000'000;
  constexpr std::uint32_t none = ~0U;
  const Graph& graph = guards_->problem().pairs().graph;
  const Buckets<std::uint32_t> upwards(graph.vertex_count, [&](auto add) {
    for (std::uint32_t edge = 0; edge < graph.edges.size(); ++edge) add(graph.edges[edge].from, edge);
  });
  std::vector<std::uint32_t> edge_to(graph.vertex_count, none);
  std::uint64_t steps = 0;
  for (Vertex first = 0;
       first < graph.vertex_count && steps < most_steps && triangles_.size() < most_triangles; ++first) {
    for (const std::uint32_t edge : upwards[first]) edge_to[graph.edges[edge].to] = edge;
    for (const std::uint32_t edge : upwards[first]) {
      for (const std::uint32_t next : upwards[graph.edges[edge].to]) {
        stop_->check_sometimes(++steps);
        if (const std::uint32_t closing = edge_to[graph.edges[next].to]; closing != none)
          triangles_.push_back({edge, next, closing});
      }
    }
    for (const std::uint32_t edge : upwards[first]) edge_to[graph.edges[edge].to] = none;
  }
}

// All three labels are in their edges' own directions.
NarrowRelation TriangleFinder::compose(Side first, NarrowRelation a, Side second, NarrowRelation b,
                                       Side third) {
  const unsigned directions =
      (first.is_backwards ? 4U : 0U) + (second.is_backwards ? 2U : 0U) + (third.is_backwards ? 1U : 0U);
  const auto [entry, is_new] =
      compositions_.try_emplace(std::uint64_t{directions} << 32U | std::uint64_t{a.word()} << 16U | b.word());
  if (!is_new) return entry->second;
  const CalculusData& calculus = guards_->problem().calculus();
  const auto along = [&](Side side, NarrowRelation label) {
    return side.is_backwards ? calculus.converse(label) : label;
  };
  const NarrowRelation left = along(first, a);
  const NarrowRelation right = along(second, b);
  NarrowRelation result;
  for (const BaseRelation one : left) {
    for (const BaseRelation other : right) result |= calculus.compose<NarrowRelation>(one, other);
  }
  return entry->second = along(third, result);
}

void TriangleFinder::try_path(Side first, Side second, Side third, Values values,
                              std::vector<Members>& conflicts) {
  constexpr double violated_below = 0.99;
  const NarrowRelation all(guards_->problem().calculus().universal());
  for (const Narrowing& a : narrowings_[first.edge]) {
    for (const Narrowing& b : narrowings_[second.edge]) {
      if (a.value + b.value >= violated_below) continue;
      const NarrowRelation implied = compose(first, a.label, second, b.label, third);
      if (a.value + b.value + guards_->rule_out(third.edge, implied, values) >= violated_below) continue;
      Members conflict;
      guards_->rule_out(first.edge, all - a.label, values, &conflict);
      guards_->rule_out(second.edge, all - b.label, values, &conflict);
      guards_->rule_out(third.edge, implied, values, &conflict);
      conflicts.push_back(sorted_set(std::move(conflict)));
    }
  }
}

std::vector<Members> TriangleFinder::violated(Values values) {
  const NarrowRelation all(guards_->problem().calculus().universal());
  for (std::uint32_t edge = 0; edge < narrowings_.size(); ++edge) {
    narrowings_[edge].clear();
    const auto note = [&](NarrowRelation label) {
      const double value = guards_->rule_out(edge, all - label, values);
      if (label != all && value < 1 && std::ranges::count(narrowings_[edge], label, &Narrowing::label) == 0)
        narrowings_[edge].push_back({label, value});
    };
    note(guards_->fixed(edge));
    for (const std::uint32_t guard : guards_->on_edge(edge))
      note(guards_->is_choice(edge) ? guards_->alternative(guard)
                                    : guards_->label(guard) & guards_->fixed(edge));
  }
  constexpr std::size_t most_conflicts = 200'000;
  std::vector<Members> conflicts;
  for (std::size_t index = 0; index < triangles_.size() && conflicts.size() < most_conflicts; ++index) {
    stop_->check_sometimes(index);
    const auto [ij, jk, ik] = triangles_[index];
    try_path({ij, false}, {jk, false}, {ik, false}, values, conflicts);
    // Only in a choice does the third side rule out more than one of its narrowings does.
    if (guards_->is_choice(jk)) try_path({ij, true}, {ik, false}, {jk, false}, values, conflicts);
    if (guards_->is_choice(ij)) try_path({ik, false}, {jk, true}, {ij, false}, values, conflicts);
  }
  return conflicts;
}

}  // namespace qcn::weighted
