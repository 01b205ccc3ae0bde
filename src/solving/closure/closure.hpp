#pragma once

#include <cstdint>
#include <ranges>
#include <span>
#include <utility>

#include "base/errors/assert.hpp"
#include "base/errors/stop.hpp"
#include "base/graph/adjacency_bits.hpp"
#include "solving/closure/agenda.hpp"

namespace qcn {

struct Failure {
  Edge emptied;
  Edge propagated;

  // The middle vertex of the composition that emptied the label.
  [[nodiscard]] Vertex via() const { return propagated.from ^ propagated.to ^ emptied.from; }
};

// Incremental ◇G-consistency: C(i,k) ⊆ C(i,j) ⋄ C(j,k) on every triangle of the graph.
// A Kernel stores the labels and supplies the revision loop.
// All kernels make the same changes in the same order.
template <class Kernel>
class Closure {
 public:
  using Label = typename Kernel::Label;
  using Mark = typename Agenda<Label>::Mark;

  // Every edge starts with the universal label, as in a new kernel.
  Closure(Kernel kernel, const CalculusData& calculus, const Graph& graph, Stop stop)
      : kernel_(std::move(kernel)), adjacency_(graph), stop_(std::move(stop)) {
    const Label universal(calculus.universal());
    const unsigned rank = kernel_.facts(universal).rank;
    if (rank == LabelRanks::idle) return;
    agenda_.make_room(graph.edges.size());
    for (const Edge& edge : graph.edges) agenda_.push(edge, universal, universal, rank, cause::given);
  }

  [[nodiscard]] Label label(Edge edge) const { return kernel_.get(edge); }
  [[nodiscard]] const AdjacencyBits& adjacency() const { return adjacency_; }
  [[nodiscard]] const Stop& stop() const { return stop_; }
  // Counts work, in units of one revision, and checks the Stop once enough has been done.
  [[gnu::always_inline]] void spend(std::int64_t work) {
    work_until_check_ -= work;
    if (work_until_check_ > 0) [[likely]]
      return;
    work_until_check_ = work_between_checks;
    stop_.check();
  }
  void check_stop() const { stop_.check(); }

  // `subset` is a non-empty part of the edge's label. It takes effect on other edges at propagate().
  void restrict(Edge edge, const Label& subset, Vertex why = cause::given) {
    QCN_ASSERT(!subset.empty() && subset.within(label(edge)));
    agenda_.make_room(1);
    if (subset == label(edge)) return;
    const LabelFacts<Label> facts = kernel_.facts(subset);
    agenda_.push(edge, label(edge), subset, facts.rank, why);
    kernel_.set(edge, subset, facts.converse);
  }

  // False if a label would become empty; failure() then says where, and only undo() may follow.
  [[nodiscard]] bool propagate() { return Kernel::propagate(*this); }
  // Like propagate(), but only from changes whose rank is below `rank`. The network is left unclosed, so only
  // undo() may follow.
  [[nodiscard]] bool propagate_below(unsigned rank) {
    agenda_.set_idle_rank(rank);
    const bool holds = propagate();
    agenda_.set_idle_rank(followed_ranks_);
    return holds;
  }
  // From now on propagate() too follows only changes whose rank is below this, and so closes the network only
  // roughly.
  void follow_only_below(unsigned rank) { agenda_.set_idle_rank(followed_ranks_ = rank); }
  // Closes the network wholly, whatever was passed over. `graph` is the one that this was made with.
  [[nodiscard]] bool propagate_all(const Graph& graph) {
    agenda_.truncate(agenda_.mark());
    agenda_.make_room(graph.edges.size());
    for (const Edge edge : graph.edges) {
      const Label now = label(edge);
      if (const unsigned rank = kernel_.facts(now).rank; rank >= followed_ranks_ && rank != LabelRanks::idle)
        agenda_.push(edge, now, now, rank, edge.from);
    }
    return propagate_below(LabelRanks::idle);
  }
  [[nodiscard]] const Failure& failure() const { return failure_; }

  // Take a mark only when the network is closed.
  [[nodiscard]] Mark mark() const {
    QCN_ASSERT(!agenda_.has_waiting());
    return agenda_.mark();
  }
  // Like mark(), but the network need not be closed. It lets undo() forget all that follows.
  [[nodiscard]] Mark position() const { return agenda_.mark(); }
  [[nodiscard]] std::span<const Change<Label>> changes_since(Mark mark) const { return agenda_.since(mark); }

  void undo(Mark mark) {
    undo(mark, [](const Change<Label>& /*change*/) {});
  }

  // Calls visit(change) just after taking each change back.
  template <class Visit>
  void undo(Mark mark, Visit visit) {
    QCN_ASSERT(mark <= agenda_.mark());
    for (const Change<Label>& change : agenda_.since(mark) | std::views::reverse) {
      kernel_.set(change.edge(), change.before, kernel_.facts(change.before).converse);
      visit(change);
    }
    agenda_.truncate(mark);
  }

  [[nodiscard]] std::uint64_t revisions() const { return revisions_; }

  // The work so far, as Solver::work() counts it: in about nanoseconds.
  [[nodiscard]] std::uint64_t work() const {
    return revisions_ * (20 + Kernel::work_of_a_block * adjacency_.blocks());
  }

  // The remaining public functions are for the kernels' loops.

  [[nodiscard]] const Kernel& kernel() const { return kernel_; }

  // The next edge to revise, if any waits. A change that a later one has overtaken is passed over.
  [[gnu::always_inline]] bool take_waiting(Edge& edge, Label& current) {
    while (agenda_.has_waiting()) {
      const Change<Label> change = agenda_.pop();
      edge = change.edge();
      current = change.after;
      if (current != label(edge)) continue;
      ++revisions_;
      spend(1);
      return true;
    }
    return false;
  }

  // Narrows the edges from `row` to the vertices of `block` that `changed` marks, to tightened(lane).
  template <class Tightened>
  [[gnu::always_inline]] bool narrow_block(Edge propagated, Vertex row, std::size_t block,
                                           std::uint64_t changed, Tightened tightened) {
    agenda_.make_room(AdjacencyBits::block_size);
    const auto cells = kernel_.cells(row, block);
    const Vertex via = propagated.from ^ propagated.to ^ row;
    typename Agenda<Label>::Appender appender(agenda_);
    for (; changed != 0; changed &= changed - 1) {
      const auto lane = static_cast<unsigned>(std::countr_zero(changed));
      const Edge edge{row, static_cast<Vertex>(block * AdjacencyBits::block_size + lane)};
      const Label subset = tightened(lane);
      if (subset.empty()) [[unlikely]] {
        failure_ = {edge, propagated};
        return false;
      }
      QCN_ASSERT(subset != label(edge) && subset.within(label(edge)));  // so propagation ends
      const LabelFacts<Label> facts = kernel_.facts(subset);
      appender.push(edge, cells.get(lane), subset, facts.rank, via);
      cells.set(lane, subset, facts.converse);
    }
    return true;
  }

 private:
  static constexpr std::int64_t work_between_checks = 4096;

  Kernel kernel_;
  AdjacencyBits adjacency_;
  Agenda<Label> agenda_;
  Failure failure_{};
  unsigned followed_ranks_ = LabelRanks::idle;
  std::uint64_t revisions_ = 0;
  std::int64_t work_until_check_ = work_between_checks;
  Stop stop_;
};

}  // namespace qcn
