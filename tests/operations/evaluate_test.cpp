#include <fmt/format.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <filesystem>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include "base/text/text.hpp"
#include "base/utility/random.hpp"
#include "qcn/qcn.hpp"
#include "tests/helpers/files.hpp"
#include "tests/helpers/networks.hpp"
#include "tests/reference/brute_force.hpp"

namespace qcn::test {
namespace {

using StatedLink = std::tuple<Variable, Variable, std::set<BaseRelation>>;

std::set<StatedLink> links_by_definition(const NetworkData& network) {
  std::set<StatedLink> links;
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    StatedLink link{network.constraint(index).from, network.constraint(index).to, {}};
    StatedLink converse{network.constraint(index).to, network.constraint(index).from, {}};
    for (const BaseRelation base : network.relation(index)) {
      std::get<2>(link).insert(base);
      std::get<2>(converse).insert(network.calculus->base(base).converse);
    }
    if (std::get<2>(link).size() < network.calculus->size()) links.insert(std::min(link, converse));
  }
  return links;
}

// Links, those verified, and those that a consistent witness contradicts. The two share their variables'
// numbers.
std::array<std::uint64_t, 3> counts_by_enumeration(const NetworkData& claimant, const NetworkData& witness) {
  const std::set<StatedLink> links = links_by_definition(claimant);
  std::set<StatedLink> always = links;
  std::set<StatedLink> never = links;
  bool is_consistent = false;
  for_each_scenario(witness, [&](const Scenario& scenario) {
    const auto holds = [&](const StatedLink& link) {
      return std::get<2>(link).contains(scenario[std::get<0>(link)][std::get<1>(link)]);
    };
    std::erase_if(always, std::not_fn(holds));
    std::erase_if(never, holds);
    is_consistent = true;
    return !always.empty() || !never.empty();
  });
  if (is_consistent) return {links.size(), always.size(), never.size()};
  std::erase_if(always, [stated = links_by_definition(witness)](const StatedLink& link) {
    return !stated.contains(link);
  });
  return {links.size(), always.size(), 0};
}

// Links that mostly agree with the hidden scenario, so that the two sides imply some of each other's.
NetworkData side_around(const Scenario& hidden, const CalculusPtr& calculus, bool is_atomic, Random& random) {
  NetworkData side("d", calculus, Variables::numbered(4));
  for (int count = 2 + random.below(6); count > 0; --count) {
    const Variable from = random.below(4U);
    const Variable to = (from + (random.chance(0.05) ? 0 : 1 + random.below(3U))) % 4;
    Relation label = Relation::only(random.chance(0.9) ? hidden[from][to] : random.below(calculus->size()));
    for (unsigned more = is_atomic ? 0 : random.below(calculus->size()); more > 0; --more)
      label.insert(random.below(calculus->size()));
    side.add({from, to}, label);
  }
  return side;
}

// The same links in another order, with repeats and converses, and with the variables in another order too.
Network restated(const NetworkData& network, Random& random) {
  std::vector<Constraint> lines;
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const std::string from = network.variables.name(network.constraint(index).from);
    const std::string to = network.variables.name(network.constraint(index).to);
    const CalculusData& calculus = *network.calculus;
    for (int count = 1 + random.below(2); count > 0; --count)
      lines.push_back(
          random.chance(0.5)
              ? Constraint{from, calculus.printed_names(network.relation(index)), to}
              : Constraint{to, calculus.printed_names(calculus.converse(network.relation(index))), from});
  }
  random.shuffle(lines);
  Network other{Calculus(network.calculus)};
  for (const Constraint& line : lines) other.add(line);
  return other;
}

std::array<std::uint64_t, 6> counts_of(const Evaluation& score) {
  return {score.gold.links,   score.gold.verified,   score.gold.inconsistent,
          score.system.links, score.system.verified, score.system.inconsistent};
}

TEST(Evaluate, EqualsEnumerationInAnyOrderOfLines) {
  Random random(1);
  for (std::size_t round = 0; round < 160; ++round) {
    const CalculusPtr calculus =
        load_calculus(std::array{"allen", "point", "rcc8", "partial"}[round % 4]).data();
    Scenario hidden;
    for_each_scenario(NetworkData("", calculus, Variables::numbered(4)), [&](const Scenario& scenario) {
      hidden = scenario;
      return !random.chance(0.01);
    });
    const NetworkData gold = side_around(hidden, calculus, random.chance(0.5), random);
    const NetworkData system = side_around(hidden, calculus, random.chance(0.5), random);
    const Evaluation score = evaluate({published(gold)}, {published(system)}, {.want_errors = true});
    const auto expect_side = [](const LinkCounts& own, const LinkCounts& other,
                                const std::vector<UnverifiedLink>& errors) {
      EXPECT_EQ(errors.size(), own.links - own.verified);
      const auto contradicted =
          static_cast<std::uint64_t>(std::ranges::count_if(errors, &UnverifiedLink::is_contradicted));
      return std::array{own.links, own.verified, other.inconsistent > 0 ? 0 : contradicted};
    };
    EXPECT_EQ(expect_side(score.gold, score.system, score.documents[0].gold_errors),
              counts_by_enumeration(gold, system))
        << round;
    EXPECT_EQ(expect_side(score.system, score.gold, score.documents[0].system_errors),
              counts_by_enumeration(system, gold))
        << round;
    EXPECT_EQ(score.system.inconsistent, brute_force_consistent(system) ? 0 : 1);

    EXPECT_EQ(counts_of(evaluate({restated(gold, random)}, {restated(system, random)})), counts_of(score))
        << round;
    EXPECT_EQ(evaluate({published(system)}, {restated(system, random)}).f1, 1) << round;
    const Evaluation repaired = evaluate({published(gold)}, {restated(system, random)}, {.repair = true});
    EXPECT_EQ(counts_of(evaluate({published(gold)}, {restated(system, random)}, {.repair = true})),
              counts_of(repaired))
        << round;
    EXPECT_EQ(repaired.system.inconsistent, 0);
    EXPECT_EQ(repaired.system.links + repaired.system.dropped, score.system.links);
  }
}

