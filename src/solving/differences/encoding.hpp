#pragma once

#include <cstdint>
#include <vector>

#include "model/problem/membership.hpp"
#include "solving/differences/system.hpp"
#include "solving/order/literal.hpp"

namespace qcn::differences {

using order::Atom;
using order::Literal;
using ArcId = std::uint32_t;

// An arc that must hold while its enabler is true.
struct GuardedArc {
  Arc arc;
  Literal enabler;
  bool is_its_meaning = false;  // the enabler says just that the arc holds, and no more
};

// A system as atoms, clauses and guarded arcs. First come two special atoms, then one for each member, and
// then those that a search decides. Each literal of those enables one arc.
struct Encoding {
  static constexpr Literal truth = Literal::of_atom(0);
  static constexpr Literal probe = Literal::of_atom(1);  // enables the arc of one question
  static constexpr ArcId probe_arc = 0;

  struct Clause {
    std::vector<Literal> literals;
    ConstraintIndex statement;
  };

  // With no membership, every statement is hard.
  Encoding(const System& system, const Membership* membership);

  static constexpr Literal literal_of(Member member) { return Literal::of_atom(2 + member); }
  static constexpr Member member_of(Literal literal) { return literal.atom() - 2; }
  [[nodiscard]] Literal enabler_of(ConstraintIndex statement) const;
  [[nodiscard]] ArcId arc_of(Literal decided) const {
    return first_decided_arc + decided.code - 2 * first_decided;
  }
  [[nodiscard]] bool is_decided(const GuardedArc& guarded) const {
    return guarded.enabler.atom() >= first_decided;
  }

  const Membership* members;
  Point point_count;
  Atom first_decided;
  Atom atom_count;
  ArcId first_decided_arc = 0;
  std::vector<GuardedArc> arcs;
  std::vector<Clause> clauses;

 private:
  // A new atom's literal that says that `arc` holds. Its negation enables `otherwise`, or else the opposite
  // arc.
  Literal add_atom(const Arc& arc, const Arc* otherwise);
};

}  // namespace qcn::differences
