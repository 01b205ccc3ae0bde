#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "base/graph/buckets.hpp"
#include "solving/differences/overload_finder.hpp"

namespace qcn::differences {
namespace {

// The point that most others are likely to be measured from.
Point reference_of(const System& system) {
  if (system.source || system.anchor) return system.source.value_or(system.anchor.value_or(0));
  std::vector<std::uint32_t> degrees(system.point_count);
  for (const Arc& arc : system.arcs) {
    ++degrees[arc.from];
    ++degrees[arc.to];
  }
  return static_cast<Point>(std::ranges::max_element(degrees) - degrees.begin());
}

// A point's head is the heaviest path to it from the reference, and its tail the heaviest path back.
template <class Weight>
class PathTheory final : public Theory {
 public:
  explicit PathTheory(const TheoryJob& job)
      : arcs_(&job.encoding->arcs),
        assignment_(job.assignment),
        size_(job.encoding->point_count),
        reference_(reference_of(*job.system)),
        leaving_(size_),
        entering_(size_),
        solution_(leaving_, {job.times->begin(), job.times->end()}),
        heads_(leaving_, at_the_reference()),
        tails_(entering_, at_the_reference()),
        undecided_{undecided(*job.encoding, true), undecided(*job.encoding, false)},
        causes_(job.encoding->atom_count),
        overloads_(job, reference_, heads_, tails_) {
    for (ArcId id = 0; id < arcs_->size(); ++id) {
      if ((*arcs_)[id].enabler == Encoding::truth) link(id);
    }
    if (!keeps_bounds()) return;
    heads_.spread_from(reference_);
    tails_.spread_from(reference_);
    heads_are_a_solution_ = std::ranges::all_of(heads_.all(), is_reachable<Weight>);
    rule_out_since(1, 1);
  }

  bool add(ArcId id, std::vector<ArcId>& cycle) override {
    const Point from = (*arcs_)[id].arc.from;
    const Point to = (*arcs_)[id].arc.to;
    const Weight weight = weight_of(id);
    if (heads_[from] + weight + tails_[to] > 0) {
      close_cycle({id, tails_[to]}, cycle);
      return false;
    }
    link(id);
    const std::size_t head_rises = heads_.rise_count();
    const std::size_t tail_rises = tails_.rise_count();
    RisingTimes<Weight>& solution = heads_are_a_solution_ ? heads_ : solution_;
    if (!solution.add(from, {weight, to, id})) {
      cycle.clear();
      solution.append_cycle(from, cycle);
      std::ranges::reverse(cycle);
      return false;
    }
    if (!keeps_bounds()) return true;
    if (!heads_are_a_solution_) heads_.add(from, {weight, to, id});
    tails_.add(to, {weight, from, id});
    rule_out_since(head_rises, tail_rises);
    overloads_.earn(1 + heads_.rise_count() - head_rises + tails_.rise_count() - tail_rises);
    return true;
  }

  void explain(Atom atom, std::vector<ArcId>& cycle) override { close_cycle(causes_[atom], cycle); }
  void open_level() override {
    levels_.push_back({linked_.size(), solution_.rise_count(), heads_.rise_count(), tails_.rise_count()});
  }

  void backtrack(std::uint32_t level) override {
    for (; linked_.size() > levels_[level].links; linked_.pop_back()) {
      leaving_[linked_.back().first].pop_back();
      entering_[linked_.back().second].pop_back();
    }
    solution_.take_back(levels_[level].solution_rises);
    heads_.take_back(levels_[level].head_rises);
    tails_.take_back(levels_[level].tail_rises);
    levels_.resize(level);
  }

  [[nodiscard]] Times times() const override { return {solution().all().begin(), solution().all().end()}; }

  [[nodiscard]] double room_for(ArcId id) const override {
    const Arc& arc = (*arcs_)[id].arc;
    const Weight cycle = heads_[arc.from] + weight_of(id) + tails_[arc.to];
    return static_cast<double>(
        is_reachable(cycle) ? -cycle : solution()[arc.to] - solution()[arc.from] - weight_of(id));
  }

  bool measure_windows(std::vector<float>& windows) const override {
    windows.resize(size_);
    for (Point point = 0; point < size_; ++point) {
      if (!is_reachable(heads_[point] + tails_[point])) return false;
      windows[point] = -static_cast<float>(heads_[point] + tails_[point]);
    }
    return true;
  }

