// Input that qcn reads in one way, where people often mean another. Each must get a notice, and what only
// looks like it none.
#include <gmock/gmock.h>

#include <string>
#include <utility>
#include <vector>

#include "helpers/files.hpp"
#include "helpers/reading.hpp"
#include "qcn/qcn.hpp"

namespace qcn::test {
namespace {

using Texts = std::vector<std::pair<std::string, std::string>>;
using testing::HasSubstr;

TEST(DoubtfulInput, InATableGetsANotice) {
  for (const auto& [table, told] :
       Texts{{"name,duration,start,end\nbuild,10 days,2025-03-10,2025-03-21\n", "working time"},
             {"name,duration,start,end\nbuild,1 day,2025-03-10 08:00,2025-03-10 17:00\n", "working time"},
             {"name,date,duration\nfair,2025-03-17,3 days\n", "call that column 'start'"},
             {"name,start,end\nChaucer,1343-01-01T00:00:00Z,1400-10-25T00:00:00Z\n", "midnight"},
             {"name,date\nMarathon,490 BC\nSalamis,480\n", "such as 480, are read as AD"},
             {"name,dates\nAnn,1803-\nMary,-1850\n", "'until 1850'"},
             {"name,date\nwars,1911-12\n", "for two years, write 1911/1912"},
             {"name,date,start,end\ntalk,2025-03-17,1:00,2:30 PM\n", "in the morning"},
             {"name,date,document\nbirth,1801,register\nbirth,1805,census\n", "'birth' are not compared"}})
    EXPECT_THAT(notices_of("a.csv", table), HasSubstr(told)) << table;
  for (const std::string table :
       {"name,duration,start,end\nbuild,12 days,2025-03-10,2025-03-21\n",
        "name,date,duration\ntalk,2025-03-17,1 h\n",
        "name,start,end\nshift,2025-03-10 00:00,2025-03-10 08:00\n",
        "name,date\nActium,31 BC\nPompeii,AD 79\nwall,122\n", "name,date\nwars,1911-12\npeace,1913-05-30\n",
        "name,date,start,end\ntalk,2025-03-17,9:00,2:30 PM\n",
        "name,date,document\nbirth,1801,register\ndeath,1805,census\n"})
    EXPECT_EQ(notices_of("a.csv", table), "") << table;
}

TEST(DoubtfulInput, InATypedLineGetsANotice) {
  for (const auto& [line, told] : Texts{{"launch not before @2025-06-30\n", "starts no earlier than"},
                                        {"testing starts tomorrow\n", "starts on @"},
                                        {"launch ends Monday\n", "starts on @"},
                                        {"nothing happens before kickoff\n", "about two events"}})
    EXPECT_THAT(notices_of("a.qcn", line), HasSubstr(told)) << line;
  EXPECT_EQ(notices_of("a.qcn", "Monday {starts} week\nMonday before Tuesday\n"), "");
}

TEST(DoubtfulInput, WhatIsAtATimeOfDayStartsThen) {
  for (const std::string text : {"demo at @2025-04-10 14:00\ndemo lasts 1 hour\n",
                                 "name,date,time,duration\ndemo,2025-04-10,14:00,1 h\n"}) {
    const WhenResult result = when(parse_network(text));
    ASSERT_EQ(result.verdict, Verdict::consistent) << text;
    EXPECT_EQ(format_moment(result.ranges.at(0).end.earliest.value().moment), "2025-04-10T15:00:00");
  }
  EXPECT_EQ(solve(parse_network("demo at @2025-04-10 14:00-14:30\ndemo lasts 1 hour\n")).verdict,
            Verdict::inconsistent);
}

TEST(DoubtfulInput, ATimeOfDayStaysAStartWhenItsDurationIsDropped) {
  const std::string rest = "b,2024-05-03 14:30,,a\nc,2024-05-03 14:30,,a\n";
  const std::string header = "name,date,duration,after\n";
  const ProcessResult result =
      run_qcn({"repair", "-", "-o", "-"}, header + "a,2024-05-03 14:00,1 h,\n" + rest);
  EXPECT_EQ(result.exit_code, 0) << result.errors;
  EXPECT_EQ(solve(parse_network(result.output)).verdict, Verdict::consistent);
}

TEST(DoubtfulInput, AnUndatedEventIsNoSecondHeader) {
  for (const std::string table :
       {"event,date,source\nMarriage,1825,register\nDeath,,family bible\n", "task,after\nBuild,\nEnd,Build\n",
        "task,start,end,owner\nDesign,2025,2026,Ann\nFinish,,,Bob\n"})
    EXPECT_EQ(when(parse_network(table)).ranges.size(), 2) << table;
  EXPECT_THAT(reading_of("a.csv", "name,start,end\na,1900,1901\nname,end,start\nb,1903,1902\n"),
              HasSubstr("other columns than the first"));
}

TEST(DoubtfulInput, ADateWithNoRelationIsShownOne) {
  for (const std::string line : {"war from @1618 to @1648\n", "famine occurred between @1315 and @1317\n",
                                 "Battle of Hastings @1066-10-14\n"})
    EXPECT_THAT(reading_of("a.qcn", line), HasSubstr("'war starts in @1618'")) << line;
}

}  // namespace
}  // namespace qcn::test
