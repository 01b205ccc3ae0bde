#include <gmock/gmock.h>

#include <string>
#include <utility>
#include <vector>

#include "base/text/amount_words.hpp"
#include "base/utility/random.hpp"
#include "qcn/qcn.hpp"
#include "tests/helpers/files.hpp"
#include "tests/helpers/reading.hpp"

namespace qcn::test {
namespace {

// A file's lengths and gaps as sentences, or the error.
std::string gaps_read(const std::string& name, const std::string& text, const ReadOptions& options = {}) {
  const Scratch scratch;
  try {
    const Network network = read_network(scratch.write(name, text), options);
    std::vector<std::string> sentences;
    for (std::uint64_t id = 1; id <= network.constraint_count(); ++id) {
      if (const std::optional<Gap> gap = network.gap(ConstraintId{id}))
        sentences.push_back(gap_sentence(*gap));
    }
    return joined(sentences, "; ");
  } catch (const Error& error) {
    return "line " + std::to_string(error.location().line) + ": " + error.message();
  }
}

TEST(Amounts, EachFormHasItsRange) {
  for (const auto& [text, meaning] :
       std::vector<std::pair<std::string, std::string>>{{"40min", "40 minutes"},
                                                        {"1.5 h", "1 hour 30 minutes"},
                                                        {"PT2H", "2 hours"},
                                                        {"P1Y6M", "1 year 6 months"},
                                                        {"half an hour", "30 minutes"},
                                                        {"twenty-five years", "25 years"},
                                                        {"an hour and a half", "1 hour 30 minutes"},
                                                        {"1 hour and 5 minutes", "1 hour 5 minutes"},
                                                        {"35-38 years", "35 to 38 years"},
                                                        {"between 2 and 3 days", "2 to 3 days"},
                                                        {"2 days or more", "at least 2 days"},
                                                        {"over 2", "more than 2"},
                                                        {"up to 3 days", "0 to 3 days"},
                                                        {"-40 to 12", "-40 to 12"},
                                                        {"0.000000001", "0.000000001"},
                                                        {"2 centuries", "200 years"}})
    EXPECT_EQ(format_amounts(read_amounts(text)), meaning) << text;
}

TEST(Amounts, WhatIsPrintedReadsBack) {
  Random random(1);
  const std::vector<std::string> units{"", " ms", " s", " min", " h", " days", " weeks", " months", " years"};
  for (int round = 0; round < 500; ++round) {
    const std::string& unit = random.pick(units);
    const std::string least = fmt::format("{}.{}{}", random.below(200) - 100, 1 + random.below(99), unit);
    const std::string most = fmt::format("{}{}", 101 + random.below(100'000), unit);
    const AmountRange range =
        read_amounts(fmt::format("{} {} and {} {}", random.chance(0.5) ? "at least" : "more than", least,
                                 random.chance(0.5) ? "at most" : "less than", most));
    EXPECT_EQ(read_amounts(format_amounts(range)), range) << format_amounts(range);
  }
}

TEST(Amounts, ASentenceNamesItsEndpointsOrTakesThoseThatFace) {
  for (const auto& [line, meaning] : std::vector<std::pair<std::string, std::string>>{
           {"bake lasts 40 minutes", "bake lasts 40 minutes"},
           {"The long walk took 2 hours.", "The long walk lasts 2 hours"},
           {"talk is 20 min long [weight=2]", "talk lasts 20 minutes"},
           {"lunch 1 hour after meeting", "lunch starts 1 hour after meeting ends"},
           {"tea is 2 days before party", "party starts 2 days after tea ends"},
           {"b starts -40 to 12 after a starts", "b starts -40 to 12 after a starts"},
           {"b ends at most 2 days after the start of a", "b ends 0 to 2 days after a starts"},
           {"stage 7 before stage 8", ""}})
    EXPECT_EQ(gaps_read("a.qcn", line + "\n"), meaning) << line;
}

TEST(Amounts, AFaultHasItsLineAndCause) {
  for (const auto& [line, cause] : std::vector<std::pair<std::string, std::string>>{
           {"b lasts 5 to 3 days", "exceeds the most"},
           {"b lasts 5", "to all the amounts"},
           {"b lasts 99999999999999999999999 days", "past the limit"},
           {"b lasts 0.0000000001 s", "9 decimal places"},
           {"b lasts about 3 days", "how far off"},
           {"b lasts 5 m", "minutes or months"},
           {"b lasts 1.500 years", "decimals or thousands"},
           {"b lasts 1:30", "hours and minutes"},
           {"b lasts 3 working days", "no working days"},
           {"b starts 2 days after a", "start or from its end"},
           {"b 2 days after @1914", "the start of"},
           {"b starts within 5 minutes of a", "'5 minutes' is an amount"},
           {"b starts in 2 hours", "'2 hours' is an amount"},
           {"b starts 10 minutes into a", "'10 minutes' is an amount"},
           {"b ended 4 years after it began", "what 'it' stands for"},
           {"John died 3 years before Mary", "'died' is not read"},
           {"b max 5 minutes after a", "no amount"},
           {"Rome 1 000 years after a", "no amount"},
           {"phase 1 - 3 days after a", "no amount"},
           {"b starts at most -2 days after a ends", "no later than"},
           {"b is not 2 days after a", "no 'not'"}})
    EXPECT_THAT(gaps_read("a.qcn", "a lasts 1 day\n" + line + "\n"),
                testing::AllOf(testing::StartsWith("line 2: "), testing::HasSubstr(cause)))
        << line;
  EXPECT_THAT(gaps_read("a.qcn", "a lasts 20 billion years\nb lasts 20 billion years\n"),
              testing::StartsWith("line 2: with this one, the amounts add up"));
  EXPECT_THAT(gaps_read("a.qcn", "a lasts 5\na during @1914\n"), testing::HasSubstr("needs a unit"));
  EXPECT_THAT(gaps_read("a.qcn", "calculus rcc8\na lasts 5\n"), testing::HasSubstr("not for rcc8"));
}

TEST(Amounts, MonthsBesideDaysGetANotice) {
  EXPECT_THAT(notices_of("a.qcn", "a lasts 1 month\nb lasts 3 days\n"), testing::HasSubstr("28 to 31"));
  EXPECT_EQ(notices_of("a.qcn", "a lasts 1 month\nb lasts 3 years\n"), "");
}

TEST(Amounts, ATableOfEventsHasDurationsAndPredecessors) {
  const std::string table =
      "task,Duration (days),predecessors\ndig,2,\nwall,3 to 4,dig\nroof,1 week,\"dig, wall\"\n";
  EXPECT_EQ(gaps_read("a.csv", table), "dig lasts 2 days; wall lasts 3 to 4 days; roof lasts 7 days");
  EXPECT_THAT(reading_of("a.csv", table), testing::HasSubstr("wall {before, meets} roof"));
  EXPECT_THAT(reading_of("a.csv", "task,duration,Immediate predecessors\na,3,-\nb,4,a\n"),
              testing::HasSubstr("a {before, meets} b"));
  EXPECT_THAT(gaps_read("a.csv", "task,duration (working days),after\na,3,\n"),
              testing::HasSubstr("header's unit"));
  EXPECT_THAT(gaps_read("a.csv", "id,duration,after\n1,3,\n2,3,1FS+2d\n"), testing::HasSubstr("link types"));
  EXPECT_EQ(gaps_read("a.csv", "task;duration\na;2,5\n"), "a lasts 2.5");
  EXPECT_THAT(gaps_read("a.csv", "task;duration\na;2,500\n"), testing::HasSubstr("decimals or thousands"));
  EXPECT_THAT(notices_of("a.csv", "task,duration\na,2\nTotal,2\n"),
              testing::HasSubstr("'Total' is taken for an event"));
  EXPECT_THAT(gaps_read("a.csv", "task,duration\ndig,soon\n"),
              testing::StartsWith("line 2: 'soon' is no amount"));
  EXPECT_THAT(gaps_read("a.csv", "task,duration,after\ndig,2,\nwall,3,digg\n"),
              testing::StartsWith("line 3: "));
}

TEST(Amounts, DurationsOfOwlTimeAndTimemlCountWithDates) {
  const std::string turtle =
      "@prefix t: <http://www.w3.org/2006/time#> . @prefix : <http://example.org/> .\n"
      ":a t:intervalBefore :b ; t:hasXSDDuration \"PT45M\" .\n"
      ":b t:hasDuration [ t:numericDuration 2 ; t:unitType t:unitDay ] .\n";
  EXPECT_THAT(gaps_read("a.ttl", turtle, {.dates = true}),
              testing::MatchesRegex(".*a lasts 45 minutes; .*b lasts 2 days"));
  EXPECT_EQ(gaps_read("a.ttl", turtle), "");
  EXPECT_EQ(gaps_read("a.tml",
                      R"(<TimeML><TIMEX3 tid="t1" type="DURATION" value="P3D">days</TIMEX3>
<TIMEX3 tid="t2" type="DURATION" value="P3D" mod="APPROX">some</TIMEX3>
<TLINK timeID="t1" relatedToTime="t2" relType="BEFORE"/></TimeML>)",
                      {.dates = true}),
            "days (t1) lasts 2 to 4 days");
}

TEST(Amounts, AFormatHoldsThemOrRefuses) {
  const std::string text =
      "a lasts more than 2 days [hard]\nb starts no later than 1 h after a ends [weight=2]\n";
  const Network network = parse_network(text);
  for (const std::string format : {"qcn", "json"}) {
    const Network again = parse_network(write_network(network, {.format = format}));
    for (const ConstraintId id : {ConstraintId{1}, ConstraintId{2}})
      EXPECT_EQ(again.gap(id), with_a_least(network.gap(id).value())) << format;
  }
  for (const std::string format : {"csv", "csp", "dot", "sparq", "cnf"})
    EXPECT_THAT([&] { write_network(network, {.format = format}); },
                testing::ThrowsMessage<Error>(testing::HasSubstr("lengths or gaps")))
        << format;
  EXPECT_THAT(gaps_read("a.json", R"({"version": 2, "constraints": [{"of": "a", "lasts": 2}]})"),
              testing::HasSubstr("\"version\": 3"));
}

TEST(Amounts, ADroppedCellIsCutOutOfItsTable) {
  const Scratch scratch;
  const std::string path = scratch.write("a.csv", "task,duration,after\ndig,2,roof\nroof,1,dig\n");
  EXPECT_EQ(run_qcn({"repair", path, "--output", scratch.path("b.csv")}).exit_code, 0);
  EXPECT_THAT(read_text(scratch.path("b.csv")), testing::AnyOf("task,duration,after\ndig,2,\nroof,1,dig\n",
                                                               "task,duration,after\ndig,2,roof\nroof,1,\n"));
}

}  // namespace
}  // namespace qcn::test
