#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "files/typed/qcn_text.hpp"
#include "model/network/time_kinds.hpp"
#include "operations/explain/arguments.hpp"

namespace qcn {
namespace {

// Closure on a handful of variables, remembering where each label came from.
class TracedClosure {
 public:
  explicit TracedClosure(const NetworkData& network)
      : network_(&network), calculus_(network.calculus.get()) {}

  // assume() and close() give false once a label is empty.
  bool assume(const Premise& premise) {
    variables_.insert({premise.from, premise.to});
    facts_.push_back(Fact{premise, {}, ""});
    const std::size_t stated = facts_.size() - 1;
    if (premise.relation.empty()) return conclude({stated}, premise.source + " allows no relation at all.");
    if (premise.from != premise.to) return narrow(stated);
    return premise.relation.contains(calculus_->identity()) ||
           conclude({stated}, cite(stated) + " does not let it equal itself.");
  }

  bool close() {
    for (std::size_t before = 0; before != facts_.size();) {
      before = facts_.size();
      for (const auto& [left_pair, left] : std::map(latest_)) {
        for (const Variable third : variables_) {
          if (third != left_pair.first && !revise(left_pair.first, left_pair.second, third)) return false;
        }
      }
    }
    return true;
  }

  [[nodiscard]] const std::vector<std::string>& lines() const { return lines_; }

 private:
  struct Fact {
    Premise claim;
    std::vector<std::size_t> causes;
    std::string derivation;  // empty for a premise
  };

  [[nodiscard]] Relation label(std::size_t fact, Variable from) const {
    const Premise& claim = facts_[fact].claim;
    return claim.from == from ? claim.relation : calculus_->converse(claim.relation);
  }

  [[nodiscard]] std::string cite(std::size_t fact) const {
    const Premise& claim = facts_[fact].claim;
    return statement_of(*network_, claim.from, claim.relation, claim.to) +
           (claim.source.empty() ? "" : " (" + claim.source + ")");
  }

  std::size_t derive(Variable from, const Relation& relation, Variable to, std::size_t first,
                     std::size_t second) {
    facts_.push_back({{from, to, relation, ""},
                      {first, second},
                      fmt::format("{} and {} give {};", cite(first), cite(second),
                                  statement_of(*network_, from, relation, to))});
    return facts_.size() - 1;
  }

  bool narrow(std::size_t fact) {
    const Variable from = facts_[fact].claim.from;
    const Variable to = facts_[fact].claim.to;
    if (const auto known = latest_.find({from, to}); known != latest_.end()) {
      const Relation both = label(known->second, from) & label(fact, from);
      if (both.empty())
        return conclude({known->second, fact},
                        fmt::format("{} and {} cannot both hold.", cite(known->second), cite(fact)));
      if (both != label(fact, from)) fact = derive(from, both, to, known->second, fact);
    }
    latest_[{from, to}] = latest_[{to, from}] = fact;
    return true;
  }

  bool revise(Variable from, Variable middle, Variable to) {
    if (!latest_.contains({middle, to})) return true;
    const std::size_t left = latest_[{from, middle}];
    const std::size_t right = latest_[{middle, to}];
    const Relation right_label = label(right, middle);
    Relation composed;
    for (const BaseRelation a : label(left, from)) {
      for (const BaseRelation b : right_label) composed |= calculus_->compose(a, b);
    }
    const Relation possible = PlainLabels(*network_).plain(from, calculus_->universal(), to);
    composed &= possible;
    if (composed.empty())
      return conclude({left, right}, fmt::format("{} and {} cannot both hold.", cite(left), cite(right)));
    const Relation current = latest_.contains({from, to}) ? label(latest_[{from, to}], from) : possible;
    return current.within(composed) || narrow(derive(from, composed, to, left, right));
  }

  // Keeps only the steps on which the contradiction rests.
  bool conclude(std::set<std::size_t> needed, const std::string& last_line) {
    for (std::size_t fact = facts_.size(); fact-- > 0;) {
      if (needed.contains(fact)) needed.insert(facts_[fact].causes.begin(), facts_[fact].causes.end());
    }
    for (const std::size_t fact : needed) {
      if (!facts_[fact].derivation.empty()) lines_.push_back(facts_[fact].derivation);
    }
    lines_.push_back(last_line);
    return false;
  }

  const NetworkData* network_;
  const CalculusData* calculus_;
  std::set<Variable> variables_;
  std::vector<Fact> facts_;
  std::map<std::pair<Variable, Variable>, std::size_t> latest_;  // under both directions
  std::vector<std::string> lines_;
};

}  // namespace

std::vector<std::string> argue_by_composition(const NetworkData& network,
                                              const std::vector<Premise>& premises) {
  TracedClosure closure(network);
  if (std::ranges::all_of(premises, [&](const Premise& premise) { return closure.assume(premise); }))
    closure.close();
  return closure.lines();
}

}  // namespace qcn
