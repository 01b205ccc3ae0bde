#include <gmock/gmock.h>

#include "base/graph/minimum_degree.hpp"
#include "base/graph/triangulation.hpp"
#include "helpers/certificates.hpp"
#include "helpers/networks.hpp"
#include "model/calculus/builtin.hpp"
#include "operations/explain/explain.hpp"
#include "operations/solve/solve.hpp"
#include "solving/closure/close.hpp"
#include "solving/closure/sparse_close.hpp"
#include "solving/closure/sparse_row.hpp"
#include "solving/engines/sparse/distributive.hpp"

namespace qcn::test {
namespace {

// Cells in rows that touch their neighbours, each row inside a district of its own.
NetworkData districts(Variable side) {
  const CalculusPtr rcc8 = builtin_calculus("rcc8");
  const auto label = [&](const std::string& names) {
    Relation relation;
    for (const std::string_view name : split_words(names)) relation.insert(rcc8->find(name).value());
    return relation;
  };
  NetworkData network("districts", rcc8, Variables::numbered(side * side + side));
  for (Variable cell = 0; cell < side * side; ++cell) {
    if (cell % side > 0) network.add({cell - 1, cell}, label(cell % 3 == 0 ? "EC" : "DC PO TPP"));
    if (cell >= side) network.add({cell - side, cell}, label("EC PO"));
    network.add({cell, side * side + cell / side}, label("TPP NTPP"));
  }
  return network;
}

TEST(SparseRow, EqualsAMap) {
  Random random(3);
  SparseRow<NarrowRelation> row;
  std::map<Vertex, NarrowRelation> expected;
  for (int round = 0; round < 5000; ++round) {
    const Vertex other = random.below(1 + static_cast<Vertex>(round) / 40);
    row.set_or_erase(other, expected[other] = NarrowRelation(random.below<std::uint16_t>(3)));
    const Vertex asked = random.below(130U);
    ASSERT_EQ(row.get(asked), expected[asked]);
  }
  std::erase_if(expected, [](const auto& entry) { return entry.second.empty(); });
  EXPECT_EQ(row.size(), expected.size());
}

// By Long and Li, "On Distributive Subalgebras of Qualitative Spatial and Temporal Calculi", that is the same
// as being distributive.
TEST(GeneratedSubalgebra, HasHellysPropertyInEveryBuiltinCalculus) {
  for (const std::string& name : builtin_calculi()) {
    const std::vector<NarrowRelation>& members =
        builtin_calculus(name)->derived<sparse::GeneratedSubalgebra>().members();
    for (std::size_t triple = 0; triple < members.size() * members.size() * members.size(); ++triple) {
      const NarrowRelation a = members[triple % members.size()];
      const NarrowRelation b = members[triple / members.size() % members.size()];
      const NarrowRelation c = members[triple / members.size() / members.size()];
      ASSERT_EQ(a.intersects(b) && b.intersects(c) && a.intersects(c), (a & b).intersects(c)) << name;
    }
  }
  EXPECT_EQ(builtin_calculus("rcc8")->derived<sparse::GeneratedSubalgebra>().members().size(), 37);
}

TEST(SparseEngine, AgreesWithRefinementAndCertifies) {
  std::map<Verdict, int> seen;
  for (std::uint64_t index = 0; index < 120; ++index) {
    const NetworkData network = generated("a", 24, 5 + static_cast<double>(index % 8), index,
                                          std::array{"rcc8", "rcc5", "cd"}[index % 3]);
    const Verdict expected = solve(network, {.engine = Engine::refinement}).verdict;
    ASSERT_EQ(checked(network, certificate_of(network, Engine::sparse)), name_of(expected)) << index;
    ++seen[expected];
  }
  EXPECT_GT(std::min(seen[Verdict::consistent], seen[Verdict::inconsistent]), 15);
}

TEST(SparseEngine, ServesALargeNetworkWithSolutionCertificateAndConflict) {
  NetworkData network = districts(60);
  const SolveResult result = solve(network, {.want_solution = true, .want_certificate = true});
  EXPECT_EQ(result.engine, Engine::sparse);
  EXPECT_EQ(result.solution.value().scenario.size(), network.size());
  EXPECT_EQ(checked(network, result.certificate), "consistent");

  // A cell that is part of its district cannot lie apart from what holds that district.
  const auto only = [&](const char* name) { return Relation::only(network.calculus->find(name).value()); };
  network.add({3610, 3640}, only("TPP"));
  network.add({630, 3640}, only("DC"));
  EXPECT_EQ(checked(network, certificate_of(network)), "inconsistent");
  EXPECT_THAT(explain(SoftConstraints(network), {}, {}).conflicts, testing::ElementsAre(testing::SizeIs(3)));
}

TEST(SparseClosure, EqualsTheMatrixOnTheSameTriangulation) {
  std::map<bool, int> seen;
  for (std::uint64_t index = 0; index < 60; ++index) {
    const NetworkData network =
        generated("a", 30, 4 + static_cast<double>(index % 9), index, index % 2 == 0 ? "rcc8" : "allen");
    const LabelledGraph pairs = Problem(network).pairs();
    Embedding embedding{{}, minimum_degree_positions(pairs.graph)};
    embedding.graph = triangulate(pairs.graph, embedding.position);
    const auto informative = [](const LabelledGraph& closed) {
      std::map<Edge, Relation> labels;
      for (std::size_t at = 0; at < closed.graph.edges.size(); ++at) {
        if (closed.labels.get(at) != closed.calculus->universal())
          labels[closed.graph.edges[at]] = closed.labels.get(at);
      }
      return labels;
    };
    const std::optional<LabelledGraph> closed = close_sparsely(pairs, {});
    with_closure(pairs, embedding, {}, {}, [&](auto& closure) {
      ASSERT_EQ(closure.propagate(), closed.has_value());
      EXPECT_TRUE(!closed ||
                  informative(*closed) == informative(labels_of(closure, embedding, *pairs.calculus)))
          << index;
    });
    ++seen[closed.has_value()];
  }
  EXPECT_GT(std::min(seen[true], seen[false]), 3);
}

TEST(MinimumDegree, LeavesFewerEdgesOnAGridThanMaximumCardinality) {
  const Graph graph = Problem(districts(40)).pairs().graph;
  EXPECT_LT(count_triangulated_edges(graph, minimum_degree_positions(graph)),
            count_triangulated_edges(graph, maximum_cardinality_search(graph)));
}

}  // namespace
}  // namespace qcn::test
