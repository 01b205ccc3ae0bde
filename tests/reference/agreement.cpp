#include "reference/agreement.hpp"

#include "calculus/builtin.hpp"
#include "engines/learning/solver.hpp"
#include "generators/generate.hpp"
#include "problem/merged_network.hpp"
#include "search/engine_run.hpp"
#include "solutions/solve.hpp"
#include "support/random.hpp"

namespace qcn::test {

NetworkData agreement_network(std::uint64_t seed, std::uint64_t index) {
  Random random(seed, index);
  ModelParameters parameters{"a", builtin_calculus("allen"), 13 + random.below(6U)};
  switch (index % 5) {
    case 0:
      parameters.model = "h";
      parameters.density = 9 + random.below(4);
      break;
    case 1:
      parameters.model = "ba";
      parameters.density = 5 + random.below(5);
      break;
    case 2:
      parameters.density = 7 + random.below(5);
      break;
    case 3:  // sparse, and so in several blocks
      parameters.density = 2 + random.below(3);
      parameters.label_size = 1 + 0.5 * random.below(5);
      break;
    default:
      parameters.calculus = builtin_calculus("point");
      parameters.density = 3 + random.below(3);
      parameters.label_size = 1.8;
  }
  return Generator(parameters).generate(seed, index);
}

Agreement compare_engines(const NetworkData& network, bool with_sat) {
  const Verdict expected = solve(network, {.engine = Engine::refinement}).verdict;
  Agreement agreement{expected == Verdict::consistent, ""};
  for (const Engine engine : all_engines) {
    if (engine == Engine::sat && !with_sat) continue;
    if (solve(network, {.engine = engine, .want_solution = true}).verdict != expected)
      agreement.dissenter = name_of(engine);
  }
  // solve() would keep networks this small from the sparse order, and pointisable ones from both.
  const MergedNetwork merged(network);
  for (const learning::OrderKind kind : {learning::OrderKind::dense, learning::OrderKind::sparse}) {
    const std::uint64_t budget =
        kind == learning::OrderKind::sparse ? 100 : no_node_limit;  // it is weak on hard ones
    const learning::Outcome outcome = learning::Solver({&merged.pairs()}, kind, {}).solve({}, budget);
    if (outcome == (agreement.consistent ? learning::Outcome::unsatisfiable : learning::Outcome::satisfiable))
      agreement.dissenter = kind == learning::OrderKind::dense ? "dense order" : "sparse order";
  }
  return agreement;
}

}  // namespace qcn::test
