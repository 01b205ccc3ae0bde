#include "operations/weighted/growing_network.hpp"

#include "operations/weighted/comparisons.hpp"
#include "solving/closure/embedding.hpp"
#include "solving/order/literal_tables.hpp"
#include "solving/order/placed_points.hpp"

namespace qcn::weighted {
namespace {

// A first timeline in which most comparisons hold already, so that few points are ever pushed.
std::vector<Extent> likely_timeline(const GuardIndex& guards, const Stop& stop) {
  const std::vector<Vertex> ranks =
      component_ranks(comparisons_of(guards), guards.problem().pairs().graph.vertex_count, stop);
  std::vector<Extent> timeline;
  for (std::size_t start = 0; start < ranks.size(); start += 2)
    timeline.push_back(
        {static_cast<std::int32_t>(ranks[start]), static_cast<std::int32_t>(ranks[start + 1])});
  return timeline;
}

// For the convex relations of intervals and points.
class GrowingOrder final : public GrowingNetwork {
 public:
  GrowingOrder(const GuardIndex& guards, const Stop& stop)
      : problem_(&guards.problem()),
        tables_(&problem_->calculus().derived<order::LiteralTables>()),
        points_(problem_->pairs().graph.vertex_count, likely_timeline(guards, stop), stop) {}

  void split(NarrowRelation label, std::vector<NarrowRelation>& parts) const override {
    if (convex_hull(label, problem_->calculus()) == label) return parts.push_back(label);
    for (NarrowRelation left = label; !left.empty(); left -= parts.back()) {
      parts.push_back(NarrowRelation::only(left.first()));
      for (const BaseRelation base : label) {
        const NarrowRelation wider =
            convex_hull(parts.back() | NarrowRelation::only(base), problem_->calculus());
        if (wider.within(label)) parts.back() = wider;
      }
    }
  }

  bool add(std::uint32_t edge, NarrowRelation label) override {
    const std::uint32_t number = count_++;
    if (points_.moved().size() > 1000 + 4 * std::size_t{problem_->pairs().graph.vertex_count}) {
      points_.moved().clear();
      points_.spread_out();
    }
    for (const unsigned local : tables_->implied(label)) {
      if (!tables_->is_redundant(local, label) &&
          !points_.add(order::arc_of(problem_->pairs().graph.edges[edge], local), number))
        return false;
    }
    return true;
  }

  [[nodiscard]] std::vector<std::uint32_t> conflict() const override {
    std::vector<std::uint32_t> additions;
    points_.for_each_in_cycle([&](std::uint32_t number) { additions.push_back(number); });
    return additions;
  }

  void undo(std::uint32_t count) override { points_.remove_from(count_ = count); }

  [[nodiscard]] std::vector<Extent> timeline() const override {
    std::vector<order::PlacedPoints::Place> places;
    for (order::Point point = 0; point < 2 * problem_->pairs().graph.vertex_count; ++point)
      places.push_back(points_.place(point));
    return order::as_timeline(places, problem_->calculus().domain() == Domain::intervals);
  }

 private:
  const Problem* problem_;
  const order::LiteralTables* tables_;
  order::PlacedPoints points_;
  std::uint32_t count_ = 0;
};

// For the class of a built-in calculus that closure decides.
class GrowingClosure final : public GrowingNetwork {
 public:
  GrowingClosure(const Problem& problem, const Stop& stop)
      : problem_(&problem),
        embedding_(embed(problem.pairs(), GraphKind::chordal, stop)),
        closure_(NarrowKernel(problem.calculus(), embedding_.graph.vertex_count, best_vector_target()),
                 problem.calculus(), embedding_.graph, stop) {
    if (!closure_.propagate()) throw std::logic_error("a network without constraints is not closed");
  }

  void split(NarrowRelation label, std::vector<NarrowRelation>& parts) const override {
    if (label == NarrowRelation(problem_->calculus().universal())) return parts.push_back(label);
    problem_->calculus().default_class().split(label, [&](NarrowRelation part) { parts.push_back(part); });
  }

  bool add(std::uint32_t edge, NarrowRelation label) override {
    marks_.push_back(closure_.mark());
    const Edge placed = embedding_.place(problem_->pairs().graph.edges[edge]);
    label &= closure_.label(placed);
    if (label.empty()) return false;
    closure_.restrict(placed, label);
    return closure_.propagate();
  }

  void undo(std::uint32_t count) override {
    if (count < marks_.size()) closure_.undo(marks_[count]);
    marks_.resize(count);
  }

 private:
  const Problem* problem_;
  Embedding embedding_;
  Closure<NarrowKernel> closure_;
  std::vector<Closure<NarrowKernel>::Mark> marks_;
};

}  // namespace

std::unique_ptr<GrowingNetwork> make_growing_network(const GuardIndex& guards, const Stop& stop) {
  constexpr Vertex most_to_close = 5000;
  const Problem& problem = guards.problem();
  if (problem.calculus().has_endpoints()) return std::make_unique<GrowingOrder>(guards, stop);
  if (!problem.calculus().is_builtin() || !problem.calculus().default_class().decided_by_closure() ||
      problem.pairs().graph.vertex_count > most_to_close)
    return nullptr;
  return std::make_unique<GrowingClosure>(problem, stop);
}

}  // namespace qcn::weighted
