// The steps of version 2, which work on labels.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include "helpers/calculi.hpp"
#include "helpers/certificates.hpp"
#include "helpers/networks.hpp"
#include "model/calculus/builtin.hpp"
#include "operations/solve/solve.hpp"
#include "proof/certificate/writer.hpp"
#include "qcn/check.hpp"
#include "reference/brute_force.hpp"
#include "solving/closure/directional_closure.hpp"

namespace qcn::test {
namespace {

using testing::HasSubstr;

std::string checked_by(const NetworkData& network, const std::string& claim, const std::string& steps,
                       unsigned version = 2) {
  return checked(network, certificate::version_line(version) + "network " + claim + "\n" +
                              replaced(steps, "; ", "\n") + "\ndone\nend\n");
}

TEST(CaseSteps, AreAcceptedOnlyWhenRight) {
  const NetworkData network = story("a {<, m} b; b < c; c {<, o} a");
  const std::string given = "k 1; k 2; k 3; ";
  const std::string claim = "inconsistent by cases";
  EXPECT_EQ(checked_by(network, claim, given + "n 0 1 2"), "inconsistent");
  EXPECT_EQ(checked_by(network, claim, given + "a 1 0 >; n 0 1 2; x; a 0 1 m; n 2 1 0; x"), "inconsistent");
  EXPECT_THAT(checked_by(network, claim, given + "n 0 1 2", 1), HasSubstr("too many words"));
  for (const auto& [steps, reason] :
       std::map<std::string, std::string>{{"k 1; k 2; n 0 1 2", "do not reach an empty label"},
                                          {given + "a 0 1 <; n 0 1 2", "still open"},
                                          {given + "a 0 1 <; n 0 1 2; x", "do not reach an empty label"},
                                          {given + "a 0 1 <; x", "case does not reach"},
                                          {given + "a 0 1 <; a 0 2 <; x; x", "case does not reach"},
                                          {"a 0 1; k 1; k 2; k 3; x; n 0 1 2", "do not reach an empty label"},
                                          {given + "x", "no case is open"},
                                          {"k 4", "no such constraint"},
                                          {"k 0", "no such constraint"},
                                          {"n 0 1 3", "no such variable"},
                                          {"a 0 1 TPP", "no such relation"},
                                          {"r 1 0", "expected one of"}}) {
    EXPECT_THAT(checked_by(network, claim, steps), HasSubstr(reason)) << steps;
  }
  EXPECT_EQ(checked_by(story("a < a"), claim, "k 1"), "inconsistent");
}

// Steps are drawn at random, so that many are tried which no engine would write.
TEST(CaseSteps, NeverRefuteAConsistentNetwork) {
  Random random(21);
  std::map<bool, int> accepted;
  for (int round = 0; round < 600; ++round) {
    const NetworkData network = random_network(random.pick(builtin_calculi()), 3, random);
    std::string steps;
    for (std::size_t id = 1; id <= network.size(); ++id) steps += "k " + std::to_string(id) + "; ";
    const auto variable = [&] { return " " + std::to_string(random.below(network.variables.size())); };
    const auto compositions = [&] {
      for (int count = 0; count < 12; ++count) steps += "n" + variable() + variable() + variable() + "; ";
    };
    if (round % 2 == 0)
      steps += "a" + variable() + variable() + " " + network.calculus->base(random.below(3U)).symbol + "; ";
    compositions();
    if (round % 2 == 0) steps += "x; ";
    compositions();
    const bool is_accepted = checked_by(network, "inconsistent by cases", steps) == "inconsistent";
    ASSERT_FALSE(is_accepted && brute_force_consistent(network)) << steps;
    ++accepted[is_accepted];
  }
  EXPECT_GT(std::min(accepted[true], accepted[false]), 20);
}

TEST(EliminationSteps, AreAcceptedOnlyWhenRight) {
  const NetworkData ring = story("a NTPP b; b NTPP c; c {NTPP, NTPPI} d; d {NTPP, DC} a");
  const std::string claim = "consistent by elimination";
  const std::string chain = "s 0 NTPP 1; s 1 NTPP 2; ";
  const std::string good = chain + "s 3 NTPP 2; s 0 DC 3; ";
  EXPECT_EQ(checked_by(ring, claim, good + "e 0; e 1; e 2; e 3"), "consistent");
  for (const auto& [steps, reason] : std::map<std::string, std::string>{
           {chain + "s 2 NTPP 3; s 3 NTPP 0; e 0; e 1; e 2; e 3", "becomes empty"},
           {chain + "s 3 NTPP 2; e 0; e 1; e 2; e 3", "does not satisfy line 4"},
           {chain + "s 3 NTPP 2; s 0 EC 3; e 0", "does not satisfy line 4"},
           {good + "e 0; e 1", "not eliminated"},
           {good + "e 0; s 0 DC 2", "after an elimination"},
           {good + "s 1 DC 0", "becomes empty"},
           {good + "s 1 DC 1", "equal itself"},
           {"", "does not satisfy line 1"}}) {
    EXPECT_THAT(checked_by(ring, claim, steps), HasSubstr(reason)) << steps;
  }
  const Scratch scratch;
  const NetworkData own = story("a r1 b", {load_calculus(write_cyclic_calculus(scratch, 5))});
  EXPECT_THAT(checked_by(own, "closed by elimination", "s 0 r1 1; e 0; e 1"),
              HasSubstr("only in the built-in"));
}

TEST(EliminationSteps, AcceptJustTheScenariosThatHaveASolution) {
  Random random(22);
  std::map<bool, int> seen;
  for (int round = 0; round < 600; ++round) {
    NetworkData network = random_network(random.pick(builtin_calculi()), 5, random);
    if (network.calculus->has_endpoints()) continue;  // those have timelines
    std::string steps;
    for (ConstraintIndex index = 0; index < network.size(); ++index) {
      const Relation label = network.relation(index);
      const BaseRelation base = label.empty() ? 0 : label.first();
      network.set_relation(index, Relation::only(base));
      steps += fmt::format("s {} {} {}; ", network.constraint(index).from,
                           network.calculus->base(base).symbol, network.constraint(index).to);
    }
    std::vector<Variable> order(network.variables.size());
    std::iota(order.begin(), order.end(), 0);
    random.shuffle(order);
    for (const Variable variable : order) steps += fmt::format("e {}; ", variable);
    const bool is_accepted = checked_by(network, "consistent by elimination", steps) == "consistent";
    ASSERT_EQ(is_accepted, brute_force_consistent(network)) << steps;
    ++seen[is_accepted];
  }
  EXPECT_GT(std::min(seen[true], seen[false]), 20);
}

TEST(CertificateVersions, RiseOnlyWhereASectionNeedsIt) {
  const std::string plain = certificate_of(story("a < b"));
  const std::string by_cases = certificate_of(story("a PO b; b PP c; a DR c"));
  CertificateJoiner joiner;
  std::string joined_text;
  for (const std::string& each : {plain, by_cases, plain, by_cases}) joined_text += joiner.add(each);
  std::vector<std::string> heads = lines_of(joined_text + joiner.finish());
  std::erase_if(heads, [](const std::string& line) {
    return !line.starts_with("qcn") && !line.starts_with("network");
  });
  EXPECT_THAT(heads, testing::ElementsAre("qcn-certificate 1", "network consistent", "qcn-certificate 2",
                                          "network inconsistent by cases", "network consistent",
                                          "network inconsistent by cases"));
  EXPECT_THAT(checked(story("a < b"), replaced(plain, "certificate 1", "certificate 9")),
              HasSubstr("newer qcn"));
}

}  // namespace
}  // namespace qcn::test
