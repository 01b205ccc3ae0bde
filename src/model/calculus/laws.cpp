#include "model/calculus/laws.hpp"

#include <fmt/format.h>

namespace qcn {
namespace {

class LawChecker {
 public:
  LawChecker(const CalculusData& calculus, const TableOrigins& origins)
      : calculus_(&calculus), origins_(&origins) {}

  [[nodiscard]] const Breaches& breaches() const { return breaches_; }

  void check_converse(BaseRelation a) {
    const BaseRelation expected = a == calculus_->identity() ? converse(a) : converse(converse(a));
    if (expected == a) return;
    report({origins_->converse_file, origins_->converse_lines[a]}, [&] {
      return fmt::format("'{} :: {}' breaks the converse law: {}", symbol(a), symbol(converse(a)),
                         a == calculus_->identity() ? "the identity is its own converse"
                                                    : "the converse of that is " + symbol(expected));
    });
  }

  void check_identity(BaseRelation a, BaseRelation b) {
    if (a != calculus_->identity() && b != calculus_->identity()) return;
    const BaseRelation other = a == calculus_->identity() ? b : a;
    if (calculus_->compose(a, b) == Relation::only(other)) return;
    report(place(a, b), [&] {
      return fmt::format("{} breaks the identity law: it should give ( {} )", entry(a, b), symbol(other));
    });
  }

  // If x a y, then y converse(a) x, and x is identical to itself.
  void check_return_to_identity(BaseRelation a) {
    if (calculus_->composition_holds(a, converse(a), calculus_->identity())) return;
    report(place(a, converse(a)), [&] {
      return fmt::format("{} breaks the identity law: a relation and its converse must allow {}",
                         entry(a, converse(a)), symbol(calculus_->identity()));
    });
  }

  void check_converse_of_composition(BaseRelation a, BaseRelation b) {
    // Of two entries that disagree, the one that holds a surplus relation is named.
    const Relation mirrored = calculus_->converse(calculus_->compose(converse(b), converse(a)));
    const Relation surplus = calculus_->compose(a, b) - mirrored;
    if (surplus.empty()) return;
    report(place(a, b), [&] {
      return fmt::format("{} breaks the converse law: it holds {}, but {} on line {} lacks {}", entry(a, b),
                         symbol(surplus.first()), entry(converse(b), converse(a)),
                         place(converse(b), converse(a)).line, symbol(converse(surplus.first())));
    });
  }

  void check_cycle(BaseRelation a, BaseRelation b) {
    for (const BaseRelation c : calculus_->compose(a, b)) {
      if (calculus_->composition_holds(converse(a), c, b)) continue;
      report(place(a, b), [&] {
        return fmt::format("{} breaks the cycle law: it holds {}, but {} on line {} lacks {}", entry(a, b),
                           symbol(c), entry(converse(a), c), place(converse(a), c).line, symbol(b));
      });
      return;
    }
  }

 private:
  [[nodiscard]] BaseRelation converse(BaseRelation a) const { return calculus_->base(a).converse; }
  [[nodiscard]] const std::string& symbol(BaseRelation a) const { return calculus_->base(a).symbol; }
  [[nodiscard]] std::string entry(BaseRelation a, BaseRelation b) const {
    return fmt::format("'{} : {}'", symbol(a), symbol(b));
  }
  [[nodiscard]] Location place(BaseRelation a, BaseRelation b) const {
    return {origins_->composition_file, origins_->composition_lines[std::size_t{a} * calculus_->size() + b]};
  }

  template <class Describe>
  void report(const Location& where, Describe describe) {
    constexpr std::size_t most_examples = 20;
    if (++breaches_.count <= most_examples) breaches_.examples.emplace_back(where, printable(describe()));
  }

  const CalculusData* calculus_;
  const TableOrigins* origins_;
  Breaches breaches_;
};

}  // namespace

Breaches check_laws(const CalculusData& calculus, const TableOrigins& origins) {
  LawChecker checker(calculus, origins);
  for (const BaseRelation a : calculus.universal()) checker.check_converse(a);
  // The checks end here, since one wrong converse would get most entries of the composition table blamed.
  if (checker.breaches().count > 0) return checker.breaches();
  for (const BaseRelation a : calculus.universal()) {
    for (const BaseRelation b : calculus.universal()) {
      checker.check_identity(a, b);
      checker.check_converse_of_composition(a, b);
    }
    checker.check_return_to_identity(a);
  }
  return checker.breaches();
}

Breaches check_cycle_law(const CalculusData& calculus, const TableOrigins& origins) {
  LawChecker checker(calculus, origins);
  for (const BaseRelation a : calculus.universal()) {
    for (const BaseRelation b : calculus.universal()) checker.check_cycle(a, b);
  }
  return checker.breaches();
}

}  // namespace qcn
