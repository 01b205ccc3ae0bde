#include "solving/order/implied_arcs.hpp"

#include "model/calculus/endpoints.hpp"

namespace qcn::order {

ImpliedArcs::ImpliedArcs(const std::vector<OwnedArc>& arcs, std::uint32_t owner_count,
                         std::vector<Extent> timeline, const Stop& stop)
    : timeline_(std::move(timeline)),
      stop_(&stop),
      leaving_(2 * timeline_.size(),
               [&](auto add) {
                 for (const OwnedArc& each : arcs) add(each.arc.from, each);
               }),
      is_on_(owner_count, true),
      reached_(2 * timeline_.size()) {}

std::int32_t ImpliedArcs::place(Point point) const { return endpoint(timeline_[point / 2], point % 2); }

bool ImpliedArcs::follows(Arc arc) {
  const std::uint64_t loosely = 2 * ++searches_;
  const std::uint64_t strictly = loosely + 1;
  reached_[arc.from] = arc.strict ? loosely : strictly;
  std::vector<Point> queue{arc.from};
  for (std::size_t next = 0; next < queue.size() && reached_[arc.to] != strictly; ++next) {
    for (const auto& [step, owner] : leaving_[queue[next]]) {
      stop_->check_sometimes(++steps_);
      const std::uint64_t how = step.strict ? strictly : reached_[step.from];
      if ((owner != always && !is_on_[owner]) || place(step.to) > place(arc.to) || reached_[step.to] >= how)
        continue;
      reached_[step.to] = how;
      queue.push_back(step.to);
    }
  }
  return reached_[arc.to] == strictly;
}

}  // namespace qcn::order
