// What every engine promises through the one interface.
#include <gmock/gmock.h>

#include "base/errors/assert.hpp"
#include "base/system/memory_limit.hpp"
#include "helpers/networks.hpp"
#include "model/problem/assumptions.hpp"
#include "operations/solve/solve.hpp"
#include "reference/agreement.hpp"
#include "reference/brute_force.hpp"
#include "solving/search/registry.hpp"

namespace qcn::test {
namespace {

class EachEngine : public testing::TestWithParam<Engine> {
 protected:
  [[nodiscard]] std::unique_ptr<Solver> start(const Problem& problem) const {
    const EngineDeclaration& declaration = declaration_of(GetParam());
    return declaration.start({.problem = &problem, .options = {&declaration, &options_}, .wants_core = true});
  }

  // The solver's answer under these assumptions, with its model or its core, against brute force.
  static bool check_answer(Solver& solver, const Problem& problem, const NetworkData& network,
                           const std::vector<Member>& assumed) {
    const Membership members(network);
    solver.assume(assumed);
    const bool is_satisfiable = solver.run({}) == Outcome::satisfiable;
    EXPECT_EQ(is_satisfiable, brute_force_consistent(network.select(members.items_with_hard(assumed))));
    if (is_satisfiable) {
      const Model model = solver.model();
      const std::vector<BaseRelation> bases =
          model.bases.empty() ? bases_in(model.timeline, problem.pairs()) : model.bases;
      EXPECT_THAT(broken_members(problem, bases), testing::Each(testing::Not(testing::AnyOfArray(assumed))));
    } else {
      EXPECT_THAT(solver.core(), testing::IsSubsetOf(assumed));
      EXPECT_FALSE(brute_force_consistent(network.select(members.items_with_hard(solver.core()))));
    }
    return is_satisfiable;
  }

 private:
  SolveOptions options_;
};

TEST_P(EachEngine, AnswersManyQuestionsWithModelsAndCores) {
  Random random(15);
  std::map<bool, int> seen;
  for (int round = 0; round < 150; ++round) {
    const NetworkData soft = random_network(round % 3 == 0 ? "rcc8" : "allen", 5, random);
    NetworkData network = soft.select({});
    for (const ConstraintIndex index : soft.all()) {
      Statement statement = soft.statement(index);
      statement.constraint.hard = random.chance(0.2);
      network.add(statement);
    }
    const Problem problem(network, Membership(network));
    if (problem.contradiction() || !takes(GetParam(), problem.form())) continue;
    const auto solver = start(problem);
    for (int question = 0; question < 6; ++question) {
      std::vector<Member> assumed;
      for (Member member = 0; member < problem.member_count(); ++member) {
        if (random.chance(0.8)) assumed.push_back(member);
      }
      ++seen[check_answer(*solver, problem, network, assumed)];
    }
  }
  EXPECT_GT(std::min(seen[true], seen[false]), 20);
}

TEST_P(EachEngine, ResumesWhereItsBudgetEnded) {
  std::uint64_t pauses = 0;
  for (const double degree : {12, 14}) {
    // The engine for large sparse networks would take long on these.
    const NetworkData network = GetParam() == Engine::sparse ? generated("a", 20, degree - 4, 2, "rcc8")
                                                             : generated("h", 26, degree, 2);
    const Problem problem(network);
    const auto whole = start(problem);
    const Outcome expected = whole->run({});
    const auto paused = start(problem);
    Outcome outcome = Outcome::out_of_budget;
    while ((outcome = paused->run({3})) == Outcome::out_of_budget) ++pauses;
    EXPECT_EQ(outcome, expected);

    // CaDiCaL keeps its clauses but not its trail.
    if (GetParam() == Engine::sat) continue;
    EXPECT_EQ(paused->counts(), whole->counts());
  }
  EXPECT_GT(pauses, 1);
}

TEST_P(EachEngine, ShowsWhatItDeclares) {
  const SolveResult result =
      solve(generated("h", 14, 10, 0), {.engine = GetParam(), .want_statistics = true});
  const Statistics& shown = result.statistics.back();
  const EngineDeclaration& declaration = declaration_of(GetParam());
  EXPECT_EQ(shown.name, name_of(GetParam()));
  EXPECT_EQ(shown.options.size(), declaration.options.size());
  ASSERT_EQ(shown.counts.size(), declaration.statistics.size());
  EXPECT_EQ(shown.counts.front().second, result.nodes);
  EXPECT_GT(result.nodes, 0);
}

std::vector<Engine> complete_engines() {
  std::vector<Engine> named = all_engines();
  std::erase_if(
      named, [](Engine engine) { return engine == Engine::automatic || !declaration_of(engine).can_refute; });
  return named;
}

INSTANTIATE_TEST_SUITE_P(Registered, EachEngine, testing::ValuesIn(complete_engines()),
                         [](const auto& each) { return std::string(name_of(each.param)); });

TEST(Registry, KeepsTheEnginesValues) {
  EXPECT_THAT((std::vector{name_of(Engine::refinement), name_of(Engine::learning), name_of(Engine::sat),
                           name_of(Engine::local), name_of(Engine::lookahead), name_of(Engine::sparse)}),
              testing::ElementsAre("refinement", "learning", "sat", "local", "lookahead", "sparse"));
  EXPECT_THROW(solve(story("a < b"), {.engine = Engine{99}}), Error);
}

TEST(Registry, SetsOptionsByName) {
  const NetworkData network = generated("h", 24, 11, 0);
  const SolveResult by_name =
      solve(network,
            {.engine = Engine::refinement, .engine_options = {{"heuristic", "max"}, {"graph", "complete"}}});
  EXPECT_EQ(by_name.nodes, solve(network, {Engine::refinement, {"max", GraphKind::complete}}).nodes);
  EXPECT_EQ(by_name.heuristic, "max");
  EXPECT_THAT(error_of([&] {
                solve(network, {.engine_options = {{"grph", "complete"}}});
              }),
              testing::HasSubstr("did you mean 'graph'"));
  EXPECT_THAT(error_of([&] {
                solve(network, {.engine_options = {{"graph", "dense"}}});
              }),
              testing::HasSubstr("no graph 'dense'"));
}

TEST(Assertions, AreOnUnderTheSanitizers) {
  if (!is_sanitized && !assertions_are_on) GTEST_SKIP() << "this build has no assertions";
  EXPECT_THROW(QCN_ASSERT(all_engines().empty()), std::logic_error);
}

}  // namespace
}  // namespace qcn::test
