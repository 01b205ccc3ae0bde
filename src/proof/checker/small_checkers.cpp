#include "proof/checker/small_checkers.hpp"

#include <algorithm>

namespace qcn::checker {
namespace {

template <class Item>
bool is_on_pair(const Item& item, Variable a, Variable b) {
  return (item.from == a && item.to == b) || (item.from == b && item.to == a);
}

// The base relation that an atom names, read in the direction that starts at `from`.
BaseRelation seen_from(Variable from, const Atom& atom, const CalculusData& calculus) {
  return atom.from == from ? atom.first : calculus.base(atom.first).converse;
}

int sign_of(Literal literal) { return literal.positive ? 1 : -1; }

}  // namespace

void check_input(const Context& context, Variable a, Variable b,
                 const std::vector<ConstraintIndex>& constraints, const Clause& clause) {
  const NetworkData& network = *context.network;
  const CalculusData& calculus = *network.calculus;
  for (const ConstraintIndex index : constraints)
    require(is_on_pair(network.constraint(index), a, b), "a constraint is on another pair");
  for (const Literal literal : clause)
    require(is_on_pair(context.atoms[literal.atom], a, b), "an atom is on another pair");
  const auto check_case = [&](BaseRelation forwards, BaseRelation backwards, auto atom_holds) {
    const auto allows = [&](ConstraintIndex index) {
      return network.allows(index, network.constraint(index).from == a ? forwards : backwards);
    };
    if ((a == b && forwards != calculus.identity()) || !std::ranges::all_of(constraints, allows)) return;
    const auto holds = [&](Literal literal) {
      return atom_holds(context.atoms[literal.atom]) == literal.positive;
    };
    require(std::ranges::any_of(clause, holds),
            "the constraints allow a relation under which the clause is false");
  };
  for (const std::array<Span, 2>& spans : context.meaning.arrangements()) {
    check_case(context.meaning.relation(spans[0], spans[1]), context.meaning.relation(spans[1], spans[0]),
               [&](const Atom& atom) {
                 return spans[atom.from == a ? 0 : 1][atom.first] <= spans[atom.to == a ? 0 : 1][atom.second];
               });
  }
  for (BaseRelation base = 0; !calculus.has_endpoints() && base < calculus.size(); ++base) {
    check_case(base, calculus.base(base).converse,
               [&](const Atom& atom) { return seen_from(a, atom, calculus) == base; });
  }
}

void check_cycle(const Context& context, const Clause& clause) {
  require(context.network->calculus->has_endpoints(), "only intervals and points have cycles");
  using Endpoint = std::pair<Variable, unsigned>;
  // The negation of "not x ≤ y" leads from x to y, and that of "x ≤ y" strictly from y to x.
  const auto end_of_arc = [&](Literal literal, bool head) {
    const Atom& atom = context.atoms[literal.atom];
    return head == literal.positive ? Endpoint(atom.from, atom.first) : Endpoint(atom.to, atom.second);
  };
  bool strict = false;
  for (std::size_t at = 0; at < clause.size(); ++at) {
    const Endpoint reached = end_of_arc(clause[at], true);
    const Endpoint next = end_of_arc(clause[(at + 1) % clause.size()], false);
    require(reached.first == next.first && reached.second <= next.second, "the arcs do not join up");
    strict = strict || clause[at].positive || reached.second < next.second;  // a start is before its end
  }
  require(strict, "the cycle has no strict arc");
}

void check_triangle(const Context& context, Variable a, Variable b, Variable c, const Clause& clause) {
  const CalculusData& calculus = *context.network->calculus;
  require(!calculus.has_endpoints(), "intervals and points use no composition table");
  require(clause.size() >= 2 && a != c, "a triangle needs three variables and two negated atoms");
  const auto relation_of = [&](Literal literal, bool positive, Variable from, Variable to) {
    require(literal.positive == positive && is_on_pair(context.atoms[literal.atom], from, to),
            "a literal has the wrong pair or sign");
    return seen_from(from, context.atoms[literal.atom], calculus);
  };
  Relation missing =
      calculus.compose(relation_of(clause[0], false, a, b), relation_of(clause[1], false, b, c));
  for (std::size_t at = 2; at < clause.size(); ++at)
    missing -= Relation::only(relation_of(clause[at], true, a, c));
  require(missing.empty(), "the clause lacks a relation of the composition");
}

void check_resolution(const std::vector<const Clause*>& hints, const Clause& clause,
                      std::vector<int>& values) {
  for (const Literal literal : clause) values[literal.atom] = -sign_of(literal);
  bool refuted = false;
  for (const Clause* hint : hints) {
    const Literal* left = nullptr;
    for (const Literal& literal : *hint) {
      if (values[literal.atom] == -sign_of(literal)) continue;
      require(left == nullptr || (left->atom == literal.atom && left->positive == literal.positive),
              "a hint is not unit");
      left = &literal;
    }
    refuted = refuted || left == nullptr;
    if (left != nullptr) values[left->atom] = sign_of(*left);
  }
  require(refuted, "the hints reach no contradiction");
  for (const Literal literal : clause) values[literal.atom] = 0;
  for (const Clause* hint : hints) {
    for (const Literal literal : *hint) values[literal.atom] = 0;
  }
}

}  // namespace qcn::checker
