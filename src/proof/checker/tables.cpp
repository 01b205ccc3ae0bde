#include "proof/checker/tables.hpp"

#include "proof/checker/meaning.hpp"
#include "proof/checker/step.hpp"

namespace qcn::checker {
namespace {

// With these laws, a closed scenario extends to any further variable by making that a copy of a listed one.
// So no refutation can contradict a closed scenario on a complete graph.
void check_laws(const CalculusData& calculus) {
  const BaseRelation identity = calculus.identity();
  const auto converse = [&](BaseRelation base) { return calculus.base(base).converse; };
  require(converse(identity) == identity, "the calculus breaks the converse law");
  for (const BaseRelation a : calculus.universal()) {
    require(converse(converse(a)) == a, "the calculus breaks the converse law");
    require(calculus.compose(a, identity) == Relation::only(a) &&
                calculus.compose(identity, a) == Relation::only(a) &&
                calculus.composition_holds(a, converse(a), identity),
            "the calculus breaks the identity law");
    for (const BaseRelation b : calculus.universal()) {
      for (const BaseRelation c : calculus.compose(a, b))
        require(calculus.composition_holds(converse(b), converse(a), converse(c)),
                "the calculus breaks the converse law");
    }
  }
}

// The steps for intervals and points use no table. The tables are still checked, since the readers turn
// constraints round by them, and users take them for the relations' meaning.
void check_against_endpoints(const CalculusData& calculus) {
  const Meaning meaning(calculus);
  std::vector<Span> spans;  // six values are enough for every order of three spans
  for (std::int64_t digits = 0; digits < 36; ++digits) {
    if (meaning.is_proper({digits % 6, digits / 6})) spans.push_back({digits % 6, digits / 6});
  }
  RelationList composition(calculus.size(), std::size_t{calculus.size()} * calculus.size());
  bool agrees = meaning.relation(spans[0], spans[0]) == calculus.identity();
  for (const Span a : spans) {
    for (const Span b : spans) {
      const std::size_t row = meaning.relation(a, b);
      agrees = agrees && calculus.base(meaning.relation(b, a)).converse == row;
      for (const Span c : spans)
        composition.add_to(row * calculus.size() + meaning.relation(b, c),
                           NarrowRelation::only(meaning.relation(a, c)));
    }
  }
  require(agrees && composition == calculus.definition().composition,
          "the calculus's tables are not those of endpoints");
}

}  // namespace

void check_tables(const CalculusData& calculus) {
  if (calculus.has_endpoints()) {
    check_against_endpoints(calculus);
  } else {
    check_laws(calculus);
  }
}

}  // namespace qcn::checker
