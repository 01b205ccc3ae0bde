#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "base/graph/adjacency_bits.hpp"
#include "solving/closure/label_tables.hpp"

namespace qcn {

// Why a label changed: the middle vertex of a composition, or one of these.
namespace cause {
constexpr Vertex given = ~0U;
constexpr Vertex opened_case = ~1U;
constexpr Vertex closed_case = ~2U;
}  // namespace cause

template <class Label>
struct Change {
  std::uint16_t from = 0;
  std::uint16_t to = 0;

  Vertex cause = cause::given;
  Label before;
  Label after;
  std::uint32_t next_waiting = 0;

  [[nodiscard]] Edge edge() const { return {from, to}; }
};

// The trail of label changes, which doubles as the queue of edges to revise: the changes that still wait are
// linked into one stack for each rank.
template <class Label>
class Agenda {
 public:
  using Mark = std::uint32_t;

  // Call this before push(), which checks no bounds so that the hot loop stays quick.
  void make_room(std::size_t count) {
    if (size_ + count > changes_.size()) [[unlikely]]
      changes_.resize(2 * (size_ + count));
  }

  // Pushes a run of changes, and meanwhile keeps the agenda's state in registers.
  class Appender {
   public:
    [[gnu::always_inline]] explicit Appender(Agenda& agenda)
        : agenda_(&agenda),
          changes_(agenda.changes_.data()),
          size_(agenda.size_),
          waiting_ranks_(agenda.waiting_ranks_) {}
    Appender(const Appender&) = delete;
    Appender& operator=(const Appender&) = delete;
    [[gnu::always_inline]] ~Appender() {
      agenda_->size_ = size_;
      agenda_->waiting_ranks_ = waiting_ranks_;
    }

    [[gnu::always_inline]] void push(Edge edge, const Label& before, const Label& after, unsigned rank,
                                     Vertex why) {
      changes_[size_] = {static_cast<std::uint16_t>(edge.from),
                         static_cast<std::uint16_t>(edge.to),
                         why,
                         before,
                         after,
                         agenda_->tops_[rank]};
      agenda_->tops_[rank] = static_cast<Mark>(size_++);
      waiting_ranks_ |= std::uint64_t{1} << rank;
    }

   private:
    Agenda* agenda_;
    Change<Label>* changes_;
    std::size_t size_;
    std::uint64_t waiting_ranks_;
  };

  void push(Edge edge, const Label& before, const Label& after, unsigned rank, Vertex why) {
    Appender(*this).push(edge, before, after, rank, why);
  }

  // Changes of this rank and above are not revised.
  void set_idle_rank(unsigned rank) { active_ranks_ = (std::uint64_t{1} << rank) - 1; }
  [[nodiscard]] bool has_waiting() const { return (waiting_ranks_ & active_ranks_) != 0; }

  Change<Label> pop() {
    const auto rank = static_cast<unsigned>(std::countr_zero(waiting_ranks_));
    const Change<Label> change = changes_[tops_[rank]];
    tops_[rank] = change.next_waiting;
    waiting_ranks_ ^= std::uint64_t{change.next_waiting == 0} << rank;
    return change;
  }

  [[nodiscard]] Mark mark() const { return static_cast<Mark>(size_); }
  [[nodiscard]] std::span<const Change<Label>> since(Mark mark) const {
    return {changes_.data() + mark, size_ - mark};
  }

  // Forgets the changes from `mark` on, and empties the queue.
  void truncate(Mark mark) {
    size_ = mark;
    tops_.fill(0);
    waiting_ranks_ = 0;
  }

 private:
  std::vector<Change<Label>> changes_{1};  // index 0 ends each stack
  std::size_t size_ = 1;
  std::array<Mark, LabelRanks::rank_count> tops_{};
  std::uint64_t waiting_ranks_ = 0;
  std::uint64_t active_ranks_ = (std::uint64_t{1} << LabelRanks::idle) - 1;
};

}  // namespace qcn
