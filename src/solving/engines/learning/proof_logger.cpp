#include "solving/engines/learning/proof_logger.hpp"

#include <algorithm>
#include <utility>

namespace qcn::learning {
namespace {

using certificate::StepId;

}  // namespace

ProofLogger::ProofLogger(Implications& implications, certificate::Refutation& refutation)
    : implications_(&implications),
      refutation_(&refutation),
      unit_steps_(implications.assignment.atom_count(), none),
      seen_in_(unit_steps_.size()) {}

std::span<const certificate::Literal> ProofLogger::converted(std::span<const Literal> literals) {
  literals_.resize(literals.size());
  std::ranges::transform(literals, literals_.begin(), logged);
  return literals_;
}

StepId ProofLogger::step_for(const Lemma& lemma) {
  if (lemma.step != Lemma::unlogged) return lemma.step;
  return is_clause(lemma.source) ? implications_->clauses.tag(lemma.source)
                                 : refutation_->add_lemma(converted(lemma.literals));
}

void ProofLogger::take_in(const Lemma& lemma) {
  const Assignment& assignment = implications_->assignment;
  for (const Literal literal : lemma.literals) {
    if (seen_in_[literal.atom()] == derivation_) continue;
    seen_in_[literal.atom()] = derivation_;
    (assignment.level(literal.atom()) == 0 ? root_positions_ : positions_)
        .push_back(assignment.position(literal.atom()));
  }
}

// Each literal of level 0 gets a unit clause, once, so that later derivations need not repeat its reasons.
void ProofLogger::prove_root_literals() {
  const Assignment& assignment = implications_->assignment;
  std::vector<std::uint32_t> unproven;
  // NOLINTNEXTLINE(modernize-loop-convert): it grows
  for (std::size_t next = 0; next < root_positions_.size(); ++next) {
    const std::uint32_t position = root_positions_[next];
    if (unit_steps_[assignment[position].atom()] != none) continue;
    unproven.push_back(position);
    take_in(implications_->reason_for(assignment[position]));
  }
  std::ranges::sort(unproven);
  for (const std::uint32_t position : unproven) {
    const Literal literal = assignment[position];
    const Lemma reason = implications_->reason_for(literal);
    hints_.clear();
    for (const Literal cause : reason.literals) {
      if (cause != literal) hints_.push_back(unit_steps_[cause.atom()]);
    }
    hints_.push_back(step_for(reason));
    unit_steps_[literal.atom()] =
        hints_.size() == 1 ? hints_.front() : refutation_->add_resolvent(converted({&literal, 1}), hints_);
  }
}

StepId ProofLogger::derive(std::span<const Literal> learned) {
  const Assignment& assignment = implications_->assignment;
  ++derivation_;
  positions_.clear();
  root_positions_.clear();
  for (const Literal literal : learned) seen_in_[literal.atom()] = derivation_;
  take_in(implications_->conflict());
  // NOLINTNEXTLINE(modernize-loop-convert): it grows
  for (std::size_t next = 0; next < positions_.size(); ++next) {
    take_in(implications_->reason_for(assignment[positions_[next]]));
  }
  const std::size_t root_count = root_positions_.size();
  prove_root_literals();
  hints_.clear();
  for (const std::uint32_t position : std::span(root_positions_).first(root_count))
    hints_.push_back(unit_steps_[assignment[position].atom()]);
  std::ranges::sort(positions_);
  for (const std::uint32_t position : positions_)
    hints_.push_back(step_for(implications_->reason_for(assignment[position])));
  hints_.push_back(step_for(implications_->conflict()));
  return refutation_->add_resolvent(converted(learned), hints_);
}

}  // namespace qcn::learning
