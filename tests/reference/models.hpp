#pragma once

// The built-in calculi, derived from the objects that they speak of.

#include <map>
#include <set>
#include <string>
#include <vector>

#include "model/calculus/calculus.hpp"

namespace qcn::test {

struct DerivedTables {
  RelationList composition;
  std::vector<BaseRelation> converses;
};

// From intervals, points, discs (RCC8), finite sets (RCC5) or points of the plane,
// as the calculus's name says.
DerivedTables derive_tables(const CalculusData& calculus);

// The horn, pointisable and convex classes of allen, point or cd, from comparisons of coordinates.
std::map<std::string, std::set<Relation>> derive_order_classes(const CalculusData& calculus);

}  // namespace qcn::test
