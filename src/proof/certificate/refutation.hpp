#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "base/graph/graph.hpp"
#include "proof/certificate/case_step.hpp"

namespace qcn::certificate {

// An atom's number from 1, negative if negated.
using Literal = int;
using StepId = std::uint32_t;

// For intervals and points: endpoint `first` of `from` ≤ endpoint `second` of `to`.
// Otherwise: the base relation `first` holds from `from` to `to`.
struct Atom {
  Vertex from;
  Vertex to;
  unsigned first;
  unsigned second = 0;
};

// The clauses that an engine derives, kept in memory, of which the last is empty. An engine that works by
// closure logs its cases instead.
class Refutation {
 public:
  // What each atom means. Both this and `cases` use the vertices of the graph that the engine was given.
  std::function<Atom(Literal atom)> meaning;
  std::vector<CaseStep> cases;

  // From now on each vertex stands for vertices[vertex].
  void rename(std::vector<Vertex> vertices);

  // Adds a clause that needs no others. Such a lemma follows from the constraints on one pair, or negates the
  // arcs of a cycle in their order, or is an entry of the composition table: the two negated atoms of its
  // path, then the results.
  StepId add_lemma(std::span<const Literal> literals);

  // Adds a clause that follows from the hints. Once its literals are taken as false, each hint in turn must
  // be unit, and the last one false.
  StepId add_resolvent(std::span<const Literal> literals, std::span<const StepId> hints);

  [[nodiscard]] StepId size() const { return static_cast<StepId>(steps_.size()); }
  [[nodiscard]] std::span<const Literal> literals(StepId step) const {
    return {literals_.data() + start_of(step).literals, literals_.data() + steps_[step].literals};
  }
  // A lemma has no hints.
  [[nodiscard]] std::span<const StepId> hints(StepId step) const {
    return {hints_.data() + start_of(step).hints, hints_.data() + steps_[step].hints};
  }

 private:
  struct Offsets {
    std::size_t literals = 0;
    std::size_t hints = 0;
  };

  [[nodiscard]] Offsets start_of(StepId step) const { return step == 0 ? Offsets() : steps_[step - 1]; }

  std::vector<Offsets> steps_;  // where each ends
  std::vector<Literal> literals_;
  std::vector<StepId> hints_;
  std::vector<StepId> recent_lemmas_;  // by hash
};

}  // namespace qcn::certificate