  void begin_question() override {
    if (keeps_bounds()) overloads_.begin_question();
  }
  const Overload* find_overload(bool is_thorough) override { return overloads_.find(is_thorough); }

 private:
  struct Undecided {
    Weight weight;
    Point point;
    Literal enabler;
    ArcId arc;
  };
  // An arc that was ruled out, with the tail that its head point then had.
  struct Cause {
    ArcId arc;
    Weight tail;
  };
  struct Level {
    std::size_t links;
    std::size_t solution_rises;
    std::size_t head_rises;
    std::size_t tail_rises;
  };

  // In a large network, one arc can move so many bounds that they cost more than they save.
  [[nodiscard]] bool keeps_bounds() const { return size_ <= 20'000; }
  [[nodiscard]] Weight weight_of(ArcId id) const { return static_cast<Weight>((*arcs_)[id].arc.weight); }
  [[nodiscard]] const RisingTimes<Weight>& solution() const {
    return heads_are_a_solution_ ? heads_ : solution_;
  }

  [[nodiscard]] std::vector<Weight> at_the_reference() const {
    std::vector<Weight> times(size_, unreachable<Weight>);
    times[reference_] = 0;
    return times;
  }

  [[nodiscard]] Buckets<Undecided> undecided(const Encoding& encoding, bool by_tail) const {
    return {size_, [&](auto add) {
              for (ArcId id = encoding.first_decided_arc; id < arcs_->size(); ++id) {
                const Arc& arc = (*arcs_)[id].arc;
                add(by_tail ? arc.from : arc.to,
                    {weight_of(id), by_tail ? arc.to : arc.from, (*arcs_)[id].enabler, id});
              }
            }};
  }

  void link(ArcId id) {
    const Arc& arc = (*arcs_)[id].arc;
    leaving_[arc.from].push_back({weight_of(id), arc.to, id});
    entering_[arc.to].push_back({weight_of(id), arc.from, id});
    linked_.emplace_back(arc.from, arc.to);
  }

  void rule_out_since(std::size_t head_rises, std::size_t tail_rises) {
    const auto rule_out = [&](const Undecided& each, Weight head, Weight tail) {
      if (head + each.weight + tail <= 0 || !assignment_->is_open(each.enabler)) return;
      assignment_->assign(~each.enabler, learning::Reason::order);
      causes_[each.enabler.atom()] = {each.arc, tail};
    };
    heads_.for_each_risen(head_rises, [&](Point point) {
      for (const Undecided& each : undecided_[0][point]) rule_out(each, heads_[point], tails_[each.point]);
    });
    tails_.for_each_risen(tail_rises, [&](Point point) {
      for (const Undecided& each : undecided_[1][point]) rule_out(each, heads_[each.point], tails_[point]);
    });
  }

  void close_cycle(const Cause& cause, std::vector<ArcId>& cycle) const {
    const Arc& arc = (*arcs_)[cause.arc].arc;
    const Weight needed = 1 - weight_of(cause.arc);
    cycle.assign(1, cause.arc);
    const Weight head = heads_.append_path(arc.from, needed - cause.tail, cycle);
    std::ranges::reverse(cycle);
    tails_.append_path(arc.to, needed - head, cycle);
  }

  const std::vector<GuardedArc>* arcs_;
  learning::Assignment* assignment_;
  Point size_;
  Point reference_;
  Links<Weight> leaving_;
  Links<Weight> entering_;
  std::vector<std::pair<Point, Point>> linked_;
  RisingTimes<Weight> solution_;  // unused if every point has a head
  RisingTimes<Weight> heads_;
  RisingTimes<Weight> tails_;
  bool heads_are_a_solution_ = false;
  std::array<Buckets<Undecided>, 2>
      undecided_;              // by the point that they leave, and by the one that they enter
  std::vector<Cause> causes_;  // by atom
  std::vector<Level> levels_;
  OverloadFinder<Weight> overloads_;
};

}  // namespace

template <class Weight>
std::unique_ptr<Theory> make_path_theory(const TheoryJob& job) {
  return std::make_unique<PathTheory<Weight>>(job);
}
template std::unique_ptr<Theory> make_path_theory<std::int64_t>(const TheoryJob&);
template std::unique_ptr<Theory> make_path_theory<Exact>(const TheoryJob&);

}  // namespace qcn::differences
