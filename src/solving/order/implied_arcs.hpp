#pragma once

#include <span>

#include "base/errors/stop.hpp"
#include "base/graph/buckets.hpp"
#include "qcn/answer.hpp"
#include "solving/order/literal.hpp"

namespace qcn::order {

// Tells which arcs of a consistent order follow from the others, by paths. A timeline that satisfies them all
// keeps each search between the two ends of its arc.
class ImpliedArcs {
 public:
  static constexpr std::uint32_t always = ~0U;

  struct OwnedArc {
    Arc arc;
    std::uint32_t owner;  // a number below `owner_count`, or `always`
  };

  // `timeline` is by vertex. The Stop must outlive this.
  ImpliedArcs(const std::vector<OwnedArc>& arcs, std::uint32_t owner_count, std::vector<Extent> timeline,
              const Stop& stop);

  // Every owner starts switched on.
  void switch_owner(std::uint32_t owner, bool is_on) { is_on_[owner] = is_on; }
  // Does the arc follow from the arcs that are switched on?
  bool follows(Arc arc);

 private:
  [[nodiscard]] std::int32_t place(Point point) const;

  std::vector<Extent> timeline_;
  const Stop* stop_;
  Buckets<OwnedArc> leaving_;
  std::vector<bool> is_on_;
  std::vector<std::uint64_t> reached_;  // by point: twice the last search that reached it, plus 1 if strictly
  std::uint64_t searches_ = 0;
  std::uint64_t steps_ = 0;
};

}  // namespace qcn::order