// What the command prints, and then its notices.
std::string evaluated(const std::string& gold, const std::string& system,
                      const std::string& option = "--json") {
  const Scratch scratch;
  const ProcessResult result =
      run_qcn({"evaluate", scratch.write("gold", gold), scratch.write("system", system), option});
  return result.output + result.errors;
}

std::string timeml_with(const std::string& first_instance, const std::string& second_instance) {
  return fmt::format(R"(<TimeML><EVENT eid="e1">rain</EVENT><EVENT eid="e2">flood</EVENT>
<MAKEINSTANCE eiid="{0}" eventID="e1"/><MAKEINSTANCE eiid="{1}" eventID="e2"/>
<TLINK eventInstanceID="{0}" relatedToEventInstance="{1}" relType="BEFORE"/></TimeML>)",
                     first_instance, second_instance);
}

TEST(Evaluate, AnEventWithOneInstanceGoesByItsOwnId) {
  for (const std::string& system :
       {timeml_with("ei2", "ei1"), timeml_with("ei8", "ei9"), std::string("e2 after e1\n"),
        std::string("from,relation,to\nei1,BEFORE,ei2\n"), std::string("\"rain (ei1)\" before ei2\n")})
    EXPECT_THAT(evaluated(timeml_with("ei1", "ei2"), system),
                testing::AllOf(testing::HasSubstr(R"("f1":1,)"), testing::Not(testing::HasSubstr("note:"))))
        << system;
  EXPECT_THAT(evaluated(timeml_with("ei1", "ei2"), replaced(timeml_with("ei1", "ei2"), "rain", "storm")),
              testing::HasSubstr("mark other words"));
}

TEST(Evaluate, TellsOfWhatOnlyOneSideHas) {
  const std::string header = "document,from,relation,to\n";
  const std::string told =
      evaluated(header + "x,a,before,b\ny,a,before,b\n", header + "x.tml,a,before,c\nz,a,before,b\n");
  for (const char* part : {"only the gold side has, whose links count too: 1 ('y')",
                           "system side has, whose links count too: 1 ('z')", "1 ('b' in x)",
                           "1 ('c' in x.tml)", R"("gold":{"links":2,"verified":0)"})
    EXPECT_THAT(told, testing::HasSubstr(part));
  EXPECT_THAT(told, testing::Not(testing::HasSubstr("probably differ")));
  EXPECT_THAT(evaluated("a before b\n", "x before y\n"), testing::HasSubstr("ids probably differ"));
}

TEST(Evaluate, KnowsTheCalendarAndRefusesWhatItCannotScore) {
  EXPECT_THAT(evaluated("a before @1790\n", "a before @1800\n"),
              testing::HasSubstr(R"("precision":1,"recall":0,)"));
  EXPECT_THAT(evaluated("a lasts 2\n", "a before b\n"), testing::HasSubstr("cannot take lengths or gaps"));
  EXPECT_THAT(evaluated("a NTPP b\n", "a before b\n"), testing::HasSubstr("--calculus"));
}

TEST(Evaluate, AContradictedLinkHasAReasonThatNamesEachSide) {
  const std::string told = evaluated("a before b\nb before c\n", "c meets a\n", "--errors");
  for (const char* part : {"system line 1 is contradicted: c meets a", "(gold line 2)", "(system line 1)",
                           "gold line 1 is not implied"})
    EXPECT_THAT(told, testing::HasSubstr(part));
}

TEST(Evaluate, AFolderPairsWithATable) {
  const Scratch scratch;
  std::filesystem::create_directory(scratch.path("gold"));
  scratch.write("gold/one.1.tml", timeml_with("ei1", "ei2"));
  scratch.write("gold/one.2.qcn", "a before b\n");
  scratch.write("gold/README", "These are the gold links.\n");
  const ProcessResult result = run_qcn({"evaluate", scratch.path("gold"), "-", "--json"},
                                       "document,from,relation,to\none.2,b,after,a\none.1,ei1,before,ei2\n");
  EXPECT_EQ(json_lines(result.output).at(0)["f1"], 1);
  EXPECT_THAT(result.errors, testing::HasSubstr("passed over: 1, such as 'README'"));
}

TEST_F(SharedData, APublishedSystemHasItsRecordedScore) {
  const Evaluation score = evaluate(read_documents(data_path("evaluate/gold.csv")),
                                    read_documents(data_path("evaluate/system.csv")));
  EXPECT_THAT(counts_of(score), testing::ElementsAre(929, 599, 0, 2038, 1497, 11));
}

}  // namespace
}  // namespace qcn::test
