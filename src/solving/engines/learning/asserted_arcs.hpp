#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include "solving/engines/learning/assignment.hpp"
#include "solving/engines/learning/point_row.hpp"

namespace qcn::learning {

// The true order literals as a graph on points, in which explanations are paths.
template <std::size_t Words>
class AssertedArcs {
 public:
  AssertedArcs(const Graph& graph, const Assignment& assignment)
      : edges_(graph.edges),
        vertex_count_(graph.vertex_count),
        assignment_(&assignment),
        edge_between_(vertex_count_ * vertex_count_),
        heads_(2 * vertex_count_),
        steps_(4 * vertex_count_),
        queue_(8 * vertex_count_) {
    for (std::uint32_t index = 0; index < edges_.size(); ++index) {
      const auto [from, to] = edges_[index];
      edge_between_[from * vertex_count_ + to] = edge_between_[to * vertex_count_ + from] = index;
    }
    for (Point start = 0; start < heads_.size(); start += 2) toggle({start, start + 1, true});
  }

  [[nodiscard]] Arc arc_for(Literal literal) const { return arc_of(edges_[literal.edge()], literal.local()); }
  [[nodiscard]] Literal literal_for(Arc arc) const {
    return Literal::on_edge(edge_between_[arc.from / 2 * vertex_count_ + arc.to / 2], local_of(arc));
  }

  // Adds the arc, or takes it out again.
  void toggle(Arc arc) { heads_[arc.from].flip(arc.to, arc.strict); }

  // Appends, in order, the negations of a few literals before `limit` that lead along `goal`. There must be
  // some. `before_goal` holds the points that precede the goal's head, to which the search is confined.
  void append_path(Arc goal, const PointRow<Words>& before_goal, std::size_t limit, const Marks& marks,
                   std::vector<Literal>& clause) {
    if (goal.from / 2 == goal.to / 2 && goal.from + (goal.strict ? 1 : 0) <= goal.to) return;
    // A state is 2·point, plus 1 once the way is as strict as it must be.
    const std::uint32_t start = 2 * goal.from + (goal.strict ? 0 : 1);
    Search search{goal.to,          {before_goal.strict, before_goal.weak}, limit, &marks, queue_.size() / 2,
                  queue_.size() / 2};
    search.wanted.flip(goal.from, !goal.strict);
    for (std::uint32_t state = start; !finish_from(state, search) && !expand(state, search);)
      state = queue_[search.front++];
    const auto first = static_cast<std::ptrdiff_t>(clause.size());
    for (std::uint32_t state = 2 * goal.to + 1; state != start; state = steps_[state].previous) {
      if (steps_[state].previous / 4 != state / 4) clause.push_back(~steps_[state].literal);
    }
    std::reverse(clause.begin() + first, clause.end());
  }

 private:
  struct Step {
    std::uint32_t previous = 0;
    Literal literal;  // unless it leads from a start to its end
  };
  struct Search {
    Point goal;
    PointRow<Words> wanted;  // the states not yet reached that may lead to the goal
    std::size_t limit;
    const Marks* marks;
    std::size_t front;
    std::size_t back;
  };

  // Records the step along an asserted arc, unless its literal is too late.
  bool try_step(std::uint32_t state, Arc arc, std::uint32_t next, const Search& search) {
    const Literal literal = literal_for(arc);
    if (arc.from / 2 != arc.to / 2 && assignment_->position(literal.atom()) >= search.limit) return false;
    steps_[next] = {state, literal};
    return true;
  }

  // The last step is tested by itself, which saves most of the widest layer of the search.
  bool finish_from(std::uint32_t state, const Search& search) {
    const Point point = state / 2;
    const auto finishes = [&](bool strict) {
      return heads_[point].has(search.goal, strict) &&
             try_step(state, {point, search.goal, strict}, 2 * search.goal + 1, search);
    };
    return (state % 2 != 0 && finishes(false)) || finishes(true);
  }

  // Breadth first, but arcs that add nothing to the learned clause go to the front.
  bool expand(std::uint32_t state, Search& search) {
    const Point point = state / 2;
    for (const bool strict : {state % 2 == 0, state % 2 != 0}) {
      const bool now_strict = strict || state % 2 != 0;
      for (std::size_t i = 0; i < Words; ++i) {
        for (auto bits = heads_[point].side(strict)[i] & search.wanted.side(now_strict)[i]; bits != 0;
             bits &= bits - 1) {
          const auto head = static_cast<Point>(64 * i) + static_cast<Point>(std::countr_zero(bits));
          const std::uint32_t next = 2 * head + (now_strict ? 1 : 0);
          if (!try_step(state, {point, head, strict}, next, search)) continue;
          search.wanted.flip(head, now_strict);
          if (finish_from(next, search)) return true;
          const Atom atom = steps_[next].literal.atom();
          const bool free = point / 2 == head / 2 || (*search.marks)[atom] == Mark::in_clause ||
                            assignment_->level(atom) == 0;
          queue_[free ? --search.front : search.back++] = next;
        }
      }
    }
    return false;
  }

  std::span<const Edge> edges_;
  std::size_t vertex_count_;
  const Assignment* assignment_;
  std::vector<std::uint32_t> edge_between_;
  std::vector<PointRow<Words>> heads_;
  std::vector<Step> steps_;
  std::vector<std::uint32_t> queue_;  // grows both ways from its middle
};

}  // namespace qcn::learning
