#pragma once

#include <cstdint>

#include "base/graph/graph.hpp"
#include "model/calculus/relation.hpp"

namespace qcn::certificate {

// One step of a refutation by cases, which works on labels as closure does. A long search logs many millions,
// so it is packed.
class CaseStep {
 public:
  enum class Kind {
    given,   // the edge's label is at most what the network says
    narrow,  // the label is at most the composition of those by way of via()
    open,    // from here on, suppose that the label is within part()
    widen,   // that part also has the relations of this step's part()
    close,   // a label is empty, so the newest case cannot hold
    cut      // stands for the steps of the next subproblem that the search has cut off
  };

  CaseStep() = default;
  explicit CaseStep(Kind kind, Edge on = {}, std::uint32_t detail = 0)
      : edge(on), code_(detail << kind_bits | static_cast<std::uint32_t>(kind)) {}

  // The steps that open a case. Each holds 16 base relations of the part.
  static std::vector<CaseStep> opening(Edge on, const Relation& part) {
    std::vector<CaseStep> steps;
    for (const BaseRelation base : part) {
      const std::uint32_t piece = base / piece_bits;
      if (steps.empty() || steps.back().via() >> piece_bits != piece)
        steps.emplace_back(steps.empty() ? Kind::open : Kind::widen, on, piece << piece_bits);
      steps.back().code_ |= 1U << (base % piece_bits + kind_bits);
    }
    return steps;
  }

  Edge edge{};

  [[nodiscard]] Kind kind() const { return static_cast<Kind>(code_ & ((1U << kind_bits) - 1)); }
  [[nodiscard]] Vertex via() const { return code_ >> kind_bits; }
  [[nodiscard]] Relation part() const {
    Relation relations;
    for (const BaseRelation base : NarrowRelation(static_cast<std::uint16_t>(via())))
      relations.insert((via() >> piece_bits) * piece_bits + base);
    return relations;
  }

  // The same step, with each vertex replaced by rename(vertex).
  template <class Rename>
  [[nodiscard]] CaseStep renamed(Rename rename) const {
    if (kind() == Kind::close || kind() == Kind::cut) return *this;
    return CaseStep(kind(), {rename(edge.from), rename(edge.to)},
                    kind() == Kind::narrow ? rename(via()) : via());
  }

 private:
  static constexpr unsigned kind_bits = 3;
  static constexpr unsigned piece_bits = NarrowRelation::capacity;

  std::uint32_t code_ = 0;
};

}  // namespace qcn::certificate
