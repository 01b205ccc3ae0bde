#include "solving/differences/encoding.hpp"

#include <cstddef>
#include <unordered_map>
#include <utility>

namespace qcn::differences {

Encoding::Encoding(const System& system, const Membership* membership)
    : members(membership),
      point_count(system.point_count),
      first_decided(2 + (membership != nullptr ? membership->size() : 0)),
      atom_count(first_decided),
      arcs{{{0, 0, 0}, probe}} {
  for (const Arc& arc : system.arcs) arcs.push_back({arc, enabler_of(arc.statement)});
  first_decided_arc = static_cast<ArcId>(arcs.size());

  std::unordered_map<std::uint64_t, Literal> comparisons;
  const auto literal_for = [&](const Arc& arc) {
    const Arc weak = arc.weight == 0 ? arc : opposite(arc);
    const auto [known, is_new] = comparisons.try_emplace(std::uint64_t{weak.from} << 32U | weak.to);
    if (is_new) known->second = add_atom(weak, nullptr);
    return arc.weight == 0 ? known->second : ~known->second;
  };
  const std::vector<Choice>& choices = system.choices;
  for (std::size_t at = 0; at < choices.size(); ++at) {
    const auto& [statement, alternatives] = choices[at];
    const Literal enabler = enabler_of(statement);
    // "a goes before b, or b before a" needs just one atom, and no clause.
    const bool is_alone = (at == 0 || choices[at - 1].statement != statement) &&
                          (at + 1 == choices.size() || choices[at + 1].statement != statement);
    if (is_alone && alternatives.size() == 2 && enabler == truth) {
      add_atom(alternatives.front(), &alternatives.back());
      continue;
    }
    Clause clause{{}, statement};
    for (const Arc& arc : alternatives) clause.literals.push_back(literal_for(arc));
    if (enabler != truth) clause.literals.push_back(~enabler);
    clauses.push_back(std::move(clause));
  }
}

Literal Encoding::enabler_of(ConstraintIndex statement) const {
  if (members == nullptr || statement == no_statement || members->member_of(statement) == Membership::hard)
    return truth;
  return literal_of(members->member_of(statement));
}

Literal Encoding::add_atom(const Arc& arc, const Arc* otherwise) {
  // A certificate's atoms are weak, so a strict arc goes with a negative literal.
  const Literal positive = Literal::of_atom(atom_count++);
  const Literal literal = arc.weight == 0 ? positive : ~positive;
  arcs.resize(arcs.size() + 2);
  arcs[arc_of(literal)] = {arc, literal, true};
  arcs[arc_of(~literal)] = {otherwise != nullptr ? *otherwise : opposite(arc), ~literal,
                            otherwise == nullptr};
  return literal;
}

}  // namespace qcn::differences
