#include "operations/weighted/cycle_finder.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "base/utility/sorted_set.hpp"

namespace qcn::weighted {
namespace {

std::vector<Comparison> comparisons_on_cycles(const GuardIndex& guards, const Stop& stop) {
  std::vector<Comparison> comparisons = comparisons_of(guards);
  const std::vector<Vertex> ranks =
      component_ranks(comparisons, guards.problem().pairs().graph.vertex_count, stop);
  std::erase_if(comparisons, [&](const Comparison& each) { return ranks[each.from] != ranks[each.to]; });
  return comparisons;
}

Buckets<Vertex> neighbours_by(const std::vector<Comparison>& comparisons, const Graph& graph) {
  std::vector<bool> is_used(graph.edges.size());
  for (const Comparison& each : comparisons) {
    if (each.edge != Comparison::no_edge) is_used[each.edge] = true;
  }
  return {graph.vertex_count, [&](auto add) {
            for (std::size_t edge = 0; edge < graph.edges.size(); ++edge) {
              if (!is_used[edge]) continue;
              add(graph.edges[edge].from, graph.edges[edge].to);
              add(graph.edges[edge].to, graph.edges[edge].from);
            }
          }};
}

}  // namespace

CycleFinder::CycleFinder(const GuardIndex& guards, const Stop& stop)
    : guards_(&guards),
      stop_(&stop),
      comparisons_(comparisons_on_cycles(guards, stop)),
      neighbours_(neighbours_by(comparisons_, guards.problem().pairs().graph)),
      arcs_(std::size_t{2} * guards.problem().pairs().graph.vertex_count),
      denials_(arcs_.size()),
      reached_(arcs_.size()),
      ball_of_(arcs_.size() / 2) {}

void CycleFinder::measure(Values values, float hop_length) {
  for (std::size_t point = 0; point < arcs_.size(); ++point) {
    arcs_[point].clear();
    denials_[point].clear();
  }
  for (std::uint32_t index = 0; index < comparisons_.size(); ++index) {
    stop_->check_sometimes(index);
    const Comparison& each = comparisons_[index];
    const bool is_fixed = each.edge == Comparison::no_edge;
    const float length =
        is_fixed ? 0 : static_cast<float>(guards_->rule_out(each.edge, each.against, values)) + hop_length;
    if (length >= 1) continue;
    if (each.is_at_most) arcs_[each.from].push_back({length, each.to, index});
    if (each.is_denial) denials_[each.to].push_back({length, each.from, index});
  }
  for (std::vector<Step>& steps : arcs_) std::ranges::sort(steps, {}, &Step::length);
}

// The vertices within `radius` edges. False if a larger radius would add none.
bool CycleFinder::mark_ball(Vertex centre, unsigned radius) {
  ball_.assign(1, centre);
  ball_of_[centre] = ++balls_;
  std::size_t next = 0;
  for (; radius > 0 && next < ball_.size() && ball_.size() < ball_of_.size(); --radius) {
    for (const std::size_t end = ball_.size(); next < end; ++next) {
      work_ += neighbours_[ball_[next]].size();
      for (const Vertex other : neighbours_[ball_[next]]) {
        if (std::exchange(ball_of_[other], balls_) != balls_) ball_.push_back(other);
      }
    }
  }
  return next < ball_.size() && ball_.size() < ball_of_.size();
}

void CycleFinder::search_from(order::Point source, float limit, bool within_ball) {
  stop_->check_sometimes(64 * ++searches_);
  if (denials_[source].empty()) return;
  limit -= std::ranges::min(denials_[source], {}, &Step::length).length;
  reached_[source] = {0, 0, searches_};
  queue_.assign(1, {0, source});
  while (!queue_.empty()) {
    std::ranges::pop_heap(queue_, std::greater());
    const auto [distance, point] = queue_.back();
    queue_.pop_back();
    if (distance > reached_[point].distance) continue;
    work_ += 4 + arcs_[point].size();
    for (const Step& step : arcs_[point]) {
      const float further = distance + step.length;
      if (further >= limit) break;
      Reached& head = reached_[step.to];
      if (head.search == searches_ ? further >= head.distance
                                   : within_ball && ball_of_[step.to / 2] != balls_)
        continue;
      head = {further, step.comparison, searches_};
      queue_.emplace_back(further, step.to);
      std::ranges::push_heap(queue_, std::greater());
    }
  }
}

// The cycles that the last search closes.
void CycleFinder::collect(order::Point source, Values values, float limit, std::vector<Members>& conflicts) {
  for (const Step& denial : denials_[source]) {
    if (reached_[denial.to].search != searches_ || reached_[denial.to].distance + denial.length >= limit)
      continue;
    Members conflict;
    for (const Comparison* each = &comparisons_[denial.comparison];;
         each = &comparisons_[reached_[each->from].by]) {
      if (each->edge != Comparison::no_edge) guards_->rule_out(each->edge, each->against, values, &conflict);
      if (each->from == source) break;
    }
    work_ += 8 * conflict.size();
    conflicts.push_back(sorted_set(std::move(conflict)));
  }
}

std::vector<Members> CycleFinder::violated(Values values) {
  // Each hop adds a little length, since among cycles of equal value the short ones make the stronger rows.
  constexpr float hop_length = 0.002F;
  if (comparisons_.empty()) return {};
  measure(values, hop_length);
  const std::uint64_t most_work = work_ + 5'000'000 + 100 * comparisons_.size();
  const auto vertex_count = static_cast<Vertex>(ball_of_.size());
  std::vector<Members> conflicts;
  bool can_grow = true;
  for (unsigned radius = 1; can_grow && conflicts.size() <= vertex_count / 32 && work_ < most_work;
       radius *= 2) {
    can_grow = false;
    for (Vertex count = 0; count < vertex_count && work_ < most_work; ++count) {
      const Vertex vertex = next_source_ = (next_source_ + 1) % vertex_count;
      if (denials_[std::size_t{2} * vertex].empty() && denials_[std::size_t{2} * vertex + 1].empty())
        continue;
      can_grow |= mark_ball(vertex, radius);
      for (const order::Point source : {2 * vertex, 2 * vertex + 1}) {
        search_from(source, 1, true);
        collect(source, values, 1, conflicts);
      }
    }
  }
  return conflicts;
}

bool CycleFinder::find_shortest(std::size_t most, std::optional<Members>& best) {
  // The scale is a power of two, so that the sums are exact.
  const std::size_t scale = std::bit_ceil(most + 1);
  const std::vector values(guards_->problem().member_count(), 1.0 / static_cast<double>(scale));
  measure(values, 0);
  const std::uint64_t most_work = work_ + 200'000'000 + 1000 * comparisons_.size();
  for (order::Point source = 0; source < arcs_.size(); ++source) {
    if (work_ > most_work) return false;
    const float limit = static_cast<float>(best ? best->size() : most + 1) / static_cast<float>(scale);
    std::vector<Members> conflicts;
    search_from(source, limit, false);
    collect(source, values, limit, conflicts);
    if (!conflicts.empty()) best = std::ranges::min(conflicts, {}, &Members::size);
  }
  return true;
}

}  // namespace qcn::weighted
