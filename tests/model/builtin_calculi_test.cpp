#include <gmock/gmock.h>

#include "model/calculus/builtin.hpp"
#include "model/calculus/endpoint_clauses.hpp"
#include "model/calculus/open_calculus.hpp"
#include "qcn/qcn.hpp"
#include "reference/models.hpp"

namespace qcn::test {
namespace {

TEST(BuiltinCalculi, TablesAreThoseOfTheirObjects) {
  for (const std::string& name : builtin_calculi()) {
    const CalculusData& calculus = *builtin_calculus(name);
    const DerivedTables derived = derive_tables(calculus);
    EXPECT_TRUE(derived.composition == calculus.definition().composition) << name;
    for (const BaseRelation base : calculus.universal())
      EXPECT_EQ(derived.converses[base], calculus.base(base).converse) << name;
    const LawReport report = check_calculus(name);
    EXPECT_EQ(report.required.count + report.advisory.count, 0) << name;
  }
}

TEST(BuiltinCalculi, ClassesAreThoseOfEndpointFormulas) {
  for (const std::string name : {"allen", "point", "cd"}) {
    const CalculusData& calculus = *builtin_calculus(name);
    for (const auto& [class_name, members] : derive_order_classes(calculus)) {
      const std::vector<Relation>& listed = calculus.find_class(class_name).listed();
      EXPECT_TRUE(members == std::set<Relation>(listed.begin(), listed.end())) << name << " " << class_name;
    }
  }
}

TEST(BuiltinCalculi, ClassesHaveThePublishedSizes) {
  EXPECT_EQ(builtin_calculus("allen")->find_class("horn").listed().size(), 868);
  EXPECT_EQ(builtin_calculus("allen")->find_class("pointisable").listed().size(), 188);
  EXPECT_EQ(builtin_calculus("allen")->find_class("convex").listed().size(), 83);
  EXPECT_EQ(builtin_calculus("rcc8")->find_class("horn").listed().size(), 148);
  EXPECT_EQ(builtin_calculus("rcc5")->find_class("horn").listed().size(), 28);
}

TEST(BuiltinCalculi, OtherClassesAreClosedUnderTheOperations) {
  for (const std::string name : {"rcc8", "rcc5", "partial"}) {
    const CalculusData& calculus = *builtin_calculus(name);
    const RelationClass& horn = calculus.find_class("horn");
    for (const Relation& left : horn.listed()) {
      ASSERT_TRUE(horn.contains(calculus.converse(left)));
      for (const Relation& right : horn.listed()) {
        Relation composed;
        for (const BaseRelation a : left) {
          for (const BaseRelation b : right) composed |= calculus.compose(a, b);
        }
        ASSERT_TRUE(horn.contains(left & right) && horn.contains(composed)) << name;
      }
    }
  }
}

TEST(BuiltinCalculi, VagueIsIncomparableInPartialTimeAndAnythingAmongIntervals) {
  const std::string text = "a before b\nb before c\na vague c";
  EXPECT_EQ(solve(parse_network(text, {load_calculus("partial")})).verdict, Verdict::inconsistent);
  Network intervals = parse_network(text);
  EXPECT_EQ(solve(intervals).verdict, Verdict::consistent);
  EXPECT_EQ(intervals.constraint(intervals.add({"x", {"Vague"}, "y"})).relations.size(), 13);
}

TEST(BuiltinCalculi, HornSplitsArePartitionsIntoTheFewestParts) {
  const RelationClass& horn = builtin_calculus("allen")->find_class("horn");
  double parts = 1;  // the empty relation is one part
  for (std::uint64_t bits = 1; bits < 8192; ++bits) {
    Relation covered;
    horn.split(Relation(bits), [&](const Relation& part) {
      EXPECT_TRUE(horn.contains(part) && !part.intersects(covered));
      covered |= part;
      ++parts;
    });
    ASSERT_EQ(covered.word(), bits);
  }
  EXPECT_NEAR(parts / 8192, 2.533, 0.001);
}

TEST(BuiltinCalculi, PrimeClausesDefineEveryRelationAnd3006AreHard) {
  const auto& clauses = builtin_calculus("allen")->derived<EndpointClauses>();
  int hard = 0;
  for (std::uint16_t bits = 0; bits < 8192; ++bits) {
    NarrowRelation conjunction = NarrowRelation::all_below(13);
    for (const EndpointClause* clause : clauses.prime_clauses(NarrowRelation(bits)))
      conjunction &= clause->relation;
    ASSERT_EQ(conjunction.word(), bits);
    hard += clauses.is_hard(NarrowRelation(bits)) ? 1 : 0;
  }
  EXPECT_EQ(hard, 3006);
}

}  // namespace
}  // namespace qcn::test
