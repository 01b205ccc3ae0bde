#pragma once

#include "model/network/network.hpp"

namespace qcn {

// Says what a problem's statements are made of. Every shortcut and every engine asks the form, and not the
// calculus, whether it applies. The form is known before the problem is compiled, so that an engine can be
// refused at once.
class ProblemForm {
 public:
  explicit ProblemForm(const NetworkData& network)
      : calculus_(network.calculus.get()),
        has_instants_or_dates_(network.variables.has_kinds()),
        has_gaps_(network.has_gaps()) {}
  // The form of a problem that is just labels, with no network behind it.
  explicit ProblemForm(const CalculusData& calculus) : calculus_(&calculus) {}

  [[nodiscard]] const CalculusData& calculus() const { return *calculus_; }
  // Are there lengths or gaps? Such a network is no Problem: solving/differences decides it.
  [[nodiscard]] bool has_gaps() const { return has_gaps_; }

  // Does every statement speak only of the order of endpoints? Then a linear pass can refute the problem, and
  // decides it if no label leaves a choice between comparisons.
  [[nodiscard]] bool orders_endpoints() const { return calculus_->has_endpoints() && !has_gaps_; }
  // Do solutions of parts that share at most one variable always fit together? That is the patchwork
  // property.
  [[nodiscard]] bool splits_into_blocks() const { return calculus_->closure_decides(); }
  // Can the relations of an earlier solution be tested directly against this problem's labels? With instants
  // or dates they cannot, since the labels are in their plain form and a solution has the user's own
  // relations.
  [[nodiscard]] bool can_reuse_scenarios() const { return !has_instants_or_dates_; }

 private:
  const CalculusData* calculus_;
  bool has_instants_or_dates_ = false;
  bool has_gaps_ = false;
};

}  // namespace qcn
