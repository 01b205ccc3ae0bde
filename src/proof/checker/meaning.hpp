#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "model/calculus/calculus.hpp"

namespace qcn::checker {

// A start and an end. They are equal for a point.
using Span = std::array<std::int64_t, 2>;

// What the relations of intervals and of points mean, worked out from endpoints and not from any table.
class Meaning {
 public:
  // For a calculus without endpoints, the object stays empty. Otherwise this throws a Rejection unless the
  // calculus has exactly one relation for each order of endpoints.
  explicit Meaning(const CalculusData& calculus);

  [[nodiscard]] bool is_proper(Span span) const {
    return are_points_ ? span[0] == span[1] : span[0] < span[1];
  }
  [[nodiscard]] BaseRelation relation(Span a, Span b) const;

  // One pair of spans for each way in which their endpoints can be ordered.
  [[nodiscard]] const std::vector<std::array<Span, 2>>& arrangements() const { return arrangements_; }

 private:
  bool are_points_;
  std::array<BaseRelation, 13> bases_{};
  std::vector<std::array<Span, 2>> arrangements_;
};

}  // namespace qcn::checker
