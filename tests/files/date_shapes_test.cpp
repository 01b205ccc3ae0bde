#include <gmock/gmock.h>

#include <ctime>

#include "base/text/text.hpp"
#include "base/utility/random.hpp"
#include "helpers/reading.hpp"
#include "qcn/qcn.hpp"

namespace qcn::test {
namespace {

using testing::HasSubstr;

// By the system's calendar, which carries a month or a day that is out of range.
Moment midnight(int year, int month = 1, int day = 1) {
  std::tm time{.tm_mday = day, .tm_mon = month - 1, .tm_year = year - 1900};
  return timegm(&time);
}

// Each way to write some stretch around a random day, with that stretch.
std::vector<std::pair<std::string, Stretch>> printed_dates(Random& random) {
  const std::vector<std::string> months{"January",   "February", "March",    "April",
                                        "May",       "June",     "July",     "August",
                                        "September", "October",  "November", "December"};
  const int year = 1000 + random.below(1100);
  const int month = 1 + random.below(11);
  const int day = 1 + random.below(20);
  const int last_day = day + 1 + random.below(8);
  const int last_year = year + 1 + random.below(40);
  const int hour = random.below(22);
  const int early = 1 + random.below(600);
  const std::string name =
      months[static_cast<std::size_t>(month - 1)].substr(0, random.below(2) == 0 ? 3 : 9);
  const std::string next_name = months[static_cast<std::size_t>(month)];
  std::vector<std::pair<std::string, Stretch>> dates;
  const auto add = [&](Stretch stretch, const std::vector<std::string>& patterns) {
    for (const std::string& pattern : patterns)
      dates.emplace_back(
          fmt::format(fmt::runtime(pattern), fmt::arg("y", year), fmt::arg("m", month), fmt::arg("d", day),
                      fmt::arg("M", name), fmt::arg("N", next_name), fmt::arg("n", month + 1),
                      fmt::arg("e", last_day), fmt::arg("z", last_year), fmt::arg("short", last_year % 100),
                      fmt::arg("h", hour), fmt::arg("i", hour + 1), fmt::arg("b", early),
                      fmt::arg("c", year / 100), fmt::arg("t", year / 10)),
          stretch);
  };
  const Moment start = midnight(year, month, day);
  add({start, start + 86'400},
      {"{y}-{m:02}-{d:02}", "{d}/{m}/{y}", "{m}/{d}/{y}", "{y}/{m}/{d}", "{d} {M} {y}", "{d}-{M}-{y}",
       "{M} {d}, {y}", "{d}th of {M} {y}", "{y} {M} {d}", "{d}{M}{y}"});
  add({midnight(year, month), midnight(year, month + 1)},
      {"{y}-{m:02}", "{M} {y}", "{m}/{y}", "{y}/{m:02}", "{M}-{y}", "{y}-{m:02}-XX"});
  add({midnight(year), midnight(year + 1)},
      {"{y}", "AD {y}", "{y} CE", "{y} A.D.", "{y}-##-##", "{y}-XX-{d:02}"});
  add({midnight(1 - early), midnight(2 - early)}, {"{b} BC", "{b} B.C.E.", "{b}BC"});
  add({midnight(1 - early, month, day), midnight(1 - early, month, day + 1)},
      {"{d} {M} {b} BC", "{M} {d}, {b} BC"});
  add({midnight(1 - early), midnight(year + 1)},
      {"{b} BC - AD {y}", "{b} BC/{y} AD", "from {b} BC to AD {y}"});
  add({midnight(1 - year), midnight(2 - early)}, {"{y}-{b} BC", "{y} BC–{b} BC"});
  add({midnight(year / 100 * 100 - 99), midnight(year / 100 * 100 + 1)},
      {"{c}th century", "the {c}th c. AD"});
  add({midnight(1 - year / 100 * 100), midnight(101 - year / 100 * 100)}, {"{c}th century BC"});
  add({midnight(year / 10 * 10), midnight(year / 10 * 10 + 10)}, {"{t}X", "{t}0s", "{t}#-##-##", "{t}?"});
  add({midnight(year), midnight(last_year + 1)},
      {"{y}-{z}", "{y}/{z}", "{y} – {z}", "{y} to {z}", "BET {y} AND {z}", "between {y} and {z}",
       "FROM {y} TO {z}", "{y}..{z}"});
  if (year / 100 == last_year / 100) add({midnight(year), midnight(last_year + 1)}, {"{y}–{short:02}"});
  if (year / 100 == last_year / 100 && last_year % 100 > 12)
    add({midnight(year), midnight(last_year + 1)}, {"{y}-{short}", "{y}/{short}"});
  add({midnight(year, month), midnight(year, month + 2)},
      {"{M}-{N} {y}", "{y}-{m:02}/{n:02}", "{M} {y} - {N} {y}", "{M} to {N} {y}"});
  add({start, midnight(year, month, last_day + 1)},
      {"{y}-{m:02}-{d:02}/{e:02}", "{d}-{e} {M} {y}", "{M} {d}-{e}, {y}", "{d}/{m}/{y} - {e}/{m}/{y}",
       "BET {d} {M} {y} AND {e} {M} {y}"});
  add({start, midnight(year, month + 1, last_day + 1)},
      {"{y}-{m:02}-{d:02}/{n:02}-{e:02}", "{d} {M} - {e} {N} {y}"});
  const Moment time = start + Moment{3600} * hour;
  add({time, time + 60}, {"{y}-{m:02}-{d:02}T{h:02}:00", "{d} {M} {y} {h}:00", "{M} {d}, {y} at {h}:00",
                          "{y}-{m:02}-{d:02}T{i:02}:00+01:00"});
  add({time, time + 5400}, {"{y}-{m:02}-{d:02} {h:02}:00-{i:02}:30", "{y}-{m:02}-{d:02}T{h:02}:00/{i:02}:30",
                            "{d} {M} {y} {h}:00 to {i}:30"});
  add({-end_of_calendar, midnight(year)}, {"before {y}", "BEF {y}", "pre-{y}"});
  add({-end_of_calendar, midnight(year + 1)}, {"../{y}", "TO {y}", "by {y}"});
  add({start + 86'400, end_of_calendar}, {"after {y}-{m:02}-{d:02}", "AFT {d} {M} {y}"});
  add({midnight(year), end_of_calendar}, {"{y}/..", "FROM {y}", "{y}-present", "{y}-"});
  add({midnight(year - 10), midnight(year + 11)},
      {"c. {y}", "ABT {y}", "{y}~", "{y}?", "circa {y}", "ca.{y}", "EST {y}"});
  add({midnight(year, month - 10), midnight(year, month + 11)}, {"abt {M} {y}", "{y}-{m:02}~"});
  add({midnight(year, month, day - 10), midnight(year, month, day + 11)}, {"ABT {d} {M} {y}"});
  add({midnight(year - 10), midnight(last_year + 1)}, {"{y}~/{z}"});
  return dates;
}

TEST(DateShapes, GiveTheStretchThatWasPrintedOrARefusal) {
  Random random(23);
  for (int round = 0; round < 20; ++round) {
    for (const auto& [printed, stretch] : printed_dates(random)) {
      const std::string text = random.below(4) == 0 ? upper_case(printed) : printed;
      for (const std::string& file :
           {"name,date\nx,\"" + text + "\"", "x during @" + text, "@" + text + " contains x"}) {
        try {
          const Network network = parse_network(file);
          const Variable date = file.starts_with('@') ? 0 : 1;
          ASSERT_EQ(network.variable_count(), 2) << file;
          ASSERT_EQ(network.kind(date), TimeKind::date) << file;
          EXPECT_EQ(format_date(network.date(date)), format_date(stretch)) << file;
          EXPECT_EQ(parse_network(write_network(network)).date(date), stretch) << file;
        } catch (const Error& error) {
          EXPECT_THAT(error.what(), HasSubstr("could be")) << file;
        }
      }
    }
  }
}

std::string dates_in(const std::string& cells) { return reading_of("f", "name,start,end\nx," + cells); }

TEST(DateShapes, WithTwoMeaningsAreSettledByTheOtherDates) {
  EXPECT_THAT(dates_in("1711/12,"), HasSubstr("could be December 1711 or 1711/1712"));
  EXPECT_THAT(dates_in("1711/12,1748/49"), HasSubstr("@1711/1712;"));
  EXPECT_THAT(dates_in("1711/12,1748/03"), HasSubstr("@1711-12;"));
  EXPECT_THAT(dates_in("2009/10,2009/11"), HasSubstr("@2009-10;"));
  EXPECT_THAT(dates_in("1911-12,"), testing::EndsWith("@1911-12"));
  EXPECT_THAT(dates_in("1911-12,1914-18"), HasSubstr("@1911/1912;"));
  EXPECT_THAT(dates_in("1911-12,1914-18\ny,1920-05-03,"), HasSubstr("could be December 1911 or 1911/1912"));
  EXPECT_THAT(dates_in("264-41 BC,"), HasSubstr("could be 264 BC to 41 BC or 264 BC to 241 BC"));
  EXPECT_THAT(dates_in("30 January 1648/9,"), testing::EndsWith("@1648-01-30/1649-01-30"));
}

TEST(DateShapes, AreAClosedTable) {
  for (const std::string text :
       {"2019-06-10-14", "1789 7", "14 July", "July-1789 14", "2019-4/9", "500 BC-400", "early 1790s",
        "before c. 1066", "1789-07-14 soon", "1.5", "14-37", "2024-05-03T14:00/16"})
    EXPECT_THAT(dates_in("\"" + text + "\","), testing::StartsWith("f:2:3: ")) << text;
}

TEST(OpenDates, AreCertifiedLikeOthers) {
  for (const std::string text :
       {"x during @before 1066\nx during @after 1000", "x during @before 1066\nx during @after 1100"}) {
    const Network network = parse_network(text);
    const CheckResult checked = check(network, solve(network, {.want_certificate = true}).certificate);
    EXPECT_EQ(checked.verdict, text.ends_with("1000") ? Verdict::consistent : Verdict::inconsistent);
  }
}

TEST(EventTables, TakeTimesFromColumnsOfTheirOwn) {
  for (const std::string text :
       {"Task,Date,Start,End\nx,2024-05-03,9:00,10:30\n", "name,start,end\nx,2024-05-03T09:00,10:30\n",
        "Task;Start Date;Start Time;End Time\nx;3 May 2024;9:00 AM;10:30 AM\n",
        "{\"title\": \"x\", \"start\": \"2024-05-03T09:00\", \"end\": \"2024-05-03T10:30\"}\n",
        "{\"events\": [{\"name\": \"x\", \"from\": \"2024-05-03T09:00\", \"to\": \"2024-05-03T10:30\"}]}"})
    EXPECT_THAT(reading_of("f", text),
                testing::MatchesRegex("x .* @2024-05-03T09:00; x .* @2024-05-03T10:30"))
        << text;
  EXPECT_THAT(reading_of("f", "Task,Date,Start,End\nx,2024-05-03,22:00,02:00\n"),
              HasSubstr("f:2:20: this time is earlier"));
  EXPECT_THAT(reading_of("f", "Task,Start\nx,9:00\n"), HasSubstr("has no day"));
  EXPECT_THAT(notices_of("f", "name,start,end,time\nx,2020,2021,2:30\n"), HasSubstr("'2:30' is not used"));
}

TEST(EventTables, TellOfAYearThatLeansOnTheOther) {
  EXPECT_THAT(notices_of("f", "name,start,end\nRome,753,509 BC\nwar,1914,18\n"),
              testing::AllOf(HasSubstr("read as AD 753"), HasSubstr("read as AD 18")));
}

TEST(DataFrames, MaySaveWholeNumbersAsFractions) {
  EXPECT_THAT(dates_in("1500.0,"), testing::EndsWith("@1500"));
  EXPECT_EQ(reading_of("f", "context,above,below\n1,,2.0\n2,1.0,\n"), "1 after 2; 2 before 1");
}

TEST(EventTables, AreNotSeenInLinks) {
  for (const std::string label : {"{meets, starts, finishes, during}", "meets, starts, finishes or during"})
    EXPECT_EQ(reading_of("f", "e " + label + " d\nd before e"),
              reading_of("f.qcn", "e {meets starts finishes during} d\nd before e"));
  EXPECT_EQ(reading_of("f", "start,before,end\ne1,before,e2\n"), "start before end; e1 before e2");
  EXPECT_EQ(reading_of("f", "Project,Year\nfrom,relation,to\nx,meets,y\n"), "x meets y");
  EXPECT_EQ(reading_of("f.qcn", "# name,start,end\nx meets y\n"), "x meets y");
  EXPECT_THAT(reading_of("f", "x,1,1066\n", {.columns = {"name", "-", "date"}}), testing::EndsWith("@1066"));
}

}  // namespace
}  // namespace qcn::test
