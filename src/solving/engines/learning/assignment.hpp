#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "base/errors/assert.hpp"
#include "solving/order/literal.hpp"

namespace qcn::learning {

using namespace order;  // its literals are what this engine assigns

// Why a literal is true. Any other value is a learned clause. For `label` and `order`, the clause is built
// only when it is asked for.
enum class Reason : std::uint32_t { decision = 0xFFFFFFFF, label = 0xFFFFFFFE, order = 0xFFFFFFFD };

constexpr bool is_clause(Reason reason) { return reason < Reason::order; }

// The true literals, in the order in which they became so.
class Assignment {
 public:
  explicit Assignment(Atom atom_count)
      : truth_(std::size_t{2} * atom_count), causes_(atom_count), trail_(atom_count) {}

  [[nodiscard]] Atom atom_count() const { return static_cast<Atom>(causes_.size()); }
  [[nodiscard]] bool is_true(Literal literal) const { return truth_[literal.code] == Truth::yes; }
  [[nodiscard]] bool is_false(Literal literal) const { return truth_[literal.code] == Truth::no; }
  [[nodiscard]] bool is_open(Literal literal) const { return truth_[literal.code] == Truth::open; }

  [[nodiscard]] bool are_false(std::span<const Literal> literals) const {
    return std::ranges::all_of(literals, [this](Literal literal) { return is_false(literal); });
  }
  // The atom must be assigned.
  [[nodiscard]] std::uint32_t level(Atom atom) const { return causes_[atom].level; }
  [[nodiscard]] std::uint32_t position(Atom atom) const { return causes_[atom].position; }
  [[nodiscard]] Reason reason(Atom atom) const { return causes_[atom].reason; }
  void set_reason(Atom atom, Reason reason) { causes_[atom].reason = reason; }

  [[nodiscard]] std::uint32_t level() const { return level_; }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] Literal operator[](std::size_t position) const { return trail_[position]; }
  // Where the literals above `level` start.
  [[nodiscard]] std::size_t end_of(std::uint32_t level) const {
    return level < level_ ? level_ends_[level] : size_;
  }
  [[nodiscard]] std::span<const Literal> from(std::size_t position) const {
    return {trail_.data() + position, size_ - position};
  }

  void assign(Literal literal, Reason reason) {
    QCN_ASSERT(is_open(literal));
    truth_[literal.code] = Truth::yes;
    truth_[(~literal).code] = Truth::no;
    causes_[literal.atom()] = {level_, static_cast<std::uint32_t>(size_), reason};
    trail_[size_++] = literal;
  }

  void open_level() {
    level_ends_.push_back(size_);
    ++level_;
  }

  void backtrack(std::uint32_t level) {
    QCN_ASSERT(level <= level_);
    for (const Literal literal : from(end_of(level)))
      truth_[literal.code] = truth_[(~literal).code] = Truth::open;
    size_ = end_of(level);
    level_ends_.resize(level_ = level);
  }

 private:
  enum class Truth : std::uint8_t { open, yes, no };
  struct Cause {
    std::uint32_t level;
    std::uint32_t position;
    Reason reason;
  };

  std::vector<Truth> truth_;
  std::vector<Cause> causes_;
  std::vector<Literal> trail_;
  std::size_t size_ = 0;
  std::uint32_t level_ = 0;
  std::vector<std::size_t> level_ends_;
};

// Atoms that conflict analysis has already taken in. An explanation that reuses them costs nothing.
enum class Mark : std::uint8_t { none, in_clause, removable, needed };
using Marks = std::vector<Mark>;

}  // namespace qcn::learning
