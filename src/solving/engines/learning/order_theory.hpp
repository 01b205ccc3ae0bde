#pragma once

#include <optional>
#include <span>
#include <vector>

#include "model/calculus/relation.hpp"
#include "solving/engines/learning/assignment.hpp"

namespace qcn::learning {

// Holds the true order literals to "no cycle has a strict arc". Its clauses negate the arcs of such a cycle,
// in the cycle's order, leaving out the arcs from an interval's start to its end.
class OrderTheory {
 public:
  OrderTheory() = default;
  OrderTheory(const OrderTheory&) = delete;
  OrderTheory& operator=(const OrderTheory&) = delete;
  virtual ~OrderTheory() = default;

  // Takes in some more literals of the trail, and may imply others. False, with a false clause in
  // `conflict`, if one closes a cycle.
  virtual bool advance(std::vector<Literal>& conflict, const Marks& marks) = 0;

  [[nodiscard]] virtual bool has_seen_all() const = 0;
  // The work so far, as Solver::work() counts it.
  [[nodiscard]] virtual std::uint64_t work() const = 0;

  // Appends the clause by which the order implied this literal.
  virtual void explain(Literal implied, std::vector<Literal>& clause, const Marks& marks) = 0;

  // Forgets the literals above `level`, which are still on the trail.
  virtual void backtrack(std::uint32_t level) = 0;
};

// Makes the decisions.
class Brancher {
 public:
  Brancher() = default;
  Brancher(const Brancher&) = delete;
  Brancher& operator=(const Brancher&) = delete;
  virtual ~Brancher() = default;

  // An open literal, or nothing if the network is solved.
  virtual std::optional<Literal> decide() = 0;
  // The base relation of an edge in the solution.
  [[nodiscard]] virtual BaseRelation solved_relation(std::uint32_t edge) const = 0;

  // Called before each search, whose assumptions may differ from the last one's.
  virtual void begin_search() {}
  virtual void note_conflict(std::span<const Atom> /*involved*/) {}
  // The literals from `position` on are about to be undone.
  virtual void backtrack(std::size_t /*position*/) {}
};

}  // namespace qcn::learning
