// Conflicts and repairs against brute force over all subsets.
#include <gmock/gmock.h>

#include <bit>

#include "generators/label_models.hpp"
#include "helpers/networks.hpp"
#include "model/calculus/builtin.hpp"
#include "operations/explain/explain.hpp"
#include "operations/explain/reason.hpp"
#include "operations/repair/repair.hpp"
#include "operations/solve/solve.hpp"
#include "reference/agreement.hpp"
#include "reference/brute_force.hpp"
#include "solving/search/registry.hpp"

namespace qcn::test {
namespace {

using Goal = ExplainOptions::Goal;

NetworkData tangled_network(const std::string& calculus, Random& random) {
  NetworkData network("tangled", builtin_calculus(calculus), Variables::numbered(4));

  const double label_size = random.chance(0.3) ? 1 : network.calculus->size() / 3.0;
  for (int count = 0; count < 8; ++count) {
    ConstraintData constraint{random.below(4U), random.below(4U)};
    if (constraint.from == constraint.to && random.chance(0.9)) constraint.to = (constraint.from + 1) % 4;
    constraint.weight = 0.5 * random.below(6);
    constraint.hard = random.chance(0.1);
    if (random.chance(0.25)) network.put_in_group(constraint, std::to_string(random.below(2U)));
    network.add(constraint,
                label_around(random.below(network.calculus->size()), label_size, *network.calculus, random));
  }
  return network;
}

// Everything about a network's subsets of members, from the sets that its scenarios satisfy.
struct Truth {
  explicit Truth(const SoftConstraints& subject)
      : satisfiable(std::size_t{1} << subject.membership().size()) {
    const NetworkData& network = *subject.network();
    for_each_scenario(network.select(subject.membership().items_with_hard({})),
                      [&](const Scenario& scenario) {
                        std::size_t satisfied = satisfiable.size() - 1;
                        for (ConstraintIndex index = 0; index < network.size(); ++index) {
                          const ConstraintData& constraint = network.constraint(index);
                          if (!network.allows(index, scenario[constraint.from][constraint.to]))
                            satisfied &= ~(std::size_t{1} << subject.membership().member_of(index));
                        }
                        satisfiable[satisfied] = true;
                        return true;
                      });
    for (std::size_t subset = satisfiable.size(); subset-- > 0;) {
      for (const Member member : groups_of(subset))
        satisfiable[subset ^ 1U << member] = satisfiable[subset ^ 1U << member] || satisfiable[subset];
    }
    for (std::size_t subset = 0; subset < satisfiable.size(); ++subset) {
      const Members members = groups_of(subset);
      if (!satisfiable[subset] &&
          std::ranges::all_of(members, [&](Member each) { return satisfiable[subset ^ 1U << each]; }))
        conflicts.insert(subject.ids_of(members));
      double cost = 0;
      for (const Member dropped : groups_of(satisfiable.size() - 1 - subset)) cost += subject.weight(dropped);
      if (satisfiable[subset]) least_cost = std::min(cost, least_cost.value_or(cost));
    }
  }

  static Members groups_of(std::size_t subset) {
    Members groups;
    for (; subset != 0; subset &= subset - 1) groups.push_back(static_cast<Member>(std::countr_zero(subset)));
    return groups;
  }

  [[nodiscard]] bool holds(const Members& groups) const {
    std::size_t subset = 0;
    for (const Member group : groups) subset |= 1U << group;
    return satisfiable[subset];
  }

