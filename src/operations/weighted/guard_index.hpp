#pragma once

#include <limits>

#include "base/graph/buckets.hpp"
#include "model/problem/problem.hpp"
#include "solving/cores/hitting_sets.hpp"

namespace qcn::weighted {

using cores::Weight;

// The labels must be narrow, since the rows of the 0-1 program come from tables with an entry for each label.
inline bool can_branch_and_cut(const NetworkData* network) {
  return network != nullptr && network->calculus->has_narrow_labels() && !network->has_gaps();
}

// How far each member is dropped, from 0 to 1.
using Values = std::span<const double>;

// A problem's guards by edge and by member. The problem must suit branch and cut, and outlive this.
class GuardIndex {
 public:
  static constexpr double impossible = std::numeric_limits<double>::infinity();

  explicit GuardIndex(const Problem& problem);

  [[nodiscard]] const Problem& problem() const { return *problem_; }
  [[nodiscard]] NarrowRelation fixed(std::uint32_t edge) const {
    return problem_->pairs().labels.get<NarrowRelation>(edge);
  }
  [[nodiscard]] NarrowRelation label(std::uint32_t guard) const {
    return problem_->guarded_labels().get<NarrowRelation>(guard);
  }
  [[nodiscard]] Member member(std::uint32_t guard) const { return problem_->guards()[guard].member; }
  [[nodiscard]] std::span<const std::uint32_t> on_edge(std::uint32_t edge) const { return on_edge_[edge]; }
  [[nodiscard]] std::span<const std::uint32_t> of_member(Member member) const { return of_member_[member]; }

  // An edge is a choice if each relation of its fixed label is ruled out by exactly one guard, and their
  // members guard nothing else. A minimal repair then drops exactly one of them. Scored labels become such
  // edges.
  [[nodiscard]] bool is_choice(std::uint32_t edge) const { return is_choice_[edge]; }
  // What a guard of a choice leaves when it is the one dropped.
  [[nodiscard]] NarrowRelation alternative(std::uint32_t guard) const {
    return fixed(problem_->guards()[guard].edge) - label(guard);
  }

  // Finds members that, if kept, rule out all of `relations` on the edge, with a low sum of values. Gives
  // that sum or `impossible`, and appends them to `chosen` if that is not null.
  double rule_out(std::uint32_t edge, NarrowRelation relations, Values values,
                  Members* chosen = nullptr) const;

 private:
  [[nodiscard]] bool guards_partition(std::uint32_t edge) const;

  const Problem* problem_;
  Buckets<std::uint32_t> on_edge_;
  Buckets<std::uint32_t> of_member_;
  std::vector<bool> is_choice_;
};

}  // namespace qcn::weighted
