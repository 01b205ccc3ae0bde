#include <gmock/gmock.h>

#include <cmath>

#include "base/utility/random.hpp"
#include "helpers/files.hpp"
#include "model/calculus/builtin.hpp"
#include "qcn/qcn.hpp"
#include "reference/brute_force.hpp"

namespace qcn::test {
namespace {

using testing::HasSubstr;

Scores random_scores(const std::string& calculus, Random& random) {
  Scores scores{Network(load_calculus(calculus))};
  const std::vector<std::string> bases =
      builtin_calculus(calculus)->printed_names(builtin_calculus(calculus)->universal());
  for (int label = 0; label < 4; ++label) {
    scores.labels.push_back({std::to_string(label), {random.pick(bases)}});
    while (random.chance(0.4)) scores.labels.back().relations.push_back(random.pick(bases));
  }
  const unsigned size = calculus == "allen" || calculus == "rcc8" ? 3 : 4;
  for (unsigned variable = 0; variable < size; ++variable)
    scores.network.add({std::to_string(variable), {"any"}, "0"});
  if (random.chance(0.3)) scores.network.add({"0", {random.pick(bases), random.pick(bases)}, "1"});
  for (unsigned code = 0; code < size * size; ++code) {
    if (!random.chance(code / size < code % size ? 0.9 : 0.05)) continue;
    ScoredPair& pair = scores.pairs.emplace_back(
        ScoredPair{std::to_string(code / size), std::to_string(code % size), {{0, 0.5}}});
    for (std::uint32_t label = 1; label < 4; ++label) {
      if (random.chance(0.9)) pair.scores.push_back({label, random.below(20) / 19.0});
    }
  }
  return scores;
}

std::optional<double> best_sum(const Scores& scores, bool logarithms) {
  const CalculusData& calculus = *scores.network.data().calculus;
  std::optional<double> best;
  for_each_scenario(scores.network.data(), [&](const Scenario& scenario) {
    double sum = 0;
    for (const ScoredPair& pair : scores.pairs) {
      const std::string& holds =
          calculus.base(scenario[std::stoul(pair.from)][std::stoul(pair.to)]).printed_name;
      double most = -HUGE_VAL;
      for (const Score& score : pair.scores) {
        if (std::ranges::count(scores.labels[score.label].relations, holds) > 0)
          most = std::max(most, logarithms ? std::log(score.value) : score.value);
      }
      sum += most;
    }
    if (sum > best.value_or(-HUGE_VAL)) best = sum;
    return true;
  });
  return best;
}

class Decodings : public testing::TestWithParam<std::string> {};

TEST_P(Decodings, EqualBruteForce) {
  Random random(51);
  int decoded = 0;
  for (int round = 0; round < 150; ++round) {
    SCOPED_TRACE(round);
    const Scores scores = random_scores(GetParam(), random);
    const Decoding result = decode(scores, {round % 2 == 0});
    const std::optional<double> best = best_sum(scores, round % 2 == 0);
    ASSERT_EQ(result.labels.has_value(), best.has_value());
    EXPECT_TRUE(result.proven);
    EXPECT_EQ(result.verdict, best ? Verdict::consistent : Verdict::inconsistent);
    if (!best) continue;
    ++decoded;
    EXPECT_NEAR(result.score, *best, 1e-9);
    EXPECT_EQ(result.upper_bound, result.score);
    EXPECT_TRUE(brute_force_consistent(decoded_network(scores, result).data()));
  }
  EXPECT_GT(decoded, 50);
}

INSTANTIATE_TEST_SUITE_P(Builtin, Decodings, testing::Values("allen", "point", "partial", "rcc8"));

ProcessResult decode_text(const std::string& table, std::vector<std::string> options = {}) {
  options.insert(options.begin(), {"decode", "-", "--json"});
  return run_qcn(options, table);
}

const std::string ring_scores = "from,to,BEFORE,p_after\nx,y,0.9,0.1\ny,z,0.8,0.2\nz,x,0.7,0.3\n";

TEST(DecodeCommand, ReadsWideLongAndJsonTables) {
  const nlohmann::json wide = json_lines(decode_text(ring_scores).output).at(0);
  EXPECT_EQ(wide["score"], 2);
  EXPECT_EQ(wide["labels"][2], nlohmann::json::parse(R"({"from": "z", "to": "x", "relation": "after"})"));
  EXPECT_EQ(wide["labels"][0]["relation"], "BEFORE");
  EXPECT_EQ(
      json_lines(
          decode_text("from;to;label;score;hard\nx;y;before;0,9;\nx;y;after;0,1;\ny;x;before;;yes\n").output)
          .at(0)["score"],
      0.1);
  EXPECT_EQ(
      json_lines(decode_text(R"({"from": "x", "to": "y", "scores": {"before": -1, "after": -2}})").output)
          .at(0)["score"],
      -1);
  EXPECT_NEAR(json_lines(decode_text(ring_scores, {"--log"}).output).at(0)["score"],
              std::log(0.9 * 0.8 * 0.3), 1e-12);
}

TEST(DecodeCommand, WritesLabelsThatHoldTogether) {
  const Scratch scratch;
  for (const std::string name : {"out.csv", "out.jsonl", "out.qcn"}) {
    ASSERT_EQ(run_qcn({"decode", source_path("examples/scores.csv"), "--calculus", "partial", "-o",
                       scratch.path(name)})
                  .exit_code,
              0);
    const nlohmann::json answer =
        json_lines(run_qcn({"query", scratch.path(name), "shook", "rescued", "--json"}).output).at(0);
    EXPECT_EQ(answer["calculus"], "partial");
    EXPECT_EQ(answer["relations"].dump(), "[\"before\"]");
  }
}

TEST(DecodeCommand, NamesTheLineAndCauseOfABadScore) {
  EXPECT_THAT(decode_text(ring_scores + "p,q,,0.5\n").errors,
              HasSubstr("<stdin>:5:5: the score of 'BEFORE' is missing"));
  EXPECT_THAT(decode_text(ring_scores + "p,q,0.5,nan\n").errors,
              HasSubstr("<stdin>:5:9: the score of 'after' is not a number: 'nan'"));
  EXPECT_THAT(decode_text(ring_scores + "p,q,-1,0.5\n", {"--log"}).errors,
              testing::ContainsRegex(":5: .*the score -1 of 'BEFORE' is negative"));
  EXPECT_THAT(decode_text(ring_scores + "x,y,1,0\n").errors,
              HasSubstr(":5:1: this pair has a score of 'BEFORE' already"));
  EXPECT_THAT(decode_text("from,to,before,aftr\nx,y,0.4,0.6\n").errors,
              HasSubstr(":1: the column 'aftr' seems to hold scores"));
}

class SharedScores : public SharedData {};

TEST_F(SharedScores, GiveTheSumsOfTheIntegerProgram) {
  const std::vector<std::string> answers = lines_of(read_text(data_path("scores/tcr-answers.csv")));
  const std::vector<Scores> documents =
      read_scores(data_path("scores/tcr.csv"), {.calculus = load_calculus("partial")});
  ASSERT_EQ(documents.size() + 1, answers.size());
  for (std::size_t index = 0; index < documents.size(); ++index) {
    const Decoding result = decode(documents[index]);
    EXPECT_TRUE(result.proven);
    EXPECT_NEAR(result.score, std::stod(answers[index + 1].substr(answers[index + 1].rfind(',') + 1)), 1e-6);
  }
}

TEST(DecodeCommand, TakesOnlyMarkedColumnsWhereSomeAre) {
  const ProcessResult result =
      run_qcn({"decode", "-"}, "event1_id,event2_id,p_before,p_after,overlap,entropy\na,b,0.8,0.2,3,0.7\n");
  EXPECT_THAT(result.output, testing::HasSubstr("a before b"));
  EXPECT_THAT(result.errors, testing::HasSubstr("'overlap' is not used"));
  EXPECT_THAT(run_qcn({"decode", "-"}, "from,to,before,after,is_before\na,b,0.8,0.2,1\n").errors,
              testing::HasSubstr("mean the same"));
  EXPECT_THAT(run_qcn({"decode", "-"}, "from,to,label,score\na,b,before,0.8\n").errors,
              testing::HasSubstr("nothing to choose"));
}

}  // namespace
}  // namespace qcn::test
