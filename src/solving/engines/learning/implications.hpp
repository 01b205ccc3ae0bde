#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "solving/engines/learning/clause_store.hpp"

namespace qcn::learning {

// A clause, and what vouches for it.
struct Lemma {
  static constexpr std::uint32_t unlogged = ~0U;

  std::span<const Literal> literals;
  Reason source;
  std::uint32_t step = unlogged;  // in the refutation, if the theory has logged the clause itself
};

// The assignment, and why each of its literals is true. This is all that conflict analysis and the log of a
// proof need, whatever the atoms mean.
class Implications {
 public:
  explicit Implications(Atom atom_count)
      : assignment(atom_count), clauses(assignment), marks(atom_count), explained_at_(atom_count) {}
  Implications(const Implications&) = delete;
  Implications& operator=(const Implications&) = delete;
  virtual ~Implications() = default;

  Assignment assignment;
  ClauseStore clauses;
  Marks marks;

  // Makes a false stored clause the conflict, and returns false.
  bool fail_on(Reason clause) { return fail_on({clauses.literals(clause), clause}); }

  // A false clause. It is valid until the next propagation.
  [[nodiscard]] const Lemma& conflict() const { return conflict_; }

  // The clause that implied a true literal, which must not be a decision. The clause stays the same until
  // forget_reasons(), but its span lasts only until the next call.
  Lemma reason_for(Literal literal);
  void forget_reasons();

 protected:
  bool fail_on(const Lemma& lemma) {
    conflict_ = lemma;
    return false;
  }

  // Appends the literal, and then the false ones that implied it. Gives the value of Lemma::step.
  virtual std::uint32_t explain(Literal literal, Reason reason, std::vector<Literal>& clause) = 0;

 private:
  struct Explained {
    Atom atom;
    std::uint32_t step;
    std::size_t start;
    std::size_t size;
  };

  Lemma conflict_{};
  std::vector<Literal> explanations_;
  std::vector<Explained> explained_;
  std::vector<std::uint32_t> explained_at_;  // by atom; stale unless that entry names the atom
};

// 1 1 2 1 1 2 4 1 1 2 ..., for index 1, 2, ... Searches restart after this many rounds of conflicts.
inline std::uint64_t luby(std::uint64_t index) {
  while (!std::has_single_bit(index + 1)) index -= std::bit_floor(index) - 1;
  return (index + 1) / 2;
}

}  // namespace qcn::learning