  std::vector<bool> satisfiable;
  std::set<Conflict> conflicts;
  std::optional<double> least_cost;
};

void check_conflicts(const SoftConstraints& subject, const Truth& truth, Engine engine, Encodings encodings) {
  const Explanation all = explain(subject, {.goal = Goal::all, .engine = engine});
  EXPECT_THAT(all.conflicts, testing::UnorderedElementsAreArray(truth.conflicts));
  EXPECT_TRUE(all.proven);
  if (truth.conflicts.empty()) return;
  for (const auto extractor : {Extractor::rce, Extractor::sce, Extractor::nce}) {
    EXPECT_TRUE(truth.conflicts.contains(
        explain(subject, {.engine = engine, .extractor = extractor}).conflicts.at(0)));
  }
  EXPECT_FALSE(truth.holds(
      subject.members_of(explain(subject, {.engine = engine, .extractor = Extractor::oce}).conflicts.at(0))));
  const auto size_of = [&](const Conflict& conflict) { return subject.members_of(conflict).size(); };
  const std::size_t fewest = size_of(std::ranges::min(truth.conflicts, {}, size_of));
  for (const auto method : {SmallestMethod::hitting_set, SmallestMethod::branch_and_bound}) {
    const Explanation smallest = explain(
        subject,
        {.goal = Goal::smallest, .engine = engine, .smallest_method = method, .encodings = encodings});
    EXPECT_TRUE(truth.conflicts.contains(smallest.conflicts.at(0)));
    EXPECT_EQ(std::pair(size_of(smallest.conflicts.at(0)), smallest.lower_bound), std::pair(fewest, fewest));
  }
}

void check_repair(const SoftConstraints& subject, const Truth& truth, Engine engine, Encodings encodings) {
  const Repair repaired = repair(subject, {engine, encodings});
  ASSERT_EQ(repaired.removed.has_value(), truth.least_cost.has_value());
  if (!repaired.removed) {
    EXPECT_FALSE(brute_force_consistent(subject.network()->select(indices_of(repaired.hard_conflict))));
    return;
  }
  EXPECT_EQ(repaired.cost, *truth.least_cost);
  const Members kept =
      cores::without(cores::all_members(subject.membership().size()), subject.members_of(*repaired.removed));
  EXPECT_TRUE(truth.holds(kept));
  for (const Member member : subject.members_of(*repaired.removed))
    EXPECT_FALSE(truth.holds(cores::united(kept, {member})));
}

class ConflictsInEachCalculus : public testing::TestWithParam<std::string> {};

TEST_P(ConflictsInEachCalculus, EqualBruteForceThroughEveryEngine) {
  Random random(6);
  std::size_t conflicts = 0;
  for (int round = 0; round < 60; ++round) {
    const NetworkData network = tangled_network(GetParam(), random);
    const SoftConstraints subject(network);
    const Truth truth(subject);
    conflicts += truth.conflicts.size();
    for (const Engine engine : all_engines()) {
      if (!takes(engine, ProblemForm(network))) continue;
      SCOPED_TRACE(testing::Message() << "round " << round << " on " << name_of(engine));
      const Encodings encodings{AtMostOne(round % 3), AtMostK(round % 4)};
      check_conflicts(subject, truth, engine, encodings);
      check_repair(subject, truth, engine, encodings);
    }
    for (const Conflict& conflict : truth.conflicts) {
      EXPECT_FALSE(
          reason_in_steps(network, subject.membership().items_with_hard(subject.members_of(conflict)))
              .empty());
    }
  }
  EXPECT_GT(conflicts, 120);
}

TEST_P(ConflictsInEachCalculus, TheSatEngineAgreesWithBruteForce) {
  Random random(7);
  for (unsigned round = 0; round < 150; ++round) {
    const NetworkData network = random_network(GetParam(), 3 + round % 5, random);
    const SolveOptions options{
        .engine = Engine::sat, .encodings = {AtMostOne(round % 3)}, .want_solution = true};
    const bool consistent = brute_force_consistent(network);
    ASSERT_EQ(solve(network, options).verdict, consistent ? Verdict::consistent : Verdict::inconsistent)
        << round;
    EXPECT_TRUE(!consistent || network.size() > 6 ||
                reason_in_steps(network, cores::all_members(network.size())).empty());
  }
}

INSTANTIATE_TEST_SUITE_P(Builtin, ConflictsInEachCalculus,
                         testing::Values("allen", "rcc8", "point", "partial"));

TEST(HittingSets, EqualBruteForceWithWeights) {
  Random random(8);
  for (int round = 0; round < 100; ++round) {
    constexpr unsigned size = 10;
    std::vector<cores::Weight> weights;
    while (weights.size() < size) weights.push_back(round % 2 == 0 ? 1 : 1 + random.below(30U));
    cores::HittingSets hitting_sets({{.at_most_k = AtMostK(round / 2 % 4)}}, &weights);
    std::vector<std::size_t> sets;
    while (sets.size() < 25) {
      sets.push_back(1U << random.below(size) | 1U << random.below(size) | 1U << random.below(size));
      hitting_sets.add(Truth::groups_of(sets.back()));
      if (sets.size() % 5 != 0) continue;
      const auto weight_of = [&](const Members& groups) {
        return std::transform_reduce(groups.begin(), groups.end(), cores::Weight{0}, std::plus(),
                                     [&](Member each) { return weights[each]; });
      };
      cores::Weight least = 1000;
      for (std::size_t subset = 0; subset < 1U << size; ++subset) {
        if (std::ranges::all_of(sets, [&](std::size_t set) { return (set & subset) != 0; }))
          least = std::min(least, weight_of(Truth::groups_of(subset)));
      }
      ASSERT_EQ(weight_of(hitting_sets.minimum()), least);
      ASSERT_EQ(hitting_sets.lower_bound(), least);
    }
  }
}

TEST(LargeNetworks, AKnotIsExplainedAndRepaired) {
  NetworkData network = generated("planted", 3000, 4, 0);
  const NetworkData knot = story("d {s,m} a; d o b; d {s,m} c; a {d,di} b; b {d,di} c; a {f,fi} c");
  for (ConstraintIndex index = 0; index < knot.size(); ++index)
    network.add({700 * knot.constraint(index).from, 700 * knot.constraint(index).to}, knot.relation(index));
  const SoftConstraints subject(network);
  EXPECT_THAT(indices_of(explain(subject).conflicts.at(0)),
              testing::ElementsAre(6000, 6001, 6002, 6003, 6004, 6005));
  EXPECT_EQ(repair(subject).cost, 1);
}

}  // namespace
}  // namespace qcn::test
