#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "solving/differences/theory.hpp"

namespace qcn::differences {

// Decides the atom that took part in the most recent conflicts. Where all points have windows, it divides
// that by the windows of the atom's points, so that tight places come first.
class ArcBrancher {
 public:
  // All three must outlive this.
  ArcBrancher(const Encoding& encoding, const learning::Assignment& assignment, const Theory& theory);

  // Call this once the assumptions are in force.
  void begin_question();
  // Nothing once every atom is assigned.
  std::optional<Literal> decide();
  void note_conflict(std::span<const Atom> involved);
  // Call this before the assignment goes back to that level.
  void backtrack(std::uint32_t level);
  // Unless these phases are to be kept, an atom later gets the value that it last had.
  void take_phases(const Times& times, bool keeps_them);

 private:
  struct Candidate {
    Atom atom;
    Point first;
    Point second;
  };
  static constexpr std::uint32_t outside = ~0U;

  std::optional<Atom> most_urgent();
  std::optional<Atom> most_active();
  void enter_heap(Atom atom);
  void move_up(std::uint32_t place, Atom atom);

  const Encoding* encoding_;
  const learning::Assignment* assignment_;
  const Theory* theory_;
  std::vector<float> activity_;
  float increment_ = 1;
  std::vector<Literal> phases_;  // Encoding::truth until an atom has one
  bool follows_times_ = false;

  bool has_windows_ = false;
  std::vector<float> windows_;
  std::vector<Candidate> candidates_;  // those that may be open come first
  std::size_t open_count_ = 0;
  std::vector<std::size_t> open_counts_;  // at the end of each level

  std::vector<Atom> heap_;
  std::vector<std::uint32_t> places_in_heap_;
};

}  // namespace qcn::differences
