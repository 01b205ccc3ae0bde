#pragma once

#include <vector>

#include "solving/engines/learning/label_propagator.hpp"
#include "solving/engines/learning/order_theory.hpp"

namespace qcn::learning {

// Decides the open atom that took part in the most recent conflicts, and mostly gives it the value that it
// last had. A scan in vector instructions replaces the usual heap, since propagation assigns a hundred atoms
// for each decision.
class ActivityBrancher final : public Brancher {
 public:
  ActivityBrancher(const Problem& problem, const LabelPropagator& labels, const Assignment& assignment);

  std::optional<Literal> decide() override;
  [[nodiscard]] BaseRelation solved_relation(std::uint32_t edge) const override {
    return labels_->label(edge).first();
  }
  void note_conflict(std::span<const Atom> involved) override;
  void backtrack(std::size_t position) override;

 private:
  // The static weight of what the literal would leave of its label.
  [[nodiscard]] unsigned room_under(Literal literal) const;

  const CalculusData* calculus_;
  const LabelPropagator* labels_;
  const Assignment* assignment_;
  std::vector<float> activity_;
  std::vector<float> openness_;  // 1 or 0, as of the trail before head_
  std::vector<Literal> last_assigned_;
  std::size_t head_ = 0;
  std::size_t scanned_;  // the edges' atoms only, since a member's atom is never decided
  float increment_ = 1;
  bool has_solved_ = false;
};

}  // namespace qcn::learning
