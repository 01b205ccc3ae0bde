#include <gmock/gmock.h>

#include <set>

#include "files/exchange/csp.hpp"
#include "generators/generate.hpp"
#include "helpers/networks.hpp"
#include "model/calculus/builtin.hpp"
#include "model/calculus/endpoint_clauses.hpp"
#include "operations/solve/solve.hpp"

namespace qcn::test {
namespace {

TEST(Generators, HIsRegularAndSimpleWithHardLabels) {
  for (const unsigned degree : {0U, 3U, 12U, 19U}) {
    const NetworkData network = generated("h", 20, degree, 0);
    std::vector<std::set<Variable>> neighbours(20);
    for (ConstraintIndex index = 0; index < network.size(); ++index) {
      neighbours[network.constraint(index).from].insert(network.constraint(index).to);
      neighbours[network.constraint(index).to].insert(network.constraint(index).from);
      EXPECT_TRUE(
          network.calculus->derived<EndpointClauses>().is_hard(network.relation<NarrowRelation>(index)));
    }
    EXPECT_EQ(network.size(), 10 * degree);
    EXPECT_THAT(neighbours, testing::Each(testing::SizeIs(degree)));
  }
}

TEST(Generators, HFallsBackToRandomEdgesWithANotice) {
  std::string notice;
  const Generator generator({"h", builtin_calculus("allen"), 11, 3},
                            [&](const std::string& text) { notice = text; });
  EXPECT_EQ(generator.generate(1, 0).size(), 17);
  EXPECT_THAT(notice, testing::HasSubstr("no 3-regular graph"));
}

TEST(Generators, BaAndAHaveTheirEdgeCountsAndLabelSizes) {
  EXPECT_EQ(generated("ba", 80, 6, 0).size(), 6 * 74);
  const NetworkData network = Generator({"a", builtin_calculus("allen"), 200, 10.5, 4}).generate(1, 0);
  ASSERT_EQ(network.size(), 1050);
  double sizes = 0;
  for (ConstraintIndex index = 0; index < network.size(); ++index) sizes += network.relation(index).size();
  EXPECT_NEAR(sizes / 1050, 4, 0.15);
}

TEST(Generators, PlantedNetworksAreConsistent) {
  for (const std::string& calculus : builtin_calculi()) {
    const Generator generator({"planted", builtin_calculus(calculus), 15, 12, 1.5});
    for (std::uint64_t index = 0; index < 20; ++index)
      EXPECT_EQ(solve(generator.generate(1, index)).verdict, Verdict::consistent) << calculus;
  }
}

// Published sets are named by their seeds, so these bytes must never change.
TEST(Generators, ASeedGivesTheSameBytes) {
  EXPECT_EQ(to_csp(generated("h", 4, 1, 0)) + to_csp(generated("ba", 4, 1, 0)) +
                to_csp(generated("a", 4, 1, 0)) + to_csp(generated("planted", 4, 1, 0)),
            "3 #h-4-1-1-0\n"
            "0 3 ( > m s fi = )\n"
            "1 2 ( < mi o si f = )\n"
            ".\n"
            "3 #ba-4-1-1-0\n"
            "0 1 ( < > m mi oi si d di f fi = )\n"
            "0 2 ( < mi oi d di fi = )\n"
            "0 3 ( < > s si di fi = )\n"
            ".\n"
            "3 #a-4-1-1-0\n"
            "0 2 ( mi oi si d di fi )\n"
            "2 3 ( > mi o si f fi = )\n"
            ".\n"
            "3 #planted-4-1-1-0\n"
            "0 1 ( < > m si = )\n"
            "1 2 ( < di f fi )\n"
            ".\n");
  EXPECT_NE(generated("h", 10, 3, 0).relations(), generated("h", 10, 3, 1).relations());
}

TEST(Generators, RefuseImpossibleParameters) {
  EXPECT_THAT(error_of([] { generated("h", 10, 10, 0); }),
              testing::HasSubstr("d must be from 0 to n - 1 = 9"));
  EXPECT_THAT(error_of([] { generated("ba", 10, 0, 0); }), testing::HasSubstr("m must be"));
  EXPECT_THAT(error_of([] { generated("a", 0, 0, 0); }), testing::HasSubstr("n must be"));
  EXPECT_THAT(error_of([] { generated("a", 1000000, 900000, 0); }), testing::HasSubstr("limit"));
  EXPECT_THAT(error_of([] { generated("plantd", 10, 2, 0); }), testing::HasSubstr("did you mean 'planted'"));
  EXPECT_THAT(error_of([] { generated("h", 10, 2, 0, "point"); }), testing::HasSubstr("no hard relations"));
}

}  // namespace
}  // namespace qcn::test
