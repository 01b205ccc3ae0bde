#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "solving/order/literal.hpp"

namespace qcn::learning {

using order::Point;

template <std::size_t Words>
using PointSet = std::array<std::uint64_t, Words>;

template <std::size_t Words, class Visit>
[[gnu::always_inline]] inline void for_each_point(const PointSet<Words>& points, Visit visit) {
  for (std::size_t i = 0; i < Words; ++i) {
    for (std::uint64_t bits = points[i]; bits != 0; bits &= bits - 1)
      visit(static_cast<Point>(64 * i) + static_cast<Point>(std::countr_zero(bits)));
  }
}

// The points that one point precedes (or follows): `weak` for ≤, `strict` for <. A fixed width lets the
// compiler keep a row in vector registers.
template <std::size_t Words>
struct alignas(32) PointRow {
  PointSet<Words> weak{};
  PointSet<Words> strict{};

  [[nodiscard]] const PointSet<Words>& side(bool is_strict) const { return is_strict ? strict : weak; }
  [[nodiscard]] bool has(Point point, bool is_strict) const {
    return (side(is_strict)[point / 64] >> point % 64 & 1U) != 0;
  }
  void flip(Point point, bool is_strict) {
    (is_strict ? strict : weak)[point / 64] ^= std::uint64_t{1} << point % 64;
  }

  // The same points as seen across one more arc, which is strict.
  [[nodiscard]] PointRow all_strict() const { return {weak, weak}; }

  void add(const PointRow& __restrict other) {
    for (std::size_t i = 0; i < Words; ++i) weak[i] |= other.weak[i];
    for (std::size_t i = 0; i < Words; ++i) strict[i] |= other.strict[i];
  }

  // Becomes what `more` would add to `row` within `mask`. False if that is nothing.
  bool become_gain(const PointRow& __restrict row, const PointRow& __restrict more,
                   const PointRow& __restrict mask) {
    std::uint64_t any = 0;
    for (std::size_t i = 0; i < Words; ++i) {
      weak[i] = more.weak[i] & ~row.weak[i] & mask.weak[i];
      strict[i] = more.strict[i] & ~row.strict[i] & mask.strict[i];
      any |= weak[i] | strict[i];
    }
    return any != 0;
  }

  // A bit for each word that is not 0: the strict ones, then the weak ones.
  [[nodiscard]] std::uint64_t occupied_words() const {
    static_assert(2 * Words <= 64);
    std::uint64_t occupied = 0;
    for (std::size_t i = 0; i < Words; ++i)
      occupied |= std::uint64_t{strict[i] != 0} << i | std::uint64_t{weak[i] != 0} << (Words + i);
    return occupied;
  }

  // The points of which this row says more than `other` does.
  [[nodiscard]] PointSet<Words> beyond(const PointRow& other) const {
    PointSet<Words> points{};
    for (std::size_t i = 0; i < Words; ++i)
      points[i] = (weak[i] & ~other.weak[i]) | (strict[i] & ~other.strict[i]);
    return points;
  }
};

// One row for each point, which can be put back as they were when a decision level began.
template <std::size_t Words>
class UndoableRows {
 public:
  explicit UndoableRows(Point point_count) : rows_(point_count) {}

  PointRow<Words>& operator[](Point point) { return rows_[point]; }
  const PointRow<Words>& operator[](Point point) const { return rows_[point]; }

  // Call before changing these rows. Each is saved once for a level, since most change many times in it.
  void prepare(const PointSet<Words>& points, std::uint32_t level) {
    if (level == 0) return;
    if (levels_.empty() || levels_.back().level != level) levels_.push_back({level, {}});
    PointSet<Words>& saved = levels_.back().saved;
    PointSet<Words> unsaved{};
    for (std::size_t i = 0; i < Words; ++i) {
      unsaved[i] = points[i] & ~saved[i];
      saved[i] |= points[i];
    }
    for_each_point(unsaved, [&](Point point) {
      old_points_.push_back(point);
      old_rows_.push_back(rows_[point]);
      ++levels_.back().count;
    });
  }

  void backtrack(std::uint32_t level) {
    for (; !levels_.empty() && levels_.back().level > level; levels_.pop_back()) {
      const std::size_t first = old_rows_.size() - levels_.back().count;
      for (std::size_t i = first; i < old_rows_.size(); ++i) rows_[old_points_[i]] = old_rows_[i];
      old_rows_.resize(first);
      old_points_.resize(first);
    }
  }

 private:
  struct Level {
    std::uint32_t level;
    PointSet<Words> saved;
    std::size_t count = 0;
  };

  std::vector<PointRow<Words>> rows_;
  std::vector<Level> levels_;
  std::vector<Point> old_points_;
  std::vector<PointRow<Words>> old_rows_;
};

}  // namespace qcn::learning
