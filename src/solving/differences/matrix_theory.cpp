#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "base/graph/buckets.hpp"
#include "solving/differences/theory.hpp"

namespace qcn::differences {
namespace {

template <class Weight>
class MatrixTheory final : public Theory {
 public:
  explicit MatrixTheory(const TheoryJob& job)
      : arcs_(&job.encoding->arcs),
        assignment_(job.assignment),
        size_(job.encoding->point_count),
        weights_(std::size_t{size_} * size_, unreachable<Weight>),
        latest_(weights_.size()),
        rises_(1),
        closers_(weights_.size(),
                 [&](auto add) {
                   for (ArcId id = 0; id < arcs_->size(); ++id) {
                     const GuardedArc& each = (*arcs_)[id];
                     if (job.encoding->is_decided(each))
                       add(cell(each.arc.to, each.arc.from), {weight_of(id), each.enabler, id});
                   }
                 }),
        causes_(job.encoding->atom_count) {
    for (Point point = 0; point < size_; ++point) weights_[cell(point, point)] = 0;
    for (ArcId id = 0; id < arcs_->size(); ++id) {
      if ((*arcs_)[id].enabler == Encoding::truth) take_in(id);
    }
  }

  bool add(ArcId id, std::vector<ArcId>& cycle) override {
    const Arc& arc = (*arcs_)[id].arc;
    if (weights_[cell(arc.to, arc.from)] + weight_of(id) > 0) {
      close_cycle(id, cycle);
      return false;
    }
    take_in(id);
    return true;
  }

  void explain(Atom atom, std::vector<ArcId>& cycle) override { close_cycle(causes_[atom], cycle); }
  void open_level() override { level_starts_.push_back(rises_.size()); }

  void backtrack(std::uint32_t level) override {
    for (; rises_.size() > level_starts_[level]; rises_.pop_back()) {
      weights_[rises_.back().cell] = rises_.back().earlier;
      latest_[rises_.back().cell] = rises_.back().previous;
    }
    level_starts_.resize(level);
  }

  [[nodiscard]] Times times() const override {
    Times times(size_);
    for (std::size_t at = 0; at < weights_.size(); ++at)
      times[at % size_] = std::max<Exact>(times[at % size_], weights_[at]);
    return times;
  }

  [[nodiscard]] double room_for(ArcId id) const override {
    return -static_cast<double>(weights_[cell((*arcs_)[id].arc.to, (*arcs_)[id].arc.from)] + weight_of(id));
  }

 private:
  // An arc that a heavy enough path in one cell would close into a positive cycle.
  struct Closer {
    Weight weight;
    Literal enabler;
    ArcId arc;
  };
  struct Rise {
    Weight earlier;
    std::uint32_t cell;
    ArcId arc;
    std::uint32_t previous;  // rise of the same cell, or 0
  };

  [[nodiscard]] std::uint32_t cell(Point from, Point to) const { return from * size_ + to; }
  [[nodiscard]] Weight weight_of(ArcId id) const { return static_cast<Weight>((*arcs_)[id].arc.weight); }

  // A path can gain only if it gains both up to the arc's head and from its tail on.
  void take_in(ArcId id) {
    const Point from = (*arcs_)[id].arc.from;
    const Point to = (*arcs_)[id].arc.to;
    const Weight weight = weight_of(id);
    if (weights_[cell(from, to)] >= weight) return;
    targets_.clear();
    for (Point target = 0; target < size_; ++target) {
      const Weight onward = weight + weights_[cell(to, target)];
      if (onward > weights_[cell(from, target)] && is_reachable(onward))
        targets_.emplace_back(target, onward);
    }
    for (Point source = 0; source < size_; ++source) {
      const Weight before = weights_[cell(source, from)];
      if (before + weight <= weights_[cell(source, to)] || !is_reachable(before)) continue;
      for (const auto& [target, onward] : targets_) {
        if (before + onward > weights_[cell(source, target)])
          raise(cell(source, target), before + onward, id);
      }
    }
  }

  void raise(std::uint32_t at, Weight weight, ArcId id) {
    rises_.push_back({weights_[at], at, id, latest_[at]});
    weights_[at] = weight;
    latest_[at] = static_cast<std::uint32_t>(rises_.size() - 1);
    for (const Closer& closer : closers_[at]) {
      if (weight + closer.weight <= 0 || !assignment_->is_open(closer.enabler)) continue;
      assignment_->assign(~closer.enabler, learning::Reason::order);
      causes_[closer.enabler.atom()] = closer.arc;
    }
  }

  void close_cycle(ArcId id, std::vector<ArcId>& cycle) {
    cycle.assign(1, id);
    append_path((*arcs_)[id].arc.to, (*arcs_)[id].arc.from, 1 - weight_of(id), cycle);
  }

  // Appends the oldest path that weighs at least `needed`, since old arcs make the best reasons. Gives its
  // weight.
  Weight append_path(Point from, Point to, Weight needed, std::vector<ArcId>& path) const {
    std::uint32_t rise = latest_[cell(from, to)];
    while (rise != 0 && rises_[rise].earlier >= needed) rise = rises_[rise].previous;
    if (rise == 0) return 0;
    const ArcId id = rises_[rise].arc;
    const Arc& arc = (*arcs_)[id].arc;
    Weight onward = weights_[cell(arc.to, to)];
    for (std::uint32_t later = latest_[cell(arc.to, to)]; later > rise; later = rises_[later].previous)
      onward = rises_[later].earlier;
    const Weight so_far = append_path(from, arc.from, needed - weight_of(id) - onward, path) + weight_of(id);
    path.push_back(id);
    return so_far + append_path(arc.to, to, needed - so_far, path);
  }

  const std::vector<GuardedArc>* arcs_;
  learning::Assignment* assignment_;
  Point size_;
  std::vector<Weight> weights_;
  std::vector<std::uint32_t> latest_;  // rise of each cell
  std::vector<Rise> rises_;
  Buckets<Closer> closers_;
  std::vector<ArcId> causes_;  // by atom
  std::vector<std::size_t> level_starts_;
  std::vector<std::pair<Point, Weight>> targets_;
};

}  // namespace

template <class Weight>
std::unique_ptr<Theory> make_matrix_theory(const TheoryJob& job) {
  return std::make_unique<MatrixTheory<Weight>>(job);
}
template std::unique_ptr<Theory> make_matrix_theory<std::int64_t>(const TheoryJob&);
template std::unique_ptr<Theory> make_matrix_theory<Exact>(const TheoryJob&);

}  // namespace qcn::differences
