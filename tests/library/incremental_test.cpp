// Random sequences of calls to a Reasoner, against solving afresh and against brute force.
#include <gmock/gmock.h>

#include <map>

#include "helpers/calculi.hpp"
#include "helpers/networks.hpp"
#include "qcn/qcn.hpp"
#include "reference/brute_force.hpp"

namespace qcn::test {
namespace {

// Keeps its own record of what stands, from which it builds a fresh network for each question.
class CallSequence {
 public:
  CallSequence(const Calculus& calculus, unsigned variables, std::uint64_t seed)
      : calculus_(calculus), variables_(variables), random_(seed), reasoner_(calculus) {}

  void step() {
    const bool crowded =
        standing_.size() > 2 * variables_ || solve(afresh()).verdict == Verdict::inconsistent;
    if (!standing_.empty() && random_.chance(crowded ? 0.7 : 0.2)) {
      retract();
    } else {
      add();
    }
    if (standing_.empty()) return;
    if (random_.chance(0.05)) reasoner_.solve({}, {.cancelled = [&] { return random_.chance(0.3); }});
    if (random_.chance(0.7)) compare_solve();
    if (random_.chance(0.1)) compare_query();
    if (random_.chance(0.1)) compare_conflicts();
    if (random_.chance(0.1)) compare_repair();
  }

  std::map<bool, int> verdicts;

 private:
  void add() {
    Constraint constraint{
        "v" + std::to_string(random_.below(variables_)), {}, "v" + std::to_string(random_.below(variables_))};
    for (BaseRelation base = 0; base < calculus_.size(); ++base) {
      if (random_.chance(0.4)) constraint.relations.push_back(calculus_.relation_name(base));
    }
    constraint.weight = 1 + random_.below(3);
    constraint.hard = random_.chance(0.1);
    if (random_.chance(0.15)) constraint.group = "g";
    const ConstraintId id = reasoner_.add(constraint);
    EXPECT_GT(id, last_id_);
    EXPECT_EQ(reasoner_.constraint(id), constraint);
    standing_[last_id_ = id] = constraint;
  }

  void retract() {
    const auto chosen = random_.chance(0.5)
                            ? std::prev(standing_.end())
                            : std::next(standing_.begin(), random_.below(std::ssize(standing_)));
    reasoner_.retract(chosen->first);
    EXPECT_THROW(reasoner_.retract(chosen->first), Error);
    standing_.erase(chosen);
  }

  [[nodiscard]] Network afresh(const std::vector<ConstraintId>& dropped = {}) const {
    Network network(calculus_);
    for (const auto& [id, constraint] : standing_) {
      if (std::ranges::count(dropped, id) == 0) network.add(constraint);
    }
    return network;
  }

  void compare_solve() {
    const Network fresh = afresh();
    const SolveOptions options{
        .engine = random_.pick(std::array{Engine::automatic, Engine::refinement, Engine::sat}),
        .want_solution = random_.chance(0.3),
        .want_certificate = random_.chance(0.2)};
    const SolveResult result = reasoner_.solve(options);
    ASSERT_EQ(result.verdict, solve(fresh).verdict);
    const bool solved = result.verdict != Verdict::inconsistent;
    ++verdicts[solved];
    EXPECT_TRUE(variables_ > 4 || solved == brute_force_consistent(fresh.data()));
    EXPECT_EQ(check(reasoner_.network(), result.certificate).accepted, options.want_certificate);
    ASSERT_EQ(result.solution.has_value(), solved && options.want_solution);
    if (result.solution) check_solution(*result.solution);
  }

  void check_solution(const Solution& solution) const {
    const Network now = reasoner_.network();
    Network narrowed = afresh();
    for (const auto [from, to, base] : solution.scenario)
      narrowed.add({now.variable_name(from), {calculus_.relation_name(base)}, now.variable_name(to)});
    EXPECT_NE(solve(narrowed).verdict, Verdict::inconsistent);
    EXPECT_TRUE(calculus_.name() != "allen" || timeline_satisfies(now.data(), solution.timeline));
  }

  void compare_query() {
    const std::string from = standing_.begin()->second.from;
    const std::string to = standing_.rbegin()->second.to;
    EXPECT_EQ(reasoner_.query(from, to).relations, query(afresh(), from, to).relations);
  }

