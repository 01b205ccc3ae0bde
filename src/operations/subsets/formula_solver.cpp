#include <unordered_map>

#include "base/utility/sorted_set.hpp"
#include "operations/subsets/subset_solvers.hpp"

namespace qcn {
namespace {

// CaDiCaL with a selector for each member.
class FormulaSolver final : public cores::SubsetSolver {
 public:
  FormulaSolver(const Formula& formula, const Members& members, const Stop& stop)
      : members_(&members), solver_(sat::Solver::Use::many_small_calls, stop) {
    // Selectors are preferred true, so that a model satisfies as much as comes easily.
    while (selectors_.size() < members.size()) selectors_.push_back(solver_.new_switch(true));
    // Renumbered, so that a huge variable number costs nothing.
    std::unordered_map<int, sat::Literal> variables;
    for (std::uint32_t index = 0; index < formula.clauses.size(); ++index) {
      sat::Clause& clause = clauses_.emplace_back();
      for (const int literal : formula.clauses[index].literals) {
        sat::Literal& variable = variables[std::abs(literal)];
        if (variable == 0) variable = solver_.new_variable();
        clause.push_back(literal > 0 ? variable : -variable);
      }
      if (members.member_of(index) == Members::hard) {
        solver_.add_clause(clause);
      } else {
        sat::GuardedSink(solver_, selectors_[members.member_of(index)]).add_clause(clause);
      }
    }
  }

  bool check(const cores::Groups& groups) override {
    checked_ = groups;
    sat::Clause assumptions;
    for (const cores::Group group : groups) assumptions.push_back(selectors_[group]);
    return solver_.solve(assumptions);
  }

  cores::Groups core() override {
    cores::Groups failed = checked_;
    std::erase_if(failed, [&](cores::Group group) { return !solver_.failed(selectors_[group]); });
    return failed;
  }

  cores::Groups correction() override {
    std::vector<bool> values(static_cast<std::size_t>(solver_.variable_count()) + 1);
    for (auto variable = selectors_.size() + 1; variable < values.size(); ++variable)
      values[variable] = solver_.holds(static_cast<sat::Literal>(variable));
    const auto holds = [&](sat::Literal literal) {
      return values[static_cast<std::size_t>(std::abs(literal))] == (literal > 0);
    };
    cores::Groups broken;
    for (std::uint32_t index = 0; index < clauses_.size(); ++index) {
      if (std::ranges::none_of(clauses_[index], holds)) broken.push_back(members_->member_of(index));
    }
    return sorted_set(std::move(broken));
  }

 private:
  const Members* members_;
  sat::Solver solver_;
  std::vector<sat::Literal> selectors_;
  std::vector<sat::Clause> clauses_;
  cores::Groups checked_;
};

}  // namespace

std::unique_ptr<cores::SubsetSolver> make_formula_solver(const Formula& formula, const Members& members,
                                                         const Stop& stop) {
  return std::make_unique<FormulaSolver>(formula, members, stop);
}

}  // namespace qcn
