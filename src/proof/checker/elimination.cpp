// Checks a section "consistent by elimination". It lists base relations that satisfy every constraint, and
// whose variables can be eliminated without emptying a label. That proves a solution in the built-in calculi,
// whose base relations generate a distributive subalgebra: Sioutis, Long and Li, "Efficiently Reasoning about
// Qualitative Constraints through Variable Elimination".
#include <map>
#include <unordered_map>

#include "proof/checker/labels.hpp"
#include "proof/checker/section.hpp"

namespace qcn::checker {
namespace {

class EliminationSection final : public Section {
 public:
  EliminationSection(const NetworkData& network, Stop stop)
      : network_(&network), stop_(std::move(stop)), algebra_(*network.calculus) {
    require(network.calculus->is_builtin(), "elimination is known to suffice only in the built-in calculi");
  }

  void take(std::string_view kind, Step& step) override {
    require(kind == "s" || kind == "e", "expected one of the steps s and e");
    const Variable variable = step.variable(*network_);
    if (kind == "e") return eliminate(variable);
    require(!is_eliminating_, "a relation comes after an elimination");
    const BaseRelation base = step.relation(*network_->calculus);
    narrow(variable, step.variable(*network_), Label::only(base));
  }

  void conclude() const override {
    if (!is_eliminating_) check_constraints();
    require(rows_.empty(), "a variable is not eliminated");
  }

 private:
  using Label = NarrowRelation;
  using Row = std::map<Variable, Label>;  // the labels that are not universal

  void narrow(Variable from, Variable to, Label bound) {
    if (algebra_.unsaid(from, to).within(bound)) return;
    require(from != to, "a variable must equal itself");
    Label& known = rows_[from].try_emplace(to, bound).first->second;
    require(!(known &= bound).empty(), "a label becomes empty");
    rows_[to][from] = algebra_.converse(known);
  }

  void check_constraints() const {
    for (ConstraintIndex index = 0; index < network_->size(); ++index) {
      const ConstraintData& constraint = network_->constraint(index);
      Label label = algebra_.unsaid(constraint.from, constraint.to);
      if (const auto row = rows_.find(constraint.from);
          row != rows_.end() && row->second.contains(constraint.to))
        label = row->second.at(constraint.to);
      if (!label.within(network_->relation<Label>(index)))
        throw Rejection("the scenario does not satisfy " + network_->provenance.place_of(index) +
                        " of the network");
    }
  }

  void eliminate(Variable variable) {
    if (!std::exchange(is_eliminating_, true)) check_constraints();
    const auto removed = rows_.extract(variable);
    if (!removed) return;
    const Row& row = removed.mapped();
    for (auto first = row.begin(); first != row.end(); ++first) {
      stop_.check_sometimes(++work_);
      rows_.at(first->first).erase(variable);
      for (auto second = row.begin(); second != first; ++second)
        narrow(first->first, second->first,
               algebra_.compose(algebra_.converse(first->second), second->second));
    }
  }

  const NetworkData* network_;
  Stop stop_;
  Labels<Label> algebra_;
  std::unordered_map<Variable, Row> rows_;  // of the variables that are left
  bool is_eliminating_ = false;
  std::uint64_t work_ = 0;
};

}  // namespace

std::unique_ptr<Section> elimination_section(const NetworkData& network, const Stop& stop) {
  return std::make_unique<EliminationSection>(network, stop);
}

}  // namespace qcn::checker