  void compare_conflicts() {
    std::vector<Conflict> expected = explain(afresh(), {.goal = ExplainOptions::Goal::all}).conflicts;
    for (Conflict& conflict : expected) {
      for (ConstraintId& id : conflict) id = std::next(standing_.begin(), static_cast<long>(id) - 1)->first;
    }
    std::vector<Conflict> streamed;
    const Explanation found =
        reasoner_.explain({.goal = ExplainOptions::Goal::all,
                           .on_conflict = [&](const Conflict& each) { streamed.push_back(each); }});
    EXPECT_THAT(found.conflicts, testing::UnorderedElementsAreArray(expected));
    EXPECT_TRUE(found.proven);
    EXPECT_TRUE(!found.hard_conflict.empty() || streamed == found.conflicts);
    for (const ConstraintId id : found.hard_conflict) EXPECT_TRUE(standing_.at(id).hard);
  }

  void compare_repair() {
    const Repair found = reasoner_.repair();
    const Repair expected = repair(afresh());
    EXPECT_EQ(std::tuple(found.verdict, found.cost, found.proven),
              std::tuple(expected.verdict, expected.cost, true));
    ASSERT_EQ(found.removed.has_value(), expected.removed.has_value());
    EXPECT_TRUE(!found.removed || solve(afresh(*found.removed)).verdict != Verdict::inconsistent);
  }

  Calculus calculus_;
  unsigned variables_;
  Random random_;
  Reasoner reasoner_;
  std::map<ConstraintId, Constraint> standing_;
  ConstraintId last_id_{};
};

class Incremental : public testing::TestWithParam<std::string> {};

TEST_P(Incremental, AgreesWithSolvingAfresh) {
  const Scratch scratch;
  const Calculus calculus =
      load_calculus(GetParam() == "cyclic" ? write_cyclic_calculus(scratch, 5) : GetParam());
  for (const unsigned variables : {4U, 7U, 10U}) {
    CallSequence sequence(calculus, variables, variables);
    for (int step = 0; step < 300 && !HasFailure(); ++step) {
      SCOPED_TRACE(testing::Message() << variables << " variables, step " << step);
      sequence.step();
    }
    EXPECT_GT(std::min(sequence.verdicts[true], sequence.verdicts[false]), 10);
  }
}

INSTANTIATE_TEST_SUITE_P(Calculi, Incremental, testing::Values("allen", "point", "rcc8", "cyclic"));

TEST(Reasoner, AChangeByACallbackCountsFromTheNextCall) {
  Reasoner reasoner(parse_network("a before b"));
  std::optional<ConstraintId> wrong;
  const auto add = [&] {
    if (!wrong) wrong = reasoner.add({"b", {"before"}, "a"});
    return false;
  };
  EXPECT_EQ(reasoner.solve({}, {.cancelled = add}).verdict, Verdict::consistent);
  const auto retract = [&] {
    if (wrong) reasoner.retract(*std::exchange(wrong, std::nullopt));
    return false;
  };
  EXPECT_EQ(reasoner.solve({}, {.cancelled = retract}).verdict, Verdict::inconsistent);
  EXPECT_EQ(reasoner.solve().verdict, Verdict::consistent);
  EXPECT_THAT(reasoner.ids(), testing::ElementsAre(ConstraintId{1}));
  EXPECT_EQ(reasoner.variable_name(reasoner.variable("b")), "b");
}

TEST(Reasoner, SearchesOnlyWhereAChangeBreaksItsSolution) {
  for (const std::string calculus : {"allen", "rcc8"}) {
    Reasoner reasoner(published(generated("planted", 40, 10, 0, calculus)));
    const SolveResult first = reasoner.solve({.want_solution = true});
    ASSERT_GT(first.nodes, 1);
    const Network network = reasoner.network();
    const auto [from, to, base] = first.solution->scenario.front();
    const std::string name = network.calculus().relation_name(base);
    reasoner.add({network.variable_name(from), {name}, network.variable_name(to)});
    reasoner.retract(ConstraintId{7});
    EXPECT_EQ(reasoner.solve({}, {.time_limit = 0}).verdict, Verdict::consistent);

    const ConstraintId wrong = reasoner.add({"0", {}, "1"});
    EXPECT_EQ(reasoner.solve().verdict, Verdict::inconsistent);
    reasoner.add({"0", {name}, "a newcomer"});
    EXPECT_EQ(reasoner.solve({}, {.time_limit = 0}).verdict, Verdict::inconsistent);
    reasoner.retract(wrong);
    const SolveResult last = reasoner.solve({.want_solution = true});
    EXPECT_EQ(std::pair(last.verdict, last.nodes), std::pair(Verdict::consistent, 0UL));
  }
}

}  // namespace
}  // namespace qcn::test
