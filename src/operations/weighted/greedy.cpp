#include "operations/weighted/greedy.hpp"

#include <cmath>

#include "base/utility/random.hpp"
#include "base/utility/sorted_set.hpp"

namespace qcn::weighted {

Greedy::Greedy(const GuardIndex& guards, std::span<const Weight> weights,
               std::unique_ptr<GrowingNetwork> network)
    : guards_(&guards),
      weights_(weights),
      network_(std::move(network)),
      labels_(guards.problem().edge_count(), NarrowRelation(guards.problem().calculus().universal())) {}

// An edge that is a choice stands in the order only once, ranked by the highest value among its guards.
std::vector<Member> Greedy::in_order(Values values) const {
  // Ties fall at random: in the order of a file, each link of a long chain could push all the earlier ones.
  using Key = std::tuple<long, double, std::uint32_t, Member>;
  Random random(weights_.size());
  std::vector<Key> keys;
  const auto note = [&](Member member, double value, double weight) {
    keys.emplace_back(std::lround(1000 * value), -weight, static_cast<std::uint32_t>(random.next()), member);
  };
  for (Member member = 0; member < weights_.size(); ++member) {
    const std::span<const std::uint32_t> own = guards_->of_member(member);
    if (own.empty()) continue;
    const std::uint32_t edge = guards_->problem().guards()[own[0]].edge;
    if (!guards_->is_choice(edge)) {
      note(member, values[member], static_cast<double>(weights_[member]));
    } else if (own[0] == guards_->on_edge(edge)[0]) {
      double most = 0;
      Weight total = 0;
      for (const std::uint32_t guard : guards_->on_edge(edge)) {
        most = std::max(most, values[guards_->member(guard)]);
        total += weights_[guards_->member(guard)];
      }
      note(member, 1 - most, static_cast<double>(total));
    }
  }
  std::ranges::sort(keys);
  std::vector<Member> order;
  for (const Key& key : keys) order.push_back(std::get<3>(key));
  return order;
}

void Greedy::undo(std::size_t count) {
  network_->undo(static_cast<std::uint32_t>(count));
  for (; additions_.size() > count; additions_.pop_back())
    labels_[additions_.back().edge] = additions_.back().before;
}

bool Greedy::narrow(std::uint32_t edge, NarrowRelation label, Member member) {
  const NarrowRelation before = labels_[edge];
  if (before.within(label)) return true;
  if (!before.intersects(label)) return false;
  parts_.clear();
  network_->split(label, parts_);
  const bool is_whole = parts_.size() == 1;
  for (const NarrowRelation part : parts_) {
    if (!part.intersects(before)) continue;
    additions_.push_back({edge, before, member});
    labels_[edge] &= part;
    if (network_->add(edge, part)) {
      is_exact_ = is_exact_ && is_whole;
      return true;
    }
    if (is_exact_ && is_whole && conflict_room_ > 0) {
      Members conflict;
      for (const std::uint32_t addition : network_->conflict())
        conflict.push_back(additions_[addition].member);
      conflict_room_ -= std::min(conflict_room_, conflict.size());
      std::erase(conflict, fixed);
      if (!conflict.empty()) rounding_.conflicts.push_back(sorted_set(std::move(conflict)));
    }
    undo(additions_.size() - 1);
  }
  return false;
}

void Greedy::take(Member member) {
  const std::size_t count = additions_.size();
  for (const std::uint32_t guard : guards_->of_member(member)) {
    if (narrow(guards_->problem().guards()[guard].edge, guards_->label(guard), member)) continue;
    undo(count);
    rounding_.dropped.push_back(member);
    rounding_.is_minimal = rounding_.is_minimal && is_exact_;
    return;
  }
}

bool Greedy::choose(std::uint32_t edge, Values values) {
  is_exact_ = false;
  std::vector<std::uint32_t> guards(guards_->on_edge(edge).begin(), guards_->on_edge(edge).end());
  std::ranges::sort(guards, {}, [&](std::uint32_t guard) {
    return std::tuple(-values[guards_->member(guard)], weights_[guards_->member(guard)], guard);
  });
  const auto chosen = std::ranges::find_if(
      guards, [&](std::uint32_t guard) { return narrow(edge, guards_->alternative(guard), fixed); });
  if (chosen == guards.end()) return false;
  rounding_.dropped.push_back(guards_->member(*chosen));
  return true;
}

std::optional<Rounding> Greedy::round(Values values, bool wants_conflicts) {
  undo(0);
  rounding_ = {};
  is_exact_ = true;
  conflict_room_ = 0;
  const auto edge_count = static_cast<std::uint32_t>(labels_.size());
  for (std::uint32_t edge = 0; edge < edge_count; ++edge) {
    if (!guards_->is_choice(edge) && !narrow(edge, guards_->fixed(edge), fixed)) return std::nullopt;
  }
  conflict_room_ = wants_conflicts ? 20 * weights_.size() : 0;
  for (const Member member : in_order(values)) {
    const std::uint32_t edge = guards_->problem().guards()[guards_->of_member(member)[0]].edge;
    if (!guards_->is_choice(edge)) {
      take(member);
    } else if (!choose(edge, values)) {
      return std::nullopt;
    }
  }
  std::ranges::sort(rounding_.dropped);
  return std::move(rounding_);
}

}  // namespace qcn::weighted
