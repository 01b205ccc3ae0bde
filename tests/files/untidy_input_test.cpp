// The files of tests/cases, through the command.
#include <gmock/gmock.h>

#include "base/input/gzip.hpp"
#include "helpers/files.hpp"

namespace qcn::test {
namespace {

using testing::HasSubstr;

ProcessResult on_case(const std::string& command, const std::string& name,
                      std::vector<std::string> options = {}) {
  options.insert(options.begin(), {command, source_path("tests/cases/" + name)});
  return run_qcn(options);
}

std::string verdict_of(const std::string& name, std::vector<std::string> options = {}) {
  options.emplace_back("--json");
  const ProcessResult result = on_case("solve", name, options);
  std::string verdicts;
  for (const nlohmann::json& answer : json_lines(result.output))
    verdicts += (verdicts.empty() ? "" : " ") + answer["verdict"].get<std::string>();
  return verdicts.empty() ? result.errors : verdicts;
}

TEST(UntidyInput, AreReadWithNoOption) {
  for (const std::string name :
       {"starts-before.csv", "no-links.tml", "qualreas-repeated.json", "qualreas-blank.json", "matres.txt",
        "tdd.tsv", "noheader.csv", "spo.csv", "owl-prefix.csv", "tieval.tml", "cat.xml", "caevo.xml",
        "overlap.tml", "overlap.csv", "timeml-names.csv", "matrix.csv"})
    EXPECT_EQ(verdict_of(name), "consistent") << name;
  for (const std::string name : {"nfd.qcn", "event-and-instance.tml", "i2b2.xml", "owl-time.ttl",
                                 "disjoint.qcn", "geosparql.qcn", "harris.csv", "graph.dot"})
    EXPECT_EQ(verdict_of(name), "inconsistent") << name;
  EXPECT_EQ(verdict_of("documents.tsv"), "consistent consistent");
  EXPECT_EQ(verdict_of("documents.tsv", {"--document-column", "none"}), "inconsistent");
}

TEST(UntidyInput, DoubtsAreToldWithTheirMend) {
  EXPECT_THAT(verdict_of("gqr-order.qcn"), HasSubstr(":1:3: this could be 'A {B} before' or 'A {before} B'"));
  EXPECT_THAT(on_case("solve", "dense-s.tsv").errors, HasSubstr("--names dense"));
  EXPECT_EQ(verdict_of("dense-s.tsv", {"--names", "dense"}), "consistent");
  EXPECT_THAT(on_case("solve", "compass.sparq").errors,
              HasSubstr("also fit cd; to choose, name the calculus, with --calculus"));
  EXPECT_THAT(on_case("solve", "points.sparq").errors, HasSubstr("also fit point"));
  EXPECT_THAT(on_case("solve", "no-links.tml").errors, HasSubstr("no links"));
  EXPECT_THAT(verdict_of("cp1251.csv"), HasSubstr("--encoding"));
  EXPECT_THAT(on_case("solve", "cp1251.csv", {"--encoding", "cp1251", "--solution"}).output,
              HasSubstr("Война before Мир"));
  EXPECT_THAT(run_qcn({"solve", "-", "--format", "csv"}, "1,a,before,b\n2,b,before,a\n").errors,
              HasSubstr("as in --columns -,from,relation,to"));
}

TEST(UntidyInput, RepairsUseTheWeightsThatAreThere) {
  EXPECT_EQ(json_lines(on_case("repair", "confidence.json", {"--json"}).output).at(0)["cost"], 0.1);
  for (const std::string name : {"new.wcnf", "old.wcnf"})
    EXPECT_EQ(json_lines(on_case("repair", name, {"--json"}).output).at(0)["cost"], 5);
  EXPECT_THAT(on_case("repair", "extra-columns.csv", {"-o", "-"}).output,
              testing::AnyOf("from,relation,to,source\na,before,b,diary\n",
                             "from,relation,to,source\nb,before,a,letter\n"));
  EXPECT_EQ(on_case("repair", "old.wcnf", {"-o", "-"}).output, "h 1 0\n");
}

TEST(UntidyInput, MessagesDoNotMislead) {
  EXPECT_EQ(run_qcn({"solve", "-"}, "a != b\na equals b\n").output, "<stdin>: inconsistent\n");
  EXPECT_EQ(run_qcn({"solve", "-"}, "a !before b\na before b\n").output, "<stdin>: inconsistent\n");
  EXPECT_EQ(run_qcn({"solve", "-"}, "from,relation,to,Duration\na,meets,b,3\n").errors,
            "note: <stdin>:1: the column 'Duration' is not used\n");
  EXPECT_THAT(run_qcn({"solve", "-"}, std::string("PK\3\4\0\0xl/workbook.xml", 21)).errors,
              HasSubstr("a workbook, which qcn does not read; save the sheet as CSV"));
  EXPECT_EQ(run_qcn({"solve", "-"}, gzipped("a meets b\n")).output, "<stdin>: consistent\n");
  EXPECT_THAT(run_qcn({"query", "-", "a", "b"}, "a meets b\nb meets a\n").errors, HasSubstr("'qcn explain'"));
}

TEST(ManyDocuments, EndWithASummary) {
  const ProcessResult result =
      run_qcn({"solve", "-"}, "document,from,relation,to\nx,a,meets,b\ny,a,meets,a\nz,b,meets,a\n");
  EXPECT_EQ(result.output, "x: consistent\ny: inconsistent\nz: consistent\n");
  EXPECT_THAT(result.errors, testing::EndsWith("3 networks: 2 consistent, 1 inconsistent (y)\n"));
}

TEST(StoredCertificates, SayWhyTheyFailWhereTwoSpellingsWereTwoVariables) {
  const Scratch scratch;
  const std::string proof = scratch.path("proof");
  ASSERT_EQ(run_qcn({"solve", "-", "--proof", proof}, "one before x\nx before other\n").exit_code, 0);
  const ProcessResult result = on_case("check", "nfd.qcn", {proof});
  EXPECT_EQ(result.exit_code, 1);
  EXPECT_THAT(result.output + result.errors,
              HasSubstr("qcn 0.1 took two Unicode spellings of 'café' for two variables"));
}

}  // namespace
}  // namespace qcn::test
