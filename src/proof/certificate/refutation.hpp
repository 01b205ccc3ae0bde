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

// The clauses that an engine derives, in memory, the last of them empty. Or, from an engine that works by
// closure, its cases.
class Refutation {
 public:
  // In the vertices of the graph that the engine was given.
  std::function<Atom(Literal atom)> meaning;
  std::vector<CaseStep> cases;

  // From now on each vertex stands for vertices[vertex].
  void rename(std::vector<Vertex> vertices);

  // A clause that needs no others. It follows from the constraints on one pair, or negates the arcs of a
  // cycle in their order, or is an entry of the composition table: the two negated atoms of its path,
  // then the results.
  StepId add_lemma(std::span<const Literal> literals);

  // Once its literals are taken as false, each hint in turn is unit, and the last one false.
  StepId add_resolvent(std::span<const Literal> literals, std::span<const StepId> hints);

  [[nodiscard]] StepId size() const { return static_cast<StepId>(steps_.size()); }
  [[nodiscard]] std::span<const Literal> literals(StepId step) const {
    return {literals_.data() + start_of(step).literals, literals_.data() + steps_[step].literals};
  }
  // Empty for a lemma.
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
