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
    close,   // a label is empty, so the newest case cannot hold
    cut      // stands for the steps of the next subproblem that the search has cut off
  };

  CaseStep() = default;
  explicit CaseStep(Kind kind, Edge on = {}, std::uint32_t detail = 0)
      : edge(on), code_(detail << kind_bits | static_cast<std::uint32_t>(kind)) {}

  Edge edge{};

  [[nodiscard]] Kind kind() const { return static_cast<Kind>(code_ & ((1U << kind_bits) - 1)); }
  [[nodiscard]] Vertex via() const { return code_ >> kind_bits; }
  [[nodiscard]] NarrowRelation part() const {
    return NarrowRelation(static_cast<std::uint16_t>(code_ >> kind_bits));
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

  std::uint32_t code_ = 0;
};

}  // namespace qcn::certificate
