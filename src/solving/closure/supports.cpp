#include "solving/closure/supports.hpp"

namespace qcn {

Supports<NarrowRelation>::Supports(const CalculusData& calculus)
    : facts_(calculus.derived<NarrowLabelFacts>().data()),
      seconds_(
          calculus.size(),
          [&](BaseRelation a, BaseRelation c) {
            return NarrowRelation(Supports<Relation>(calculus).seconds(Relation::only(a), Relation::only(c)));
          }),
      firsts_(calculus.size(), [&](BaseRelation b, BaseRelation c) {
        return NarrowRelation(Supports<Relation>(calculus).firsts(Relation::only(b), Relation::only(c)));
      }) {}

}  // namespace qcn
