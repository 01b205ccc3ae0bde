#include <gmock/gmock.h>

#include <csignal>
#include <thread>

#include "base/text/csv_cell.hpp"
#include "experiments/chart.hpp"
#include "experiments/runner.hpp"
#include "experiments/statistics.hpp"
#include "experiments/table.hpp"
#include "files/formats/input_file.hpp"
#include "helpers/files.hpp"
#include "helpers/networks.hpp"

namespace qcn::test {
namespace {

using testing::HasSubstr;

std::vector<std::string> tiny_plan(const std::string& folder, const std::vector<std::string>& more = {}) {
  std::vector<std::string> words{"experiment", "run", "--output", folder,   "--model", "h",
                                 "-n",         "22",  "-d",       "10..12", "--count", "30"};
  words.insert(words.end(), more.begin(), more.end());
  return words;
}

// "ROW INDEX HEURISTIC NODES" for every line of every log, so that a repeated instance shows.
std::multiset<std::string> logged_nodes(const std::string& folder) {
  std::multiset<std::string> entries;
  for (const auto& file : std::filesystem::directory_iterator(folder)) {
    if (file.path().extension() != ".jsonl") continue;
    for (const nlohmann::json& line : json_lines(read_text(file.path()))) {
      if (!line.contains("runs")) continue;
      for (const auto& [heuristic, run] : line["runs"].items())
        entries.insert(line["row"].dump() + " " + line["index"].dump() + " " + heuristic + " " +
                       run["nodes"].dump());
    }
  }
  return entries;
}

TEST(Experiment, SurvivesAKillATornLineAndAFullDiskAndShardsMergeToTheSame) {
  const Scratch scratch;
  ASSERT_EQ(run_qcn(tiny_plan(scratch.path("whole"))).exit_code, 0);
  const auto expected = logged_nodes(scratch.path("whole"));
  ASSERT_EQ(expected.size(), 3 * 30 * 6);

  const std::string log = scratch.path("resumed/results.jsonl");
  std::vector<std::string> on_small_disk = qcn_command(tiny_plan(scratch.path("resumed")));
  on_small_disk.insert(on_small_disk.begin(), {"prlimit", "--fsize=3000"});
  const ProcessResult full = Process(on_small_disk).wait();
  EXPECT_THAT(full.errors, HasSubstr("cannot write"));
  EXPECT_EQ(full.exit_code, 2);
  {
    Process killed(qcn_command(tiny_plan(scratch.path("resumed"), {"--jobs", "1"})));
    while (read_text(log).size() < 8000) std::this_thread::sleep_for(std::chrono::milliseconds(2));
    killed.send_signal(SIGKILL);
  }
  scratch.write("resumed/results.jsonl", read_text(log) + R"({"index":29,"name":"h-)");
  EXPECT_EQ(run_qcn(tiny_plan(scratch.path("resumed"))).exit_code, 0);
  EXPECT_EQ(logged_nodes(scratch.path("resumed")), expected);

  for (const std::string shard : {"1/3", "3/3"})
    run_qcn(tiny_plan(scratch.path("shards"), {"--shard", shard}));
  EXPECT_THAT(run_qcn({"experiment", "report", "--output", scratch.path("shards")}).output,
              HasSubstr("30 of 90 instances have no result. Missing or unfinished shards: 2/3."));
  run_qcn(tiny_plan(scratch.path("shards"), {"--shard", "2/3"}));
  EXPECT_EQ(logged_nodes(scratch.path("shards")), expected);
  EXPECT_THAT(run_qcn({"experiment", "report", "--output", scratch.path("shards")}).output,
              testing::Not(HasSubstr("ncomplete")));
  for (const std::string name : {"h-22-heuristics.csv", "h-22-selection.tex", "oracle-choices.md",
                                 "h-22-fitness.svg", "h-22-hardest.svg", "h-22-consistent.svg"}) {
    EXPECT_THAT(read_text(scratch.path("shards/report/" + name)),
                HasSubstr(name == "h-22-heuristics.csv" ? "nodes median" : "H(22, d)"));
  }
}

TEST(Experiment, RefusesAnotherPlanOrAChangedFileInTheSameFolder) {
  const Scratch scratch;
  const std::string plan =
      scratch.write("plan.json", R"({"heuristics": ["min", "sum"], "rows": [{"file": "own.qcn"}]})");
  scratch.write("own.qcn", "a {before, after} b");
  const std::vector<std::string> command{"experiment", "run",      "--plan",
                                         plan,         "--output", scratch.path("out")};
  EXPECT_EQ(run_qcn(command).output, "1 of 1 instances are done, 1 of them in this run\n");
  EXPECT_EQ(run_qcn(command).output, "1 of 1 instances are done, 0 of them in this run\n");
  EXPECT_THAT(run_qcn(tiny_plan(scratch.path("out"))).errors, HasSubstr("different plan"));
  scratch.write("own.qcn", "a {before, meets} b");
  EXPECT_THAT(run_qcn(command).errors, HasSubstr("files with other content"));
}

TEST(Experiment, SaysWhatIsWrongWithAPlanOrALog) {
  const Scratch scratch;
  EXPECT_THAT(error_of([&] { read_plan(open_text("p.json", R"({"cuont": 3})")); }),
              HasSubstr("did you mean 'count'"));
  EXPECT_THAT(error_of([&] { read_plan(open_text("p.json", R"({"count": -3})")); }),
              HasSubstr("'count' must be a whole number"));
  EXPECT_THAT(error_of([&] { read_plan(open_text("p.json", "\n{\n  \"count\" 3}")); }),
              HasSubstr("p.json:3:11: not valid JSON"));
  scratch.write("new/results.jsonl", "{\"format\": \"qcn-experiment\", \"version\": 2}\n");
  EXPECT_THAT(error_of([&] { read_results(scratch.path("new")); }), HasSubstr("needs a newer qcn"));
  scratch.write("bad/results.jsonl", "{\"row\"\n");
  EXPECT_THAT(error_of([&] { read_results(scratch.path("bad")); }),
              HasSubstr("results.jsonl:1:1: the line is damaged"));
  scratch.write("twice/results.jsonl", "{\"row\": 0, \"row\": 1}\n");
  EXPECT_THAT(error_of([&] { read_results(scratch.path("twice")); }), HasSubstr("'row' is given twice"));
}

TEST(Experiment, ShowsStoppedRunsAndPublishedValues) {
  const Scratch scratch;
  run_qcn({"experiment", "run", "--output", scratch.path(), "--model", "h", "-d", "12", "--count", "3",
           "--node-limit", "10"});
  const std::string report = run_qcn({"experiment", "report", "--output", scratch.path()}).output;
  EXPECT_THAT(report,
              testing::ContainsRegex(
                  "\\| 12 \\| min \\| 10.0 / 10.0 / 10.0 \\| 3100 / 18700 / 1000000 \\|[^\n]*\\| 3 \\|\n"));
}

TEST(Experiment, AUsersOwnPlanSaysNothingOfThePaper) {
  for (const auto& [size, degree] : {std::pair{"12", "7"}, {"40", "4"}}) {
    const Scratch scratch;
    run_qcn({"experiment", "run", "-o", scratch.path(), "--model", "h", "-n", size, "-d", degree, "--count",
             "2"});
    const std::string report = run_qcn({"experiment", "report", "-o", scratch.path()}).output;
    EXPECT_THAT(report, HasSubstr("## Oracle's choices"));
    EXPECT_THAT(
        report,
        testing::Not(testing::ContainsRegex("Table [0-9]|Figure [0-9A]|[Pp]ublished|Sioutis|paper|\\?")));
  }
}

TEST(Experiment, ADisagreementSavesTheInstance) {
  const Scratch scratch;
  const NetworkData network = generated("h", 6, 3, 0);
  InstanceResult result{{2, 7}, "n", {{"min", {"consistent"}}, {"max", {"unknown"}}}};
  EXPECT_NO_THROW(require_agreement(result, network, scratch.path()));
  result.runs["avg"] = {"inconsistent"};
  EXPECT_THROW(require_agreement(result, network, scratch.path()), std::logic_error);
  EXPECT_EQ(read_networks(scratch.path("disagreement-2-7.csp")).front().relations(), network.relations());
}

TEST(Statistics, GiveTheTextbookValues) {
  const Summary summary = summarise({10, 1, 4, 3});
  EXPECT_EQ(std::tuple(summary.median, summary.mean, summary.maximum), std::tuple(3.5, 4.5, 10));
  EXPECT_EQ(fitness({1, 1, 5, 3}, {1, 1, 1, 1}, {5, 5, 5, 5}), 25);
  // The mean of 400 fair draws of 0 or 2 has a standard error of 0.05.
  std::vector<double> coin(400);
  std::fill_n(coin.begin(), 200, 2);
  const RatioEstimate estimate = ratio_of_means(coin, std::vector<double>(400, 1));
  EXPECT_NEAR(estimate.low, 1 - 1.96 * 0.05, 0.015);
  EXPECT_NEAR(estimate.high, 1 + 1.96 * 0.05, 0.015);
  EXPECT_EQ(ratio_of_means(coin, coin).high, 1);  // it is paired
}

TEST(Tables, KeepUsersTextAsText) {
  const Table table{"t", {{"name"}}, {{{"=SUM(A1)"}}, {{"<b>|\\input{x}, 5%"}}}};
  EXPECT_EQ(to_csv(table), "name\n'=SUM(A1)\n\"<b>|\\input{x}, 5%\"\n");
  EXPECT_THAT(to_markdown(table), HasSubstr("| &lt;b>\\|\\\\input{x}, 5% |"));
  EXPECT_THAT(to_latex(table), HasSubstr("\\textbackslash{}input\\{x\\}, 5\\%"));
  const std::string svg = to_svg({"it's <script> \"`echo run`",
                                  "x",
                                  "y",
                                  Chart::Style::bars,
                                  {"100%s"},
                                  false,
                                  false,
                                  {{"a", {{0, 1}}}}});
  EXPECT_THAT(svg, HasSubstr("it's &lt;script> \"ˋecho runˋ"));
  EXPECT_THAT(svg, HasSubstr("100%s"));
}

TEST(Statistics, ResamplingSaysHowOftenOneInstanceDecides) {
  std::vector<double> with_an_outlier(100, 1);
  with_an_outlier[7] = 1000;
  const double percent = percent_of_resamples({&with_an_outlier}, 100,
                                              [](const std::vector<double>& means) { return means[0] > 3; });
  EXPECT_NEAR(percent, 100 * (1 - std::pow(0.99, 100)), 4);
}

TEST(Experiment, AStudyComparesTheEdgeOrdersWithThePaper) {
  const Scratch scratch;
  const std::vector<std::string> words{"experiment",   "study", "--count",  "2",
                                       "--node-limit", "2000",  "--output", scratch.path()};
  const ProcessResult study = run_qcn(words);
  ASSERT_EQ(study.exit_code, 0) << study.errors;
  for (const std::string part :
       {"| conflicts | 6 | 2000 |", "| plain | 3 | 2000 |", "235", "| the paper | 3.36 | 5.04 | 0.83 |"})
    EXPECT_THAT(study.output, HasSubstr(part));
  EXPECT_THAT(read_text(scratch.path("report/ba-80-static-tail.svg")), HasSubstr("s maximum"));
  EXPECT_EQ(run_qcn(words).output, study.output);
  EXPECT_THAT(run_qcn({"experiment", "report", scratch.path()}).errors, HasSubstr("experiment study"));
  EXPECT_EQ(run_qcn({"experiment", "study", "--node-limit", "0", "--output", scratch.path("none")}).exit_code,
            2);

  // Each order is a search of its own, with the same verdict, and the one that solve makes.
  const std::string network = run_qcn({"generate", "ba", "-n", "80", "-m", "6"}).output;
  std::set<std::uint64_t> counts;
  for (const std::string order : {"conflicts", "decisions", "plain"}) {
    const nlohmann::json logged =
        json_lines(read_text(scratch.path("ba-" + order + "-seed-1/results.jsonl"))).at(1)["runs"]["min"];
    const nlohmann::json solved =
        json_lines(
            run_qcn({"solve", "-", "--edge-order", order, "--node-limit", "2000", "--json"}, network).output)
            .at(0);
    EXPECT_EQ(std::pair(logged["nodes"], logged["verdict"]), std::pair(solved["nodes"], solved["verdict"]));
    counts.insert(solved["nodes"].get<std::uint64_t>());
  }
  EXPECT_EQ(counts.size(), 3);
}

}  // namespace
}  // namespace qcn::test
