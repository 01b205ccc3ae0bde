#include "solving/order/earliest_slots.hpp"

#include <algorithm>

#include "base/graph/buckets.hpp"

namespace qcn::order {
namespace {

bool is_a_moment(Slot slot) { return slot % 2 == 1; }

// Works on the strongly connected components of the points, whose numbers rise along every precedence.
class SlotFinder {
 public:
  SlotFinder(const PointConstraints& constraints, const std::vector<Vertex>& component, const Stop& stop)
      : slots(constraints.point_count),
        stop_(&stop),
        reached_in_(constraints.point_count),
        leaving_(constraints.point_count, [&](auto add) {
          for (const auto [earlier, later, strict] : constraints.precedences)
            add(component[earlier], {component[earlier], component[later], strict});
        }) {}

  std::vector<Slot> slots;

  void propagate() {
    for (const auto [earlier, later, strict] : leaving_.items())
      slots[later] =
          std::max(slots[later], slots[earlier] + (strict && is_a_moment(slots[earlier]) ? 1U : 0U));
  }

  // The two must differ. So whatever lies at or after both cannot be at their moment, or they would both be
  // there.
  void keep_apart(Vertex first, Vertex second) {
    if (slots[first] != slots[second] || !is_a_moment(slots[first])) return;
    reach_from(first, ++search_);
    ++search_;
    for (const Vertex common : reach_from(second, search_ - 1)) ++slots[common];
  }

 private:
  // Marks the components from `start` on that can still be at its moment. Gives those of them that the search
  // numbered `earlier` has marked.
  std::vector<Vertex> reach_from(Vertex start, std::uint64_t earlier) {
    std::vector<Vertex> common;
    for (std::vector<Vertex> pending{start}; !pending.empty();) {
      stop_->check_sometimes(++steps_);
      const Vertex next = pending.back();
      pending.pop_back();
      if (reached_in_[next] == search_ || slots[next] != slots[start]) continue;
      if (std::exchange(reached_in_[next], search_) == earlier) common.push_back(next);
      for (const Precedence& each : leaving_[next]) pending.push_back(each.later);
    }
    return common;
  }

  const Stop* stop_;
  std::vector<std::uint64_t> reached_in_;
  Buckets<Precedence> leaving_;
  std::uint64_t search_ = 0;
  std::uint64_t steps_ = 0;
};

}  // namespace

std::vector<Slot> earliest_slots(const PointConstraints& constraints, const std::vector<Slot>& slots,
                                 const Stop& stop) {
  const std::vector<Vertex> component = number_components(constraints, stop);
  SlotFinder finder(constraints, component, stop);
  for (Vertex point = 0; point < slots.size(); ++point)
    finder.slots[component[point]] = std::max(finder.slots[component[point]], slots[point]);
  finder.propagate();
  for (const auto [first, second] : constraints.unequal)
    finder.keep_apart(component[first], component[second]);
  std::vector<Slot> earliest;
  for (const Vertex each : component) earliest.push_back(finder.slots[each]);
  return earliest;
}

}  // namespace qcn::order
