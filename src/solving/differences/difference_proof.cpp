#include "solving/differences/difference_proof.hpp"

#include <array>

#include "solving/engines/learning/proof_logger.hpp"

namespace qcn::differences {

using certificate::StepId;

DifferenceProof::DifferenceProof(const Encoding& encoding, Units units,
                                 certificate::DifferenceRefutation& log)
    : encoding_(&encoding), units_(units), log_(&log), stated_(encoding.arcs.size()) {
  log.atoms.resize(encoding.atom_count + 1);
  for (const auto& [arc, enabler, is_its_meaning] : encoding.arcs) {
    if (!is_its_meaning) continue;
    const Arc weak = enabler.negated() ? opposite(arc) : arc;
    log.atoms[enabler.atom() + 1] = {weak.from, weak.to, 0};
  }
}

certificate::Literal DifferenceProof::declare(const Arc& arc) {
  const auto [amount, is_strict] = units_.least(arc.weight);
  const auto number = static_cast<certificate::Literal>(log_->atoms.size());
  log_->atoms.push_back(
      {is_strict ? arc.to : arc.from, is_strict ? arc.from : arc.to, is_strict ? -amount : amount});
  return is_strict ? -number : number;
}

void DifferenceProof::take_path(std::span<const ArcId> path, certificate::Literal claim) {
  std::vector<certificate::Literal> cycle;
  for (const ArcId id : path) {
    const auto& [arc, enabler, is_its_meaning] = encoding_->arcs[id];
    if (enabler != Encoding::truth) clause_.push_back(learning::logged(~enabler));
    if (is_its_meaning) {
      cycle.push_back(clause_.back());
      continue;
    }
    Stated& stated = stated_[id];
    if (stated.literal == 0) {
      const std::array literals{declare(arc), learning::logged(~enabler)};
      stated = {literals[0], log_->add_lemma({'i', arc.statement == no_statement ? 0 : arc.statement + 1},
                                             std::span(literals).first(enabler == Encoding::truth ? 1 : 2))};
    }
    hints_.push_back(stated.step);
    cycle.push_back(-stated.literal);
  }
  if (claim != 0) cycle.push_back(claim);
  hints_.push_back(log_->add_lemma({'c'}, cycle));
}

StepId DifferenceProof::conclude() {
  const StepId step = hints_.size() == 1 ? hints_.front() : log_->steps.add_resolvent(clause_, hints_);
  clause_.clear();
  hints_.clear();
  return step;
}

StepId DifferenceProof::by_cycle(std::span<const ArcId> cycle) {
  take_path(cycle);
  return conclude();
}

StepId DifferenceProof::by_overload(const Overload& overload) {
  std::vector<certificate::Literal> sum;
  const auto claim = [&](const Arc& arc, std::span<const ArcId> path) {
    sum.push_back(-declare(arc));
    take_path(path, -sum.back());
  };
  for (const Overload::Task& task : overload.tasks) {
    const Arc& length = encoding_->arcs[task.length].arc;
    claim({overload.reference, length.from, overload.head}, task.before);
    claim({length.from, length.to, task.weight}, {&task.length, 1});
    claim({length.to, overload.reference, overload.tail}, task.after);
  }
  hints_.push_back(log_->add_lemma({'s'}, sum));
  return conclude();
}

StepId DifferenceProof::by_statement(const Encoding::Clause& clause) {
  std::vector<certificate::Literal> literals;
  for (const Literal literal : clause.literals) literals.push_back(learning::logged(literal));
  return log_->add_lemma({'i', clause.statement + 1}, literals);
}

}  // namespace qcn::differences
