#include <unordered_map>

#include "base/utility/sorted_set.hpp"
#include "operations/subsets/subset_solvers.hpp"

namespace qcn {
namespace {

// CaDiCaL with a switch for each member.
class FormulaSolver final : public cores::SubsetSolver {
 public:
  FormulaSolver(const Formula& formula, const Membership& membership, const Stop& stop)
      : membership_(&membership), solver_(sat::Solver::Use::many_small_calls, stop) {
    // Switches are preferred true, so that a model satisfies as much as comes easily.
    while (switches_.size() < membership.size()) switches_.push_back(solver_.new_switch(true));
    // The variables are renumbered, so that a huge variable number costs nothing.
    std::unordered_map<int, sat::Literal> variables;
    for (std::uint32_t index = 0; index < formula.clauses.size(); ++index) {
      sat::Clause& clause = clauses_.emplace_back();
      for (const int literal : formula.clauses[index].literals) {
        sat::Literal& variable = variables[std::abs(literal)];
        if (variable == 0) variable = solver_.new_variable();
        clause.push_back(literal > 0 ? variable : -variable);
      }
      if (membership.member_of(index) == Membership::hard) {
        solver_.add_clause(clause);
      } else {
        sat::GuardedSink(solver_, switches_[membership.member_of(index)]).add_clause(clause);
      }
    }
  }

  bool check(const Members& members) override {
    checked_ = members;
    sat::Clause assumptions;
    for (const Member member : members) assumptions.push_back(switches_[member]);
    return solver_.solve(assumptions);
  }

  Members core() override {
    Members failed = checked_;
    std::erase_if(failed, [&](Member member) { return !solver_.failed(switches_[member]); });
    return failed;
  }

  Members correction() override {
    std::vector<bool> values(static_cast<std::size_t>(solver_.variable_count()) + 1);
    for (auto variable = switches_.size() + 1; variable < values.size(); ++variable)
      values[variable] = solver_.holds(static_cast<sat::Literal>(variable));
    const auto holds = [&](sat::Literal literal) {
      return values[static_cast<std::size_t>(std::abs(literal))] == (literal > 0);
    };
    Members broken;
    for (std::uint32_t index = 0; index < clauses_.size(); ++index) {
      if (std::ranges::none_of(clauses_[index], holds)) broken.push_back(membership_->member_of(index));
    }
    return sorted_set(std::move(broken));
  }

 private:
  const Membership* membership_;
  sat::Solver solver_;
  std::vector<sat::Literal> switches_;
  std::vector<sat::Clause> clauses_;
  Members checked_;
};

}  // namespace

std::unique_ptr<cores::SubsetSolver> make_formula_solver(const Formula& formula, const Membership& membership,
                                                         const Stop& stop) {
  return std::make_unique<FormulaSolver>(formula, membership, stop);
}

}  // namespace qcn
