#include <algorithm>
#include <span>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "proof/certificate/clause_writer.hpp"
#include "proof/certificate/constraints_by_pair.hpp"
#include "proof/certificate/numbers.hpp"
#include "proof/certificate/writer.hpp"

namespace qcn::certificate {
namespace {

class RefutationWriter final : public ClauseWriter {
 public:
  RefutationWriter(const NetworkData& network, const std::vector<ConstraintIndex>& usable,
                   const std::vector<Variable>& variables, const Refutation& refutation)
      : ClauseWriter(refutation),
        calculus_(network.calculus.get()),
        variables_(&variables),
        steps_(&refutation),
        on_pair_(by_pair(network, usable)) {}

 private:
  [[nodiscard]] const Atom& atom_of(Literal literal) const {
    return atoms_[static_cast<std::size_t>(std::abs(literal))];
  }

  void declare(Literal engine_atom, std::string& text) override {
    const auto index = static_cast<std::size_t>(engine_atom);
    if (index >= atoms_.size()) atoms_.resize(index + 1);
    const Atom local = steps_->meaning(engine_atom);
    const Atom& atom =
        atoms_[index] = {(*variables_)[local.from], (*variables_)[local.to], local.first, local.second};
    if (calculus_->has_endpoints())
      return append_numbers(text += 'o', atom.from, atom.first, atom.to, atom.second);
    append_number(text += 'b', atom.from);
    append_number(text.append(" ").append(calculus_->base(atom.first).symbol), atom.to);
  }

  // The atoms show which kind of lemma this is: on one pair, a cycle or a triangle.
  void begin_lemma(StepId step, std::uint32_t slot, std::string& text) override {
    const std::span<const Literal> literals = steps_->literals(step);
    if (literals.empty()) throw std::logic_error("an engine logged an empty lemma");
    const auto pair_of = [&](Literal literal) {
      return pair_key(atom_of(literal).from, atom_of(literal).to);
    };
    const Atom& first = atom_of(literals.front());
    if (std::ranges::all_of(literals,
                            [&](Literal literal) { return pair_of(literal) == pair_of(literals.front()); })) {
      append_numbers(text += 'i', slot, first.from, first.to);
      for (const ConstraintIndex index : on_pair_[pair_of(literals.front())]) append_number(text, index + 1);
      text += " 0";
    } else if (calculus_->has_endpoints()) {
      append_number(text += 'c', slot);
    } else {
      const Atom& second = atom_of(literals[1]);
      const Variable middle = first.from == second.from || first.from == second.to ? first.from : first.to;
      append_numbers(text += 't', slot, first.from ^ first.to ^ middle, middle,
                     second.from ^ second.to ^ middle);
    }
  }

  const CalculusData* calculus_;
  const std::vector<Variable>* variables_;
  const Refutation* steps_;
  ConstraintsByPair on_pair_;
  std::vector<Atom> atoms_;  // in the network's variables
};

}  // namespace

std::string write_refutation(const NetworkData& network, const std::vector<ConstraintIndex>& usable,
                             const std::vector<Variable>& variables, const Refutation& refutation,
                             const Stop& stop) {
  if (!refutation.cases.empty()) return write_cases(network, usable, variables, refutation.cases, stop);
  return RefutationWriter(network, usable, variables, refutation).write("network inconsistent\n", stop);
}

std::string write_contradiction(const NetworkData& network, const std::vector<ConstraintIndex>& constraints) {
  std::string text = "network inconsistent\ni 1";
  append_numbers(text, network.constraint(constraints.front()).from,
                 network.constraint(constraints.front()).to);
  for (const ConstraintIndex index : constraints) append_number(text, index + 1);
  return text + " 0\ndone\n";
}

}  // namespace qcn::certificate
