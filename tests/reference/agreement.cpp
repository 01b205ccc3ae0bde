#include "reference/agreement.hpp"

#include "base/utility/random.hpp"
#include "generators/generate.hpp"
#include "model/calculus/builtin.hpp"
#include "model/problem/problem.hpp"
#include "operations/solve/solve.hpp"
#include "proof/checker/checker.hpp"
#include "solving/engines/learning/search.hpp"
#include "solving/search/registry.hpp"

namespace qcn::test {

namespace {

bool is_proven(const NetworkData& network, const SolveResult& result) {
  LineReader lines(open_text("certificate", result.certificate));
  return checker::Checker(lines).check_next(network) == result.verdict;
}

}  // namespace

std::vector<Engine> all_engines() {
  std::vector<Engine> all;
  for (const EngineInfo& info : engines()) all.push_back(info.engine);
  return all;
}

NetworkData agreement_network(std::uint64_t seed, std::uint64_t index) {
  Random random(seed, index);
  ModelParameters parameters{"a", builtin_calculus("allen"), 13 + random.below(6U)};
  switch (index % 6) {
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
    case 4:
      parameters.calculus = builtin_calculus(std::array{"rcc8", "rcc5", "cd", "partial"}[index / 6 % 4]);
      parameters.density = 4 + random.below(6);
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
  for (const Engine engine : all_engines()) {
    // Local search would spend its whole budget on each inconsistent network, and then hand it over.
    if ((engine == Engine::sat || engine == Engine::local) && !with_sat) continue;
    if (!takes(engine, ProblemForm(network))) continue;
    // Elimination is as weak on hard networks of intervals as the sparse order below.
    const bool may_give_up = engine == Engine::sparse && network.calculus->has_endpoints();
    const SolveResult result =
        solve(network, {.engine = engine,
                        .node_limit = may_give_up ? std::optional<std::uint64_t>(10'000) : std::nullopt,
                        .want_solution = true,
                        .want_certificate = true});
    if (result.stopped_by) {
      agreement.all_answered = false;
    } else if (result.verdict != expected || !is_proven(network, result)) {
      agreement.dissenter = name_of(engine);
    }
  }
  if (!network.calculus->has_endpoints()) return agreement;
  // solve() would keep networks this small from the sparse order, and pointisable ones from both.
  const Problem problem(network);
  const Outcome agreed = agreement.consistent ? Outcome::satisfiable : Outcome::unsatisfiable;
  if (learning::Search(problem, learning::OrderKind::dense, {}).solve() != agreed)
    agreement.dissenter = "dense order";
  // The sparse order is weak on hard networks, so it may give no opinion.
  const Outcome by_sparse_order =
      learning::Search(problem, learning::OrderKind::sparse, {}).solve({}, {2000});
  agreement.all_answered = agreement.all_answered && by_sparse_order != Outcome::out_of_budget;
  if (by_sparse_order != Outcome::out_of_budget && by_sparse_order != agreed)
    agreement.dissenter = "sparse order";
  return agreement;
}

}  // namespace qcn::test
