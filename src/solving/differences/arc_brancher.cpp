#include "solving/differences/arc_brancher.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace qcn::differences {

ArcBrancher::ArcBrancher(const Encoding& encoding, const learning::Assignment& assignment,
                         const Theory& theory)
    : encoding_(&encoding),
      assignment_(&assignment),
      theory_(&theory),
      activity_(encoding.atom_count, 1),
      phases_(encoding.atom_count, Encoding::truth),
      places_in_heap_(encoding.atom_count, outside) {
  for (Atom atom = encoding.first_decided; atom < encoding.atom_count; ++atom) {
    const Arc& arc = encoding.arcs[encoding.arc_of(Literal::of_atom(atom))].arc;
    candidates_.push_back({atom, arc.from, arc.to});
  }
}

void ArcBrancher::begin_question() {
  // Each decision by windows looks at every open atom.
  constexpr std::size_t most_to_scan = 30'000;
  has_windows_ =
      candidates_.size() + encoding_->point_count <= most_to_scan && theory_->measure_windows(windows_);
  open_count_ = candidates_.size();
  open_counts_.assign(assignment_->level(), open_count_);
  for (Atom atom = encoding_->first_decided; !has_windows_ && atom < encoding_->atom_count; ++atom)
    enter_heap(atom);
}

std::optional<Literal> ArcBrancher::decide() {
  const std::optional<Atom> atom = has_windows_ ? most_urgent() : most_active();
  if (!atom) return std::nullopt;
  if (phases_[*atom] != Encoding::truth) return phases_[*atom];
  const Literal literal = Literal::of_atom(*atom);
  return theory_->room_for(encoding_->arc_of(literal)) >= theory_->room_for(encoding_->arc_of(~literal))
             ? literal
             : ~literal;
}

std::optional<Atom> ArcBrancher::most_urgent() {
  theory_->measure_windows(windows_);
  std::optional<Atom> best;
  float best_activity = -1;
  float best_room = 1;
  for (std::size_t at = 0; at < open_count_;) {
    const auto [atom, first, second] = candidates_[at];
    if (!assignment_->is_open(Literal::of_atom(atom))) {
      std::swap(candidates_[at], candidates_[--open_count_]);
      continue;
    }
    const float room = 1 + windows_[first] + windows_[second];
    if (!best || activity_[atom] * best_room > best_activity * room)
      std::tie(best, best_activity, best_room) = std::tuple(atom, activity_[atom], room);
    ++at;
  }
  open_counts_.resize(assignment_->level() + 1);
  open_counts_.back() = open_count_;
  return best;
}

std::optional<Atom> ArcBrancher::most_active() {
  while (!heap_.empty() && !assignment_->is_open(Literal::of_atom(heap_.front()))) {
    places_in_heap_[heap_.front()] = outside;
    const Atom last = heap_.back();
    heap_.pop_back();
    if (heap_.empty()) break;
    // The hole at the top sinks to the bottom, and the last atom rises from there.
    std::uint32_t hole = 0;
    for (std::uint32_t child = 1; child < heap_.size(); hole = child, child = 2 * hole + 1) {
      if (child + 1 < heap_.size() && activity_[heap_[child + 1]] > activity_[heap_[child]]) ++child;
      places_in_heap_[heap_[hole] = heap_[child]] = hole;
    }
    move_up(hole, last);
  }
  return heap_.empty() ? std::nullopt : std::optional(heap_.front());
}

void ArcBrancher::enter_heap(Atom atom) {
  if (places_in_heap_[atom] != outside) return;
  heap_.push_back(atom);
  move_up(static_cast<std::uint32_t>(heap_.size() - 1), atom);
}

void ArcBrancher::move_up(std::uint32_t place, Atom atom) {
  for (; place > 0 && activity_[heap_[(place - 1) / 2]] < activity_[atom]; place = (place - 1) / 2)
    places_in_heap_[heap_[place] = heap_[(place - 1) / 2]] = place;
  places_in_heap_[heap_[place] = atom] = place;
}

void ArcBrancher::note_conflict(std::span<const Atom> involved) {
  constexpr float decay = 0.95F;
  constexpr float too_large = 1e12F;
  for (const Atom atom : involved) {
    activity_[atom] += increment_;
    if (places_in_heap_[atom] != outside) move_up(places_in_heap_[atom], atom);
  }
  increment_ /= decay;
  if (increment_ < too_large) return;
  increment_ /= too_large;
  for (float& activity : activity_) activity = std::max(activity, 1.0F) / too_large;  // never down to 0
}

void ArcBrancher::backtrack(std::uint32_t level) {
  for (const Literal literal : assignment_->from(assignment_->end_of(level))) {
    if (literal.atom() < encoding_->first_decided) continue;
    if (!follows_times_) phases_[literal.atom()] = literal;
    if (!has_windows_) enter_heap(literal.atom());
  }
  if (level < open_counts_.size()) open_count_ = open_counts_[level];
}

void ArcBrancher::take_phases(const Times& times, bool keeps_them) {
  follows_times_ = keeps_them;
  for (const Candidate& candidate : candidates_) {
    const Literal literal = Literal::of_atom(candidate.atom);
    const Arc& arc = encoding_->arcs[encoding_->arc_of(literal)].arc;
    phases_[candidate.atom] = times[arc.to] >= times[arc.from] + arc.weight ? literal : ~literal;
  }
}

}  // namespace qcn::differences
