#include "operations/evaluate/verifier.hpp"

#include <algorithm>
#include <utility>

#include "operations/evaluate/judge.hpp"
#include "operations/explain/explain.hpp"
#include "operations/explain/reason.hpp"
#include "operations/subsets/soft_constraints.hpp"

namespace qcn::evaluation {
namespace {

class LinkVerifier {
 public:
  LinkVerifier(const Side& claimant, const Side& witness, const Partners& partners, const Stop& stop)
      : claimant_(&claimant),
        witness_(&witness),
        stop_(&stop),
        theory_("", claimant.links.empty() ? witness.network->calculus : claimant.network->calculus,
                witness.network->variables) {
    for (const Link& link : witness.links) theory_.add({link.from, link.to}, link.relation);
    std::vector<Variable> places;
    for (Variable variable = 0; variable < partners.size(); ++variable) {
      const std::optional<std::size_t> partner = partners[variable];
      places.push_back(partner ? static_cast<Variable>(*partner) : add_stranger(variable));
    }
    for (const Link& link : claimant.links) {
      const Link claim(places[link.from], link.relation, places[link.to], link.constraint, *theory_.calculus);
      if (!std::binary_search(witness.links.begin(), witness.links.end(), claim)) claims_.push_back(claim);
    }
  }

  [[nodiscard]] Verification run(bool wants_errors) const {
    Verification result{.verified = claimant_->links.size() - claims_.size()};
    Judgement judgement{Verdict::unknown, std::vector(claims_.size(), Standing::open)};
    try {
      judgement = judge(theory_, claims_, wants_errors, *stop_);
    } catch (const Stopped& stopped) {
      result.stopped_by = stopped.reason();
    }
    result.verdict = judgement.verdict;
    for (std::size_t at = 0; at < claims_.size(); ++at) {
      if (judgement.standings[at] == Standing::implied) {
        ++result.verified;
      } else if (wants_errors) {
        result.errors.push_back(error_for(claims_[at], judgement.standings[at], result));
      }
    }
    std::ranges::sort(result.errors, {}, &UnverifiedLink::id);
    return result;
  }

 private:
  // A variable that the witness does not know is free, unless it is a date.
  Variable add_stranger(Variable variable) {
    std::string name = claimant_->network->variables.name(variable);
    while (theory_.variables.find(name)) name += "'";
    const Variable added = theory_.variables.intern(name);
    theory_.variables.copy_kind(added, claimant_->network->variables, variable);
    return added;
  }

  // An inconsistent witness would contradict anything, so only its links on the claim's own pair count.
  [[nodiscard]] std::vector<ConstraintIndex> direct_denial(const Link& claim) const {
    const auto pair_of = [](const Link& link) { return std::pair(link.from, link.to); };
    for (const Link& link : std::ranges::equal_range(witness_->links, pair_of(claim), {}, pair_of)) {
      if ((link.relation & claim.relation).empty())
        return {static_cast<ConstraintIndex>(&link - witness_->links.data())};
    }
    return {};
  }

  UnverifiedLink error_for(const Link& claim, Standing standing, Verification& result) const {
    std::vector<ConstraintIndex> conflict = direct_denial(claim);
    UnverifiedLink error{ConstraintId{claim.constraint + 1},
                         standing == Standing::contradicted || !conflict.empty()};
    if (!error.is_contradicted) return error;
    NetworkData both = theory_;
    both.add({.from = claim.from, .to = claim.to, .hard = true}, claim.relation);
    if (conflict.empty()) {
      const Explanation found = explain(SoftConstraints(both), {}, *stop_);
      if (found.stopped_by) result.stopped_by = found.stopped_by;
      if (found.conflicts.empty()) return error;
      conflict = indices_of(found.conflicts.front());
    }
    for (const ConstraintIndex index : conflict)
      error.against.push_back(ConstraintId{witness_->links[index].constraint + 1});
    std::ranges::sort(error.against);
    conflict.push_back(theory_.size());
    error.reason = reason_in_steps(both, conflict, [&](ConstraintIndex index) {
      const bool is_claim = index == theory_.size();
      const Side& side = is_claim ? *claimant_ : *witness_;
      return side.name + " " +
             side.network->provenance.place_of(is_claim ? claim.constraint : side.links[index].constraint);
    });
    return error;
  }

  const Side* claimant_;
  const Side* witness_;
  const Stop* stop_;
  NetworkData theory_;        // the witness's links in their order, on the variables of both sides
  std::vector<Link> claims_;  // the claimant's links that the witness does not state, on those variables
};

}  // namespace

Verification verify_links(const Side& claimant, const Side& witness, const Partners& partners,
                          bool wants_errors, const Stop& stop) {
  return LinkVerifier(claimant, witness, partners, stop).run(wants_errors);
}

}  // namespace qcn::evaluation
