#include <algorithm>
#include <stdexcept>
#include <utility>

#include "proof/certificate/constraints_by_pair.hpp"
#include "proof/certificate/numbers.hpp"
#include "proof/certificate/writer.hpp"

namespace qcn::certificate {
namespace {

constexpr StepId unused = 0;  // no step is last used by step 0

// For each step that the last one needs, the last step that uses it.
std::vector<StepId> last_uses(const Refutation& refutation) {
  std::vector<StepId> last_use(refutation.size(), unused);
  last_use.back() = refutation.size();
  for (StepId step = refutation.size(); step-- > 0;) {
    if (last_use[step] == unused) continue;
    for (const StepId hint : refutation.hints(step)) last_use[hint] = std::max(last_use[hint], step);
  }
  return last_use;
}

class RefutationWriter {
 public:
  RefutationWriter(const NetworkData& network, const std::vector<ConstraintIndex>& usable,
                   const std::vector<Variable>& variables, const Refutation& refutation)
      : calculus_(network.calculus.get()),
        variables_(&variables),
        refutation_(&refutation),
        on_pair_(by_pair(network, usable)),
        slots_(refutation.size()) {}

  std::string write(const Stop& stop) {
    const std::vector<StepId> last_use = last_uses(*refutation_);
    text_ = "network inconsistent\n";
    for (StepId step = 0; step < refutation_->size(); ++step) {
      stop.check_sometimes(step);
      if (last_use[step] == unused) continue;
      for (const Literal literal : refutation_->literals(step)) declare(std::abs(literal));
      take_slot(step);
      if (refutation_->hints(step).empty()) {
        begin_lemma(step);
      } else {
        begin_resolvent(step, last_use);
      }
      for (const Literal literal : refutation_->literals(step))
        append_number(text_, literal > 0 ? declared(literal).number : -declared(literal).number);
      text_ += '\n';
    }
    return std::move(text_ += "done\n");
  }

 private:
  struct DeclaredAtom {
    Literal number = 0;
    Atom atom = {};  // in the network's variables
  };

  DeclaredAtom& declared(Literal literal) { return atoms_[static_cast<std::size_t>(std::abs(literal))]; }

  void declare(Literal engine_atom) {
    if (static_cast<std::size_t>(engine_atom) >= atoms_.size())
      atoms_.resize(static_cast<std::size_t>(engine_atom) + 1);
    if (declared(engine_atom).number != 0) return;
    const Atom local = refutation_->meaning(engine_atom);
    const Atom atom{(*variables_)[local.from], (*variables_)[local.to], local.first, local.second};
    declared(engine_atom) = {++atom_count_, atom};
    if (!calculus_->has_endpoints()) {
      append_number(text_ += 'b', atom.from);
      append_number(text_.append(" ").append(calculus_->base(atom.first).symbol), atom.to);
    } else {
      append_numbers(text_ += 'o', atom.from, atom.first, atom.to, atom.second);
    }
    text_ += '\n';
  }

  void take_slot(StepId step) {
    if (free_slots_.empty()) free_slots_.push_back(++slot_count_);
    slots_[step] = free_slots_.back();
    free_slots_.pop_back();
  }

  void begin_resolvent(StepId step, const std::vector<StepId>& last_use) {
    append_number(text_ += 'r', slots_[step]);
    for (const StepId hint : refutation_->hints(step)) append_number(text_, slots_[hint]);
    text_ += " 0";
    for (const StepId hint : refutation_->hints(step)) {
      if (last_use[hint] == step && slots_[hint] != 0) free_slots_.push_back(std::exchange(slots_[hint], 0));
    }
  }

  // The atoms show which kind of lemma this is: on one pair, a cycle or a triangle.
  void begin_lemma(StepId step) {
    const std::span<const Literal> literals = refutation_->literals(step);
    if (literals.empty()) throw std::logic_error("an engine logged an empty lemma");
    const auto pair_of = [&](Literal literal) {
      return pair_key(declared(literal).atom.from, declared(literal).atom.to);
    };
    const Atom& first = declared(literals.front()).atom;
    if (std::ranges::all_of(literals,
                            [&](Literal literal) { return pair_of(literal) == pair_of(literals.front()); })) {
      append_numbers(text_ += 'i', slots_[step], first.from, first.to);
      for (const ConstraintIndex index : on_pair_[pair_of(literals.front())]) append_number(text_, index + 1);
      text_ += " 0";
    } else if (calculus_->has_endpoints()) {
      append_number(text_ += 'c', slots_[step]);
    } else {
      const Atom& second = declared(literals[1]).atom;
      const Variable middle = first.from == second.from || first.from == second.to ? first.from : first.to;
      append_numbers(text_ += 't', slots_[step], first.from ^ first.to ^ middle, middle,
                     second.from ^ second.to ^ middle);
    }
  }

  const CalculusData* calculus_;
  const std::vector<Variable>* variables_;
  const Refutation* refutation_;
  ConstraintsByPair on_pair_;
  std::vector<DeclaredAtom> atoms_;
  Literal atom_count_ = 0;
  std::vector<std::uint32_t> slots_;  // from 1
  std::vector<std::uint32_t> free_slots_;
  std::uint32_t slot_count_ = 0;
  std::string text_;
};

}  // namespace

std::string write_refutation(const NetworkData& network, const std::vector<ConstraintIndex>& usable,
                             const std::vector<Variable>& variables, const Refutation& refutation,
                             const Stop& stop) {
  if (!refutation.cases.empty()) return write_cases(network, usable, variables, refutation.cases, stop);
  if (refutation.size() == 0 || !refutation.literals(refutation.size() - 1).empty())
    throw std::logic_error("a refutation does not end in the empty clause");
  return RefutationWriter(network, usable, variables, refutation).write(stop);
}

std::string write_contradiction(const NetworkData& network, const std::vector<ConstraintIndex>& constraints) {
  std::string text = "network inconsistent\ni 1";
  append_numbers(text, network.constraint(constraints.front()).from,
                 network.constraint(constraints.front()).to);
  for (const ConstraintIndex index : constraints) append_number(text, index + 1);
  return text + " 0\ndone\n";
}

}  // namespace qcn::certificate
