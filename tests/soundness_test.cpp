// A user's calculus must never get a false verdict past the checker.
#include <gmock/gmock.h>

#include "calculus/builtin.hpp"
#include "helpers/calculi.hpp"
#include "helpers/networks.hpp"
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

TEST(Checker, InsistsOnDistinctMeanings) {
  const Network network = with_forged_points(
      [](CalculusDefinition& points) { points.bases[1].meaning = points.bases[0].meaning; });
  EXPECT_THAT(check(network, read_text(source_path("tests/cases/clashing-names/false.proof"))).reason,
              HasSubstr("lacks a relation of its own"));
}

}  // namespace
}  // namespace qcn::test
