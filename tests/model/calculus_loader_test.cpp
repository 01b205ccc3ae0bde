#include <gmock/gmock.h>

#include "helpers/calculi.hpp"
#include "helpers/networks.hpp"
#include "model/calculus/open_calculus.hpp"
#include "operations/solve/solve.hpp"

namespace qcn::test {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;

std::string loading_error(const std::string& file, const std::string& before, const std::string& after) {
  const Scratch scratch;
  return error_of([&] { open_calculus({write_changed_calculus(scratch, file, before, after)}); });
}

TEST(CalculusLoader, NamesAMissingEntry) {
  EXPECT_THAT(loading_error("allen/allen.comp", "m : m :: ( < )\n", ""), HasSubstr("no entry for 'm : m'"));
}

TEST(CalculusLoader, NamesAnEntryThatIsTooLarge) {
  EXPECT_THAT(loading_error("rcc5/rcc5.comp", "PO : PP :: ( PO", "PO : PP :: ( DC PO"),
              ContainsRegex("rcc5.comp:8: 'PO : PP' breaks the converse law"));
}

TEST(CalculusLoader, NamesOtherFaultsWithTheirLines) {
  EXPECT_THAT(loading_error("point/point.comp", "= : < :: ( < )", "= : < :: ( < > )"),
              HasSubstr("point.comp:7: '= : <' breaks the identity law"));
  EXPECT_THAT(loading_error("point/point.conv", "> :: <", "> :: >"),
              HasSubstr("point.conv:1: '< :: >' breaks the converse law"));
  EXPECT_THAT(loading_error("rcc8/rcc8.comp", "DC : EC", "DC : NTP"),
              ContainsRegex("rcc8.comp:2:6: .*did you mean 'NTPP'"));
  EXPECT_THAT(loading_error("point/point.comp", "( < )", "( <"),
              HasSubstr("point.comp:1:10: this bracket is not closed"));
  EXPECT_THAT(loading_error("point/point.comp", "< : >", "< : <"), HasSubstr("has another result on line 1"));
  EXPECT_THAT(loading_error("point.spec", "calculus_size 3", "calculus_size 4"),
              HasSubstr("point.spec:2:15: calculus_size is '4'"));
  EXPECT_THAT(loading_error("point.spec", "identity", "identiy"), HasSubstr("did you mean 'identity'"));
  EXPECT_THAT(loading_error("point.spec", "point.conv", "gone.conv"),
              ContainsRegex("point.spec:5:15: .*gone.conv: cannot open"));
  EXPECT_THAT(loading_error("point/point.weights", "> 2", ""), HasSubstr("no weight for '>'"));
  EXPECT_THAT(error_of([] { open_calculus({"rcc9"}); }), HasSubstr("did you mean 'rcc8'"));
}

TEST(CalculusLoader, LoadsABrokenTableOnRequest) {
  const Scratch scratch;
  const std::string spec =
      write_changed_calculus(scratch, "rcc5/rcc5.comp", "PO : PP :: ( PO", "PO : PP :: ( DC PO");
  EXPECT_EQ(open_calculus({spec, "", false})->size(), 5);
  EXPECT_EQ(run_qcn({"calculus", "check", spec}).exit_code, 1);
  EXPECT_EQ(run_qcn({"solve", "-", "--calculus", spec}, "a PO b").exit_code, 2);
  EXPECT_EQ(run_qcn({"solve", "-", "--calculus", spec, "--no-calculus-check"}, "a PO b").exit_code, 0);
}

TEST(CalculusLoader, KnowsABuiltinCalculusByItsTables) {
  const Scratch scratch;
  const CalculusPtr calculus =
      open_calculus({write_changed_calculus(scratch, "allen.spec", "closure_decides yes", "")});
  EXPECT_TRUE(calculus->closure_decides());
  EXPECT_EQ(calculus->domain(), Domain::intervals);
  EXPECT_EQ(calculus->default_class().name(), "horn");
}

TEST(CalculusLoader, SolvesInUsersCalculiOfEveryWidth) {
  for (const unsigned size : {7U, 16U, 17U, 64U, 65U, 512U}) {
    const Scratch scratch;
    const ReadOptions options{load_calculus(write_cyclic_calculus(scratch, size))};
    const std::string ring = "a {r1, r2} b; b {r1, r3} c; c r" + std::to_string(size - 1) + " d; a ";
    EXPECT_EQ(solve(story(ring + "{r0, r4} d", options), {.want_solution = true}).verdict, Verdict::closed)
        << size;
    EXPECT_EQ(solve(story(ring + "{r0, r5} d", options)).verdict, Verdict::inconsistent) << size;
  }
}

TEST(CalculusLoader, DoesNotTrustAClassThatClosureMayNotDecide) {
  const Scratch scratch;
  const std::string spec =
      write_changed_calculus(scratch, "allen/hornalg", "( )", "( s m )\n( si mi )\n( d di )\n( f fi )");
  const NetworkData network =
      story("d {s,m} a; d o b; d {s,m} c; a {d,di} b; b {d,di} c; a {f,fi} c", {load_calculus(spec)});
  EXPECT_EQ(solve(network, {.engine = Engine::refinement, .refinement = {.split = "horn"}}).verdict,
            Verdict::inconsistent);
}

}  // namespace
}  // namespace qcn::test
