// Instants and dates in every operation, against enumeration.
#include <gmock/gmock.h>

#include <bit>

#include "base/system/memory_limit.hpp"
#include "base/text/text.hpp"
#include "helpers/networks.hpp"
#include "qcn/qcn.hpp"
#include "reference/agreement.hpp"
#include "reference/dated_models.hpp"

namespace qcn::test {
namespace {

Network random_dated_network(Random& random) {
  Network network;
  std::vector<std::string> names{"a", "b", "p"};
  network.add_instant("p");
  if (random.chance(0.5)) network.add_instant("b");
  const std::vector<std::string> dates{"@1793",    "@1794", "@1793-01", "1793-01-01/1794-12-31",
                                       "@1793-06", "@179X"};
  for (int count = random.below(3) + 1; count-- > 0;)
    network.add_date(names.emplace_back(random.pick(dates)));
  const Calculus allen;
  const double share = 0.3 + 0.25 * random.below(3);
  const std::vector<std::vector<std::string>> pointisable{{"before"},
                                                          {"before", "meets", "starts"},
                                                          {"starts", "during", "finishes", "equals"},
                                                          {"during", "after", "overlapped-by"},
                                                          {"finishes", "during"},
                                                          {"before", "during"}};
  for (int count = 2 + random.below(4); count-- > 0;) {
    Constraint constraint{names[random.below(random.chance(0.9) ? 3 : names.size())], {}, random.pick(names)};
    for (BaseRelation base = 0; base < allen.size(); ++base) {
      if (random.chance(share) || (constraint.from == constraint.to && base == allen.identity()))
        constraint.relations.push_back(allen.relation_name(base));
    }
    if (share < 0.4 && constraint.from != constraint.to) constraint.relations = random.pick(pointisable);
    network.add(constraint);
  }
  return network;
}

std::uint32_t as_bits(const std::vector<ConstraintId>& ids) {
  std::uint32_t bits = 0;
  for (const ConstraintId id : ids) bits |= 1U << (static_cast<unsigned>(id) - 1);
  return bits;
}

void check_timeline(const Network& network, const Solution& solution) {
  for (const auto [from, to, base] : solution.scenario) {
    const auto [a, b] = std::pair(solution.timeline[from], solution.timeline[to]);
    EXPECT_EQ(relation_by_endpoints(a.start, a.end, b.start, b.end), network.calculus().relation_name(base));
  }
}

void check_consistent(const Network& network, const DatedModels& models) {
  WhenOptions all;
  for (Variable variable = 0; variable < network.variable_count(); ++variable)
    all.names.push_back(network.variable_name(variable));
  for (const Range& range : when(network, all).ranges) {
    EXPECT_EQ(range.start, models.ranges[range.variable].start) << all.names[range.variable];
    EXPECT_EQ(range.end, models.ranges[range.variable].end) << all.names[range.variable];
  }
  EXPECT_THAT(query(network, "p", all.names.back()).relations,
              testing::UnorderedElementsAreArray(models.relations.at({0, network.variable_count() - 1})));
  const Network minimal = minimal_network(network).network;
  for (std::uint64_t id = 1; id <= minimal.constraint_count(); ++id) {
    const Constraint each = minimal.constraint(ConstraintId{id});
    EXPECT_THAT(each.relations, testing::UnorderedElementsAreArray(models.relations.at(
                                    {network.variable(each.from), network.variable(each.to)})));
  }
  EXPECT_EQ(count_scenarios(network).count, models.count);
  EXPECT_EQ(count_scenarios(algebraic_closure(network).network).count, models.count);
  // What is left has the same solutions, and needs each of its constraints.
  const std::uint32_t whole = (1U << network.constraint_count()) - 1;
  const std::uint32_t kept = whole & ~as_bits(reduce(network).removed);
  for (std::uint32_t less = 0; less <= network.constraint_count(); ++less) {
    const std::uint32_t given = kept & ~(1U << less);
    EXPECT_EQ(std::ranges::all_of(models.satisfiable,
                                  [&](std::uint32_t each) { return (given & ~each) != 0 || each == whole; }),
              given == kept);
  }
}

void check_inconsistent(const Network& network, const DatedModels& models) {
  const Explanation found = explain(network, {.want_certificate = true});
  const std::uint32_t conflict = as_bits(found.conflicts.at(0));
  EXPECT_FALSE(models.can_hold(conflict));
  for (const ConstraintId id : found.conflicts[0]) EXPECT_TRUE(models.can_hold(conflict & ~as_bits({id})));
  EXPECT_TRUE(check(network, found.certificate).accepted) << found.certificate;
  // The conflict is minimal, so an argument is sound only if it cites all of it.
  const std::string reason = joined(reason_for(network, found.conflicts[0]).steps, " ") + " ";
  EXPECT_TRUE(reason != " " || found.conflicts[0].size() > 2);
  for (std::uint64_t id = 1; reason != " " && id <= network.constraint_count(); ++id) {
    const std::string place = network.place(ConstraintId{id});
    EXPECT_EQ(reason.find(place + ")") != std::string::npos || reason.find(place + " ") != std::string::npos,
              (conflict & as_bits({ConstraintId{id}})) != 0)
        << place << " in " << reason;
  }
  const Repair repaired = repair(network);
  EXPECT_TRUE(models.can_hold(((1U << network.constraint_count()) - 1) & ~as_bits(repaired.removed.value())));
  EXPECT_EQ(repaired.cost, static_cast<int>(network.constraint_count()) -
                               std::popcount(std::ranges::max(models.satisfiable, {}, [](std::uint32_t bits) {
                                 return std::popcount(bits);
                               })));
}

TEST(DatedNetworks, EveryOperationEqualsEnumeration) {
  Random random(16);
  std::map<Verdict, int> seen;
  const int rounds = is_sanitized ? 60 : 240;
  for (int round = 0; round < rounds && !HasFailure(); ++round) {
    const Network network = random_dated_network(random);
    SCOPED_TRACE(write_network(network, {"qcn"}));
    const DatedModels models = enumerate_dated_models(network);
    const Verdict expected = models.count > 0 ? Verdict::consistent : Verdict::inconsistent;
    ++seen[expected];
    for (const Engine engine : all_engines()) {
      const SolveResult result =
          solve(network, {.engine = engine, .want_solution = true, .want_certificate = true});
      EXPECT_EQ(result.verdict, expected) << name_of(engine);
      EXPECT_EQ(check(network, result.certificate).verdict, expected) << result.certificate;
      if (result.solution) check_timeline(network, *result.solution);
    }
    for (const std::string format : {"qcn", "json", "csv", "dot", "csp", "sparq"})
      EXPECT_EQ(
          solve(parse_network(write_network(network, {format}), {.calculus = Calculus(), .format = format}))
              .verdict,
          expected)
          << format;
    (expected == Verdict::consistent ? check_consistent : check_inconsistent)(network, models);
  }
  EXPECT_GT(std::min(seen[Verdict::consistent], seen[Verdict::inconsistent]), rounds / 8);
}

TEST(When, TwoEndsThatMustDifferKeepALaterOneOffTheirMoment) {
  const Network network = parse_network(
      "instant p\ninstant q\ninstant r\np not before @1793\nq not before @1793\np not equals q\nr not before "
      "p\nr not before q");
  const WhenResult result = when(network);
  EXPECT_FALSE(result.ranges.at(0).start.earliest.value().is_strict);
  EXPECT_TRUE(result.ranges.at(2).start.earliest.value().is_strict);
  EXPECT_EQ(format_moment(result.ranges[2].start.earliest->moment), "1793-01-01T00:00:00");
}

TEST(DatedCertificates, AreAcceptedOnlyWhenRight) {
  const auto outcome = [](const std::string& network, const std::string& section,
                          const std::string& version = "3") {
    const CheckResult result =
        check(parse_network(replaced(network, "; ", "\n")),
              "qcn-certificate " + version + "\nnetwork " + replaced(section, "; ", "\n") + "\ndone\nend\n");
    return result.accepted ? "accepted" : result.reason;
  };
  using testing::HasSubstr;
  const std::string backwards = "x after @1793; x before @1789";
  const std::string steps = "inconsistent by cases; d 1 2; k 1; k 2; k 3; n 1 0 2";
  EXPECT_EQ(outcome(backwards, steps), "accepted");
  EXPECT_THAT(outcome(backwards, steps, "2"), HasSubstr("knows no dates"));
  EXPECT_THAT(outcome("x after @1789; x before @1793", steps), HasSubstr("do not reach"));
  EXPECT_THAT(outcome(backwards, "inconsistent by cases; d 0 1"), HasSubstr("only dates"));
  EXPECT_THAT(outcome(backwards, "consistent; p 1 0 1; p 0 2 3; p 2 4 5"),
              HasSubstr("order of the calendar"));
  EXPECT_THAT(outcome(backwards, "consistent by elimination"), HasSubstr("no such method"));
  EXPECT_THAT(outcome("@1793 before @1794", "consistent; p 0 0 1; p 1 2 3"), HasSubstr("two places"));
  EXPECT_EQ(outcome("instant p; p starts x", "consistent; p 0 0 0; p 1 0 1"), "accepted");
  EXPECT_THAT(outcome("instant p; p meets x", "consistent; p 0 0 0; p 1 0 1"), HasSubstr("do not satisfy"));
  EXPECT_THAT(outcome("instant p; p contains x", "consistent; p 0 0 3; p 1 1 2"), HasSubstr("must start"));
  EXPECT_TRUE(solve(parse_network("a before b"), {.want_certificate = true})
                  .certificate.starts_with("qcn-certificate 1\n"));
}

TEST(DatedReasoner, ForgetsWhatANewKindOverturns) {
  Reasoner reasoner;
  reasoner.add({"bell", {"contains"}, "pause"});
  reasoner.add({"pause", {"before"}, "1789"});
  const ConstraintId late = reasoner.add({"pause", {"after"}, "1793"});
  EXPECT_EQ(reasoner.solve().verdict, Verdict::consistent);
  reasoner.add_date("1789");
  reasoner.add_date("1793");
  EXPECT_EQ(reasoner.solve().verdict, Verdict::inconsistent);
  reasoner.retract(late);
  EXPECT_EQ(reasoner.solve().verdict, Verdict::consistent);
  reasoner.add_instant("bell");
  EXPECT_EQ(reasoner.solve().verdict, Verdict::inconsistent);
  EXPECT_THAT(error_of([&] { reasoner.add_instant("1793"); }),
              testing::HasSubstr("both a date and an instant"));
}

}  // namespace
}  // namespace qcn::test
