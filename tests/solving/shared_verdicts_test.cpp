// GQR's own files and the benchmark sets, against their recorded verdicts.
#include <gmock/gmock.h>

#include <set>

#include "base/system/memory_limit.hpp"
#include "helpers/files.hpp"
#include "model/calculus/builtin.hpp"
#include "model/calculus/open_calculus.hpp"
#include "solving/engines/refinement/heuristic.hpp"

namespace qcn::test {
namespace {

class SharedVerdicts : public SharedData {
 protected:
  // Solves each listed file whose path starts with `prefix`.
  static void expect_listed_verdicts(const std::string& prefix, const std::vector<std::string>& options) {
    int files = 0;
    for (const std::string& row : lines_of(read_text(data_path("verdicts.csv")))) {
      if (!row.starts_with(prefix)) continue;
      const std::size_t first = row.find(',');
      const std::size_t second = row.rfind(',');
      const std::string calculus = row.substr(first + 1, second - first - 1);
      std::vector<std::string> words{"solve", data_path(row.substr(0, first)), "--json", "--calculus",
                                     data_path("gqr/" + calculus + ".spec")};
      words.insert(words.end(), options.begin(), options.end());
      std::string verdicts;
      for (const nlohmann::json& answer : json_lines(run_qcn(words).output)) {
        if (answer["verdict"] == "inconsistent") verdicts += '0';
        if (answer["verdict"] == (calculus == "occ" ? "closed" : "consistent")) verdicts += '1';
      }
      EXPECT_EQ(verdicts, trimmed(row.substr(second + 1)))
          << row.substr(0, first) << " " << joined(options, " ");
      ++files;
    }
    EXPECT_GT(files, 0);
  }
};

TEST_F(SharedVerdicts, GqrExamples) { expect_listed_verdicts("gqr/", {"--solution"}); }

TEST_F(SharedVerdicts, AllenExamplesUnderEveryHeuristic) {
  for (const std::string& heuristic : heuristic_names())
    expect_listed_verdicts("gqr/allen/", {"--heuristic", heuristic});
}

TEST_F(SharedVerdicts, HardSetsByRefinement) {
  if (!is_sanitized)
    expect_listed_verdicts("bench/h40-d12", {"--heuristic", "min"});  // the same code, for longer
  expect_listed_verdicts("bench/ba80-m6", {"--heuristic", "avg"});
}

TEST_F(SharedVerdicts, GqrCalculiEqualOurs) {
  for (const std::string name : {"allen", "point", "rcc8", "rcc5", "cd"}) {
    const CalculusPtr theirs = open_calculus({data_path("gqr/" + name)});
    const CalculusPtr ours = builtin_calculus(name);
    // Only a calculus with the same tables is taken for a built-in one.
    EXPECT_TRUE(theirs->definition().tractable_relations.has_value()) << name;
    for (const auto& each : ours->classes()) {
      for (const Relation& member : each->listed())
        ASSERT_TRUE(theirs->find_class(each->name()).contains(member)) << name;
      for (const Relation& member : theirs->find_class(each->name()).listed())
        ASSERT_TRUE(each->contains(member)) << name;
    }
  }
}

TEST_F(SharedVerdicts, OtherGqrCalculiLoad) {
  for (const auto& [name, size] : std::map<std::string, unsigned>{
           {"occ", 8}, {"opra1", 20}, {"opra2", 72}, {"point-branching", 4}, {"rcc23", 23}}) {
    const CalculusPtr calculus = open_calculus({data_path("gqr/" + name + ".spec"), "", false});
    EXPECT_EQ(calculus->size(), size);
    EXPECT_FALSE(calculus->closure_decides());
  }
}

}  // namespace
}  // namespace qcn::test
