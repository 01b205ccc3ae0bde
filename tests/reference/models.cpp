#include "reference/models.hpp"

#include <functional>

#include "reference/brute_force.hpp"

namespace qcn::test {
namespace {

using Object = std::vector<int>;

// All tuples whose coordinate i is below bounds[i].
std::vector<Object> grid(const std::vector<int>& bounds) {
  std::vector<Object> objects(1);
  for (const int bound : bounds) {
    std::vector<Object> longer;
    for (const Object& object : objects) {
      for (int value = 0; value < bound; ++value) longer.emplace_back(object).push_back(value);
    }
    objects = longer;
  }
  return objects;
}

std::vector<Object> objects_of(const std::string& calculus) {
  if (calculus == "point") return grid({3});
  if (calculus == "cd") return grid({3, 3});
  if (calculus == "partial") return grid({16});  // sets, ordered by inclusion
  if (calculus == "rcc8") return grid({11, 4, 6});
  std::vector<Object> objects = calculus == "allen" ? grid({6, 6}) : grid({128});
  std::erase_if(objects,
                [](const Object& each) { return each.size() == 2 ? each[0] >= each[1] : each[0] == 0; });
  return objects;
}

std::string disc_relation(const Object& a, const Object& b) {
  const int squared_distance = (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]);
  const int sum = a[2] + b[2] + 2;  // radii count from 1
  const int difference = a[2] - b[2];
  if (a == b) return "EQ";
  if (squared_distance >= sum * sum) return squared_distance > sum * sum ? "DC" : "EC";
  if (squared_distance > difference * difference) return "PO";
  return std::string(squared_distance < difference * difference ? "N" : "") +
         (difference < 0 ? "TPP" : "TPPI");
}

std::string set_relation(int a, int b) {
  if (a == b) return "EQ";
  if ((a & b) == 0) return "DR";
  if ((a & b) == a) return "PP";
  return (a & b) == b ? "PPI" : "PO";
}

std::string by_sign(int difference, const char* negative, const char* positive) {
  if (difference == 0) return "";
  return difference < 0 ? negative : positive;
}

BaseRelation relation_between(const CalculusData& calculus, const Object& a, const Object& b) {
  std::string name = "equals";
  if (calculus.name() == "allen") name = allen_name(a[0], a[1], b[0], b[1]);
  if (calculus.name() == "point" && a != b) name = by_sign(a[0] - b[0], "<", ">");
  if (calculus.name() == "cd" && a != b)
    name = by_sign(a[1] - b[1], "S", "N") + by_sign(a[0] - b[0], "W", "E");
  if (calculus.name() == "rcc8") name = disc_relation(a, b);
  if (calculus.name() == "partial" && a != b) {
    const std::map<std::string, std::string> by_inclusion{{"PP", "before"}, {"PPI", "after"}};
    const auto found = by_inclusion.find(set_relation(a[0] + 16, b[0] + 16));
    name = found != by_inclusion.end() ? found->second : "vague";
  }
  if (calculus.name() == "rcc5") name = set_relation(a[0], b[0]);
  return calculus.find(name).value_or(calculus.identity());
}

std::set<Relation> intersections_of(const std::vector<Relation>& relations, const Relation& universal) {
  std::set<Relation> closed{universal};
  for (const Relation& relation : std::set<Relation>(relations.begin(), relations.end())) {
    for (const Relation& earlier : std::vector<Relation>(closed.begin(), closed.end()))
      closed.insert(earlier & relation);
  }
  return closed;
}

}  // namespace

DerivedTables derive_tables(const CalculusData& calculus) {
  const std::vector<Object> objects = objects_of(calculus.name());
  Scenario between;
  for (const Object& a : objects) {
    between.emplace_back();
    for (const Object& b : objects) between.back().push_back(relation_between(calculus, a, b));
  }
  const std::size_t size = calculus.size();
  std::vector<Relation> composition(size * size);
  DerivedTables tables{RelationList(calculus.size()), std::vector<BaseRelation>(size)};
  for (std::size_t a = 0; a < objects.size(); ++a) {
    for (std::size_t b = 0; b < objects.size(); ++b) {
      tables.converses[between[a][b]] = between[b][a];
      for (std::size_t c = 0; c < objects.size(); ++c)
        composition[between[a][b] * size + between[b][c]].insert(between[a][c]);
    }
  }
  for (const Relation& entry : composition) tables.composition.push_back(entry);
  return tables;
}

std::map<std::string, std::set<Relation>> derive_order_classes(const CalculusData& calculus) {
  const std::vector<Object> objects = objects_of(calculus.name());
  const std::size_t dimensions = objects.front().size();
  std::vector<Relation> positive;  // ≤ and ≥
  std::vector<Relation> strict;
  std::vector<Relation> unequal;
  for (std::size_t pair = 0; pair < dimensions * dimensions; ++pair) {
    const std::size_t first = pair / dimensions;
    const std::size_t second = pair % dimensions;
    if (calculus.name() == "cd" && first != second) continue;
    const auto where = [&](auto holds) {
      Relation relation;
      for (const Object& a : objects) {
        for (const Object& b : objects) {
          if (holds(a[first], b[second])) relation.insert(relation_between(calculus, a, b));
        }
      }
      return relation;
    };
    positive.insert(positive.end(), {where(std::less_equal()), where(std::greater_equal())});
    strict.insert(strict.end(), {where(std::less()), where(std::greater())});
    unequal.push_back(where(std::not_equal_to()));
  }
  // An ORD-Horn clause has any number of ≠ and at most one other comparison.
  std::vector<Relation> horn_clauses = positive;
  horn_clauses.emplace_back();
  for (const Relation& literal : unequal) {
    for (const Relation& clause : std::vector(horn_clauses)) horn_clauses.push_back(clause | literal);
  }
  strict.insert(strict.end(), positive.begin(), positive.end());
  unequal.insert(unequal.end(), positive.begin(), positive.end());
  return {{"horn", intersections_of(horn_clauses, calculus.universal())},
          {"pointisable", intersections_of(unequal, calculus.universal())},
          {"convex", intersections_of(strict, calculus.universal())}};
}

}  // namespace qcn::test
