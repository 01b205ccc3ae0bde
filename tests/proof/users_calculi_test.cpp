// A user's calculus must never get a false verdict past the checker.
#include <gmock/gmock.h>

#include "helpers/calculi.hpp"
#include "helpers/networks.hpp"
#include "model/calculus/builtin.hpp"
#include "model/calculus/laws.hpp"
#include "qcn/qcn.hpp"

namespace qcn::test {
namespace {

using testing::HasSubstr;

// A network in the point algebra with a definition that the loader would never make.
Network with_forged_points(const std::function<void(CalculusDefinition&)>& forge) {
  CalculusDefinition definition = builtin_calculus("point")->definition();
  forge(definition);
  return parse_network("a > b", {Calculus(std::make_shared<const CalculusData>(definition))});
}

TEST(UsersNames, WinOverTheBuiltinOnes) {
  const std::string network = source_path("tests/cases/clashing-names/network.qcn");
  EXPECT_EQ(run_qcn({"check", network, source_path("tests/cases/clashing-names/false.proof")}).exit_code, 1);

  const ReadOptions options{read_network(network).calculus()};
  EXPECT_EQ(solve(parse_network("a after b\na < b", options)).verdict, Verdict::consistent);
  const Network clash = parse_network("a BEFORE b\na < b", options);
  EXPECT_EQ(check(clash, solve(clash, {.want_certificate = true}).certificate).verdict,
            Verdict::inconsistent);
}

TEST(UsersNames, ChangeNoVerdictHoweverTheyAreShuffled) {
  const Scratch scratch;
  std::string spec = read_text(source_path("calculi/allen.spec"));
  spec = spec.substr(0, spec.find("print")) + "print d before\nprint < During\nalias o meets\n";
  write_changed_calculus(scratch, "allen.spec", "#", "#");
  const Calculus renamed = load_calculus(scratch.write("allen.spec", spec));
  EXPECT_THAT(query(parse_network("a during b\nb before c\nc meets d", {renamed}), "b", "d").relations,
              testing::UnorderedElementsAre("During", "m", "overlaps", "starts", "before"));
  Random random(13);
  for (int round = 0; round < 50; ++round) {
    NetworkData data = random_network("allen", 5, random);
    const Verdict expected = solve(published(data)).verdict;
    data.calculus = renamed.data();
    const Network network = published(data);
    EXPECT_EQ(check(network, solve(network, {.want_certificate = true}).certificate).verdict, expected);
  }
}

TEST(UsersNames, ThatClashWithEachOtherAreRefused) {
  const Scratch scratch;
  const std::string spec = write_changed_calculus(scratch, "point.spec", "alias > after", "print > before");
  EXPECT_THAT(error_of([&] { load_calculus(spec); }), HasSubstr("'before' already names another relation"));
}

TEST(Checker, ComparesTheTablesOfPointsWithTheirMeaning) {
  const std::string proof = "qcn-certificate 1\nnetwork consistent\np 0 1 1\np 1 0 0\ndone\nend\n";
  EXPECT_TRUE(check(with_forged_points([](CalculusDefinition& /*points*/) {}), proof).accepted);
  for (const auto forge : std::vector<void (*)(CalculusDefinition&)>{
           [](CalculusDefinition& points) { points.identity = 0; },
           [](CalculusDefinition& points) { points.bases[0].converse = 0; },
           [](CalculusDefinition& points) { points.composition.set(0, Relation::all_below(3)); }})
    EXPECT_THAT(check(with_forged_points(forge), proof).reason, HasSubstr("not those of endpoints"));
}

TEST(LawlessCalculus, OpensOnRequestButCertifiesNothing) {
  const std::string folder = source_path("tests/cases/no-identity/");
  const std::string network = folder + "network.qcn";
  EXPECT_THAT(run_qcn({"solve", network}).errors, HasSubstr("t.comp:4: 'r : r' breaks the identity law"));
  EXPECT_EQ(run_qcn({"solve", network, "--no-calculus-check"}).output, "network.qcn: closed\n");
  for (const std::string proof : {"closed.proof", "inconsistent.proof"}) {
    const ProcessResult result = run_qcn({"check", network, folder + proof, "--no-calculus-check"});
    EXPECT_EQ(result.exit_code, 1);
    EXPECT_THAT(result.errors, HasSubstr("breaks the identity law"));
  }
  const Scratch scratch;
  for (std::vector<std::string> words :
       std::vector<std::vector<std::string>>{{"close", "--minimal"},
                                             {"solve", "--count"},
                                             {"solve", "--proof", scratch.path("proof")},
                                             {"explain", "--proof", scratch.path("proof")}}) {
    words.insert(words.end(), {network, "--no-calculus-check"});
    const ProcessResult result = run_qcn(words);
    EXPECT_EQ(result.exit_code, 2);
    EXPECT_THAT(result.errors, HasSubstr("breaks a law"));
  }
  EXPECT_FALSE(std::filesystem::exists(scratch.path("proof")));
}

TEST(LawlessCalculus, IsFoundByTheCheckerExactlyWhenTheLoaderFindsIt) {
  const Scratch scratch;
  const CalculusDefinition cyclic = load_calculus(write_cyclic_calculus(scratch, 4)).data()->definition();
  const TableOrigins origins{"", std::vector<std::size_t>(4), "", std::vector<std::size_t>(16)};
  Random random(14);
  std::map<bool, int> seen;
  for (int round = 0; round < 500; ++round) {
    CalculusDefinition changed = cyclic;
    const unsigned entry = random.below(16U);
    if (round % 5 == 0) changed.bases[entry % 4].converse = entry / 4;
    if (round % 5 != 0) changed.composition.set(entry, Relation(random.below(16U)));
    const Calculus calculus(std::make_shared<const CalculusData>(changed));
    const bool is_lawful = check_laws(*calculus.data(), origins).count == 0;
    ++seen[is_lawful];
    EXPECT_EQ(check(Network(calculus), "qcn-certificate 1\nnetwork closed\ndone\nend\n").accepted, is_lawful);
  }
  EXPECT_GT(std::min(seen[true], seen[false]), 30);
}

TEST(Checker, TestsAUsersClaimThatClosureDecides) {
  const Scratch scratch;
  scratch.write("t.conv", "= :: =\nx :: x\ny :: y\n");
  const std::string with_identity =
      "= : = :: ( = )\n= : x :: ( x )\n= : y :: ( y )\nx : = :: ( x )\ny : = :: ( y )\n";
  const std::string spec = scratch.write(
      "t.spec", "identity =\nconverse_file t.conv\ncomp_table_file t.comp\nclosure_decides yes\n");
  const std::string path = "qcn-certificate 1\nnetwork consistent\nv 0\nv 1 x 0\nv 2 y 1\ndone\nend\n";

  // With nothing in x ⋄ y the path is closed, since it has no triangle, but it has no solution.
  scratch.write("t.comp", with_identity + "x : x :: ( = )\ny : y :: ( = )\nx : y :: ( )\ny : x :: ( )\n");
  EXPECT_THAT(check(parse_network("a x b\nb y c", {load_calculus(spec)}), path).reason,
              HasSubstr("closure does not decide"));

  scratch.write("t.comp",
                with_identity + "x : x :: ( = x )\ny : y :: ( = x y )\nx : y :: ( y )\ny : x :: ( y )\n");
  EXPECT_TRUE(check(parse_network("a x b\nb y c", {load_calculus(spec)}), path).accepted);
}

TEST(Checker, CompletesEveryScenarioWhereTheClaimIsTrue) {
  for (const std::string name : {"rcc8", "rcc5", "cd", "partial"}) {
    CalculusDefinition claimed = builtin_calculus(name)->definition();
    claimed.tractable_relations.reset();
    NetworkData data = generated("planted", 60, 3, 0, name);
    const std::string certificate = solve(published(data), {.want_certificate = true}).certificate;
    data.calculus = std::make_shared<const CalculusData>(claimed);
    EXPECT_EQ(check(published(data), certificate).reason, "") << name;
  }
}

TEST(Checker, InsistsOnDistinctMeanings) {
  const Network network = with_forged_points(
      [](CalculusDefinition& points) { points.bases[1].meaning = points.bases[0].meaning; });
  EXPECT_THAT(check(network, read_text(source_path("tests/cases/clashing-names/false.proof"))).reason,
              HasSubstr("lacks a relation of its own"));
}

}  // namespace
}  // namespace qcn::test
