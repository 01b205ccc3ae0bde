// Files as each released format version wrote them must open whole.
#include <gmock/gmock.h>

#include "helpers/files.hpp"
#include "qcn/qcn.hpp"

namespace qcn::test {
namespace {

std::string stored(const std::string& name) { return source_path("tests/stored/" + name); }

TEST(StoredFiles, NetworksOfVersion1) {
  for (const std::string format : {"json", "qcn", "csv"}) {
    const Network network = read_network(stored("1/day." + format));
    ASSERT_EQ(network.constraint_count(), 3) << format;
    EXPECT_EQ(network.constraint(ConstraintId{1}),
              (Constraint{"tea", {"before", "meets"}, "long walk", 2.5, "diary"}));
    EXPECT_EQ(network.constraint(ConstraintId{2}),
              (Constraint{"=rain", {"during"}, "long walk", 1, "", true}));
    EXPECT_EQ(network.constraint(ConstraintId{3}), (Constraint{"café", {}, "tea"}));
  }
}

TEST(StoredFiles, CertificatesOfVersion1) {
  for (const std::string calculus : {"allen", "rcc8"}) {
    const ProcessResult result =
        run_qcn({"check", stored("1/" + calculus + ".csp"), stored("1/" + calculus + ".proof")});
    EXPECT_EQ(result.output, "yes: consistent\nno: inconsistent\n") << result.errors;
  }
}

TEST(StoredFiles, CertificatesOfVersion2) {
  EXPECT_EQ(run_qcn({"check", stored("2/knot.csp"), stored("2/knot.proof")}).output, "knot: inconsistent\n");
  EXPECT_EQ(run_qcn({"check", stored("2/regions.csp"), stored("2/regions.proof")}).output,
            "regions: consistent\n");
}

TEST(StoredFiles, CertificatesOfVersion3) {
  EXPECT_EQ(run_qcn({"check", stored("3/dated.qcn"), stored("3/dated.proof")}).output,
            "late: inconsistent\nearly: consistent\n");
}

TEST(StoredFiles, CertificatesOfVersion4) {
  EXPECT_EQ(run_qcn({"check", stored("4/measured.qcn"), stored("4/measured.proof")}).output,
            "fits: consistent\nlate: inconsistent\ncrowded: inconsistent\n");
}

TEST(StoredFiles, NetworksOfVersion3) {
  const Network network = read_network(stored("3/measured.json"));
  EXPECT_EQ(network.gap(ConstraintId{1}), lasts("bake", read_amounts("40 to 45 minutes")));
  EXPECT_EQ(network.gap(ConstraintId{2}),
            (Gap{"bake", Endpoint::end, "tea", Endpoint::start, read_amounts("more than 1 h"), 2}));
}

TEST(StoredFiles, NetworksOfVersion2) {
  const Network network = read_network(stored("2/dated.json"));
  EXPECT_THAT((std::vector{network.kind(0), network.kind(1), network.kind(2)}),
              testing::ElementsAre(TimeKind::instant, TimeKind::date, TimeKind::interval));
}

TEST(StoredFiles, ACalculusOfVersion1) {
  EXPECT_THAT(
      query(parse_network("a other b\nb same c", {load_calculus(stored("1/sameness.spec"))}), "a", "c")
          .relations,
      testing::ElementsAre("differs"));
}

TEST(StoredFiles, AnExperimentOfVersion1) {
  const Scratch scratch;
  scratch.write("results.jsonl", read_text(stored("1/results.jsonl")));
  const ProcessResult report = run_qcn({"experiment", "report", scratch.path()});
  EXPECT_THAT(report.output, testing::HasSubstr("| H(12, d) | 7 | 2 |")) << report.errors;
  EXPECT_EQ(run_qcn({"experiment", "run", "--model", "h", "-n", "12", "-d", "7", "--count", "2", "-o",
                     scratch.path()})
                .output,
            "2 of 2 instances are done, 0 of them in this run\n");
}

}  // namespace
}  // namespace qcn::test
