#include <unordered_map>

#include "conflicts/oracles.hpp"
#include "engines/sat/network_encoding.hpp"
#include "problem/loose_network.hpp"
#include "support/sorted_set.hpp"

namespace qcn {
namespace {

// CaDiCaL with a selector for each member. A subclass adds the clauses and reads the models.
class SelectorOracle : public cores::Oracle {
 public:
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

 protected:
  // Selectors are preferred true, so that a model satisfies as much as comes easily.
  SelectorOracle(std::uint32_t member_count, const Stop& stop)
      : solver_(sat::Solver::Use::many_small_calls, stop) {
    while (selectors_.size() < member_count) selectors_.push_back(solver_.new_switch(true));
  }

  sat::Solver& solver() { return solver_; }

  template <class AddClauses>
  void add_for(std::uint32_t member, AddClauses add_clauses) {
    if (member == Members::hard) return add_clauses(solver_);
    sat::GuardedSink guarded(solver_, selectors_[member]);
    add_clauses(guarded);
  }

 private:
  sat::Solver solver_;
  std::vector<sat::Literal> selectors_;
  cores::Groups checked_;
};

class FormulaOracle final : public SelectorOracle {
 public:
  FormulaOracle(const Formula& formula, const Members& members, const Stop& stop)
      : SelectorOracle(members.size(), stop), members_(&members) {
    // Renumbered, so that a huge variable number costs nothing.
    std::unordered_map<int, sat::Literal> variables;
    for (std::uint32_t index = 0; index < formula.clauses.size(); ++index) {
      sat::Clause& clause = clauses_.emplace_back();
      for (const int literal : formula.clauses[index].literals) {
        sat::Literal& variable = variables[std::abs(literal)];
        if (variable == 0) variable = variable_count_ = solver().new_variable();
        clause.push_back(literal > 0 ? variable : -variable);
      }
      add_for(members.member_of(index), [&](sat::ClauseSink& sink) { sink.add_clause(clause); });
    }
  }

  cores::Groups correction() override {
    std::vector<bool> values(static_cast<std::size_t>(variable_count_) + 1);
    for (auto variable = members_->size() + 1; variable < values.size(); ++variable)
      values[variable] = solver().holds(static_cast<sat::Literal>(variable));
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
  std::vector<sat::Clause> clauses_;
  sat::Literal variable_count_ = 0;
};

class SatNetworkOracle final : public SelectorOracle {
 public:
  SatNetworkOracle(const NetworkData& network, const Members& members, const cores::Settings& settings)
      : SelectorOracle(members.size(), settings.stop),
        loose_(network, members, settings.stop),
        encoding_(
            sat::encode_network(loose_.universal, settings.encodings.at_most_one, solver(), settings.stop)) {
    for (std::size_t index = 0; index < loose_.restrictions.size(); ++index) {
      const auto [edge, member] = loose_.restrictions[index];
      const Edge pair = loose_.universal.graph.edges[edge];
      add_for(member,
              [&](sat::ClauseSink& sink) { encoding_->restrict(pair, loose_.labels.get(index), sink); });
    }
  }

  cores::Groups correction() override {
    std::vector<BaseRelation> bases;
    for (const Edge& edge : loose_.universal.graph.edges) {
      bases.push_back(encoding_->decode(edge, [&](sat::Literal literal) { return solver().holds(literal); }));
    }
    return loose_.broken_members(bases);
  }

 private:
  LooseNetwork loose_;
  std::unique_ptr<sat::NetworkEncoding> encoding_;
};

}  // namespace

std::unique_ptr<cores::Oracle> make_formula_oracle(const Formula& formula, const Members& members,
                                                   const Stop& stop) {
  return std::make_unique<FormulaOracle>(formula, members, stop);
}

std::unique_ptr<cores::Oracle> make_sat_oracle(const NetworkData& network, const Members& members,
                                               const cores::Settings& settings) {
  return std::make_unique<SatNetworkOracle>(network, members, settings);
}

}  // namespace qcn
