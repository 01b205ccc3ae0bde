#include <gmock/gmock.h>

#include <ctime>

#include "base/calendar/calendar.hpp"
#include "base/calendar/iso_date.hpp"
#include "files/dates/date_reader.hpp"
#include "helpers/files.hpp"
#include "helpers/networks.hpp"
#include "qcn/qcn.hpp"

namespace qcn::test {
namespace {

using testing::HasSubstr;

std::string stretch_of(const std::string& text, std::optional<DateOrder> order = {}) {
  try {
    Notices unheard;
    const auto date = calendar::DateReader({.date_order = order}, unheard).read(text, {"f", 1});
    return date ? replaced(format_moment(date->stretch.start) + " " + format_moment(date->stretch.end),
                           "T00:00:00", "")
                : "no date";
  } catch (const Error& error) {
    return error.what();
  }
}

TEST(Dates, NameTheirWholeStretch) {
  for (const auto& [text, stretch] : std::map<std::string, std::string>{
           {"1793", "1793-01-01 1794-01-01"},
           {"2024-02", "2024-02-01 2024-03-01"},
           {"2000-02-29", "2000-02-29 2000-03-01"},
           {"2024-05-03T14", "2024-05-03T14:00:00 2024-05-03T15:00:00"},
           {"2024-05-03 14:00", "2024-05-03T14:00:00 2024-05-03T14:01:00"},
           {"2024-05-03T00:00:07.25+02:00", "2024-05-02T22:00:07 2024-05-02T22:00:08"},
           {"2024-05-03T23:30-0130", "2024-05-04T01:00:00 2024-05-04T01:01:00"},
           {"2024-05-03T14:00+02:00/15:30", "2024-05-03T12:00:00 2024-05-03T13:30:00"},
           {"1914/1918", "1914-01-01 1919-01-01"},
           {"2020-W53", "2020-12-28 2021-01-04"},
           {"2019-W01-1", "2018-12-31 2019-01-01"},
           {"2024-366", "2024-12-31 2025-01-01"},
           {"1998-Q4", "1998-10-01 1999-01-01"},
           {"1998-H1", "1998-01-01 1998-07-01"},
           {"1790s", "1790-01-01 1800-01-01"},
           {"17XX", "1700-01-01 1800-01-01"},
           {"-0499", "-0499-01-01 -0498-01-01"},
           {"500 BC", "-0499-01-01 -0498-01-01"},
           {"-0004-02-29", "-0004-02-29 -0004-03-01"},
           {"-66000000", "-66000000-01-01 -65999999-01-01"},
           {"14/07/1789", "1789-07-14 1789-07-15"},
           {"1789/7/14", "1789-07-14 1789-07-15"},
           {"July 14, 1789", "1789-07-14 1789-07-15"},
           {"14-Jul-1789", "1789-07-14 1789-07-15"},
           {"Sept 1793", "1793-09-01 1793-10-01"},
           {"5.9.1793", "1793-09-05 1793-09-06"},
           {"3/3/2020 12:05 AM", "2020-03-03T00:05:00 2020-03-03T00:06:00"},
           {"tuesday", "no date"},
           {"1793-1794", "1793-01-01 1795-01-01"}}) {
    EXPECT_EQ(stretch_of(text), stretch) << text;
  }
  EXPECT_EQ(stretch_of("03/04/2020", DateOrder::month_first), "2020-03-04 2020-03-05");
  EXPECT_EQ(stretch_of("03/04/2020", DateOrder::day_first), "2020-04-03 2020-04-04");
}

TEST(Dates, ThatAreImpossibleOrDoubtfulGetACause) {
  for (const auto& [text, cause] : std::map<std::string, std::string>{{"1900-02-29", "has 28 days"},
                                                                      {"1793-13", "no month 13"},
                                                                      {"2021-W53", "no week 53"},
                                                                      {"2024-Q5", "no quarter 5"},
                                                                      {"2024-05-03T25:00", "no hour 25"},
                                                                      {"2024-05-03T10:60", "no minute 60"},
                                                                      {"1918/1914", "does not end after"},
                                                                      {"0 BC", "no year 0"},
                                                                      {"-900000000000", "20 billion"},
                                                                      {"45123", "at most four digits"},
                                                                      {"1800s", "decade or a century"},
                                                                      {"03/04/2020", "could be swapped"},
                                                                      {"14/07/89", "its century"},
                                                                      {"31/04/2020", "has 30 days"}}) {
    EXPECT_THAT(stretch_of(text), testing::AllOf(testing::StartsWith("f:1"), HasSubstr(cause))) << text;
  }
}

TEST(Dates, AgreeWithTheSystemsCalendarAndReadBack) {
  Random random(17);
  for (int round = 0; round < 2000; ++round) {
    std::tm day{
        .tm_mday = 1 + random.below(28), .tm_mon = random.below(12), .tm_year = random.below(12'000) - 7000};
    const Stretch own = calendar::day_of_month(day.tm_year + 1900, day.tm_mon + 1, day.tm_mday);
    ASSERT_EQ(own.start, timegm(&day));
    std::array<char, 32> week{};
    std::strftime(week.data(), week.size(), "%G-W%V-%u", &day);
    if (day.tm_year > -800) {
      ASSERT_EQ(calendar::parse_iso_date(week.data()).value().stretch, own) << week.data();
    }
    const Moment unit = random.pick(std::vector<Moment>{1, 60, 86'400});
    const Stretch any{own.start + unit * random.below(3), own.start + unit * (3 + random.below(400))};
    ASSERT_EQ(calendar::parse_iso_date(format_date(any)).value().stretch, any) << format_date(any);
  }
}

std::string a_case(const std::string& name) { return source_path("tests/cases/" + name); }

TEST(UnmarkedDates, CountOnlyWhenAskedAndOtherwiseGetANotice) {
  for (const std::string name : {"dates.qcn", "dates.tml"}) {
    const ProcessResult plain = run_qcn({"solve", a_case(name)});
    EXPECT_EQ(plain.output, name + ": consistent\n");
    EXPECT_THAT(plain.errors, HasSubstr("with --dates"));
    EXPECT_THAT(run_qcn({"explain", a_case(name), "--dates"}).output,
                testing::AllOf(HasSubstr("inconsistent"), HasSubstr("starts (the calendar);")));
  }
  EXPECT_EQ(run_qcn({"solve", "-"}, "a after 1789-07-14\nb after 1793-02-30").errors, "");
  EXPECT_THAT(run_qcn({"solve", "-", "--dates"}, "a after 1789-07-14\nb after 1793-02-30").errors,
              HasSubstr("<stdin>:2: the date '1793-02-30'"));
}

TEST(UnmarkedDates, AreFollowedByATimelineWhereTheyCanBe) {
  const Network network = parse_network(
      "a after 2001-05-09\nb after a\nc before 2001-05-02\nx after 2003-01-01\nx before 2002-01-01");
  const std::vector<Extent> timeline = solve(network, {.want_solution = true}).solution.value().timeline;
  EXPECT_EQ(timeline.size(), network.variable_count());
  EXPECT_LT(timeline[network.variable("2001-05-02")].end, timeline[network.variable("2001-05-09")].start);
}

TEST(UnmarkedDates, OfTimemlCanBeDroppedFromTheFile) {
  const Scratch scratch;
  const std::string text = replaced(read_text(a_case("dates.tml")), "</TimeML>",
                                    R"(<TLINK timeID="t1" relatedToTime="t2" relType="AFTER"/></TimeML>)");
  run_qcn({"repair", scratch.write("in.tml", text), "--dates", "-o", scratch.path("out.tml")});
  EXPECT_THAT(read_text(scratch.path("out.tml")),
              testing::AnyOf(replaced(text, " value=\"2001-05-02\"", ""),
                             replaced(text, " value=\"2001-05-09\"", "")));
  EXPECT_EQ(
      run_qcn({"solve", "-", "--dates"}, replaced(text, "tid=\"t1\"", "tid=\"t1\" mod=\"APPROX\"")).output,
      "<stdin>: consistent\n");
}

TEST(MarkedDates, StayNamesWhereTheyWereStoredAsNames) {
  for (const auto& [text, verdict] : std::map<std::string, Verdict>{
           {"@1793 before @1789", Verdict::inconsistent},
           {"\"@1793\" before '@1789'", Verdict::consistent},
           {"@2pac before @1789", Verdict::consistent},
           {"from,relation,to\n@1793,before,\" @1789\"", Verdict::inconsistent},
           {"from,relation,to\n'@1793,before,'@1789", Verdict::consistent},
           {R"({"constraints": [{"from": "@1793", "relations": ["<"], "to": "@1789"}]})",
            Verdict::inconsistent},
           {R"({"version": 1, "constraints": [{"from": "@1793", "relations": ["<"], "to": "@1789"}]})",
            Verdict::consistent}}) {
    const Network network = parse_network(text);
    EXPECT_EQ(solve(network).verdict, verdict) << text;
    for (const std::string format : {"qcn", "csv", "json", "dot"})
      EXPECT_EQ(solve(parse_network(write_network(network, {format}))).verdict, verdict) << text << format;
  }
  EXPECT_THAT(error_of([] { parse_network("a before @1793\nb before \"@1793\""); }),
              HasSubstr(":2:10: '@1793' is both a date and a name"));
}

TEST(Instants, AreReadFromQualreasAndOwlTime) {
  EXPECT_THAT(run_qcn({"solve", a_case("qualreas-points.json"), "--solution"}).output,
              HasSubstr("bell starts class"));
  EXPECT_THAT(run_qcn({"solve", "-"}, replaced(read_text(a_case("qualreas-points.json")), "PS", "S")).output,
              HasSubstr("inconsistent"));
  const std::string turtle = R"(@prefix t: <http://www.w3.org/2006/time#> . @prefix : <x:> .
:a t:hasEnd :p . :b t:hasBeginning :q ; t:before :a .
:p t:inXSDDate "1789-07-14" . :q t:inTimePosition [ t:hasTRS <x:age/ma> ; t:numericPosition 66.0 ] .)";
  EXPECT_THAT(run_qcn({"when", "-", ":b", "--dates"}, turtle).output, HasSubstr("starts at 66 Ma"));
  EXPECT_EQ(run_qcn({"solve", "-"}, replaced(turtle, "hasBeginning :q", "hasBeginning :p")).output,
            "<stdin>: inconsistent\n");
  EXPECT_THAT(run_qcn({"solve", "-"}, "instant p\np {before, meets} x").errors,
              HasSubstr(":2: an instant has no length"));
}

TEST(Events, GiveTheirRelationsAndAreBlamedByTheirOwnLines) {
  const Scratch scratch;
  const std::string events = scratch.write("e.csv",
                                           "Name;Start;End;Kind\r\nwar;28/07/1914;11/11/1918;\r\nflu;04/03/"
                                           "1918;1920;\r\nshot;28/06/1914 10:50;;instant\r\n");
  EXPECT_THAT(run_qcn({"close", "--events", events}).output,
              testing::AllOf(HasSubstr("war overlaps flu"), HasSubstr("war after shot")));
  const nlohmann::json ranges = json_lines(run_qcn({"when", events, "flu", "--json"}).output).at(0)["ranges"];
  EXPECT_EQ(ranges["flu"]["start"], nlohmann::json({"1918-03-04T00:00:00", "1918-03-05T00:00:00"}));
  EXPECT_EQ(ranges["flu"]["strict"]["end"], nlohmann::json({true, false}));
  EXPECT_THAT(run_qcn({"explain", "-", "--events", events}, "shot after flu").output,
              HasSubstr("e.csv line 4: shot is within 28/06/1914 10:50"));
  for (const auto& [rows, message] : std::map<std::string, std::string>{
           {"a,03/04/2020,", ":2:3: the date '03/04/2020': its day and month could be swapped"},
           {"a,13/04/2020,04/13/2020", "has it second (see line 2)"},
           {"a,soon,", ":2:3: 'soon' is no date"},
           {",1793,", "has no name"},
           {"a,July 14, 1789,1790", "more cells"}}) {
    EXPECT_THAT(run_qcn({"solve", "-"}, "name,start,end\n" + rows).errors, HasSubstr(message)) << rows;
  }
  EXPECT_EQ(run_qcn({"solve", "-", "--date-order", "mdy"}, "name,start,end\na,03/04/2020,02/05/2020").output,
            "<stdin>: inconsistent\n");
}

TEST(Events, AreNeverOverwritten) {
  const Scratch scratch;
  const std::string table = "name,start,end\na,1793,1794\n";
  const std::string events = scratch.write("e.csv", table);
  std::filesystem::create_directory(scratch.path("in"));
  const std::string links = scratch.write("in/e.csv", "from,relation,to\na,before,b\n");
  for (std::vector<std::string> words :
       std::vector<std::vector<std::string>>{{"repair", links, "--output", events},
                                             {"repair", links, "--output", scratch.path()},
                                             {"convert", links, "--output", events},
                                             {"close", "--output", events},
                                             {"solve", links, "--proof", events}}) {
    words.insert(words.end(), {"--events", events});
    EXPECT_THAT(run_qcn(words).errors, HasSubstr("never overwrites")) << words[0];
    EXPECT_EQ(read_text(events), table);
  }
}

TEST(Events, MakeAnInstantOfAVariableThatIsNamedByItsDate) {
  const Scratch scratch;
  const std::string events = scratch.write("e.csv", "name,start,end,kind\n1789-07-14,,,instant\n");
  EXPECT_EQ(run_qcn({"query", "-", "1789-07-14", "@1789-07-14", "--dates", "--events", events},
                    "1789-07-14 before trial")
                .output,
            "<stdin>: consistent\n  1789-07-14 {starts, during} @1789-07-14\n");
}

TEST(Instants, OfJsonNeedTheVersionThatHasThem) {
  const std::string rest =
      R"("instants": ["a"], "constraints": [{"from": "a", "relation": "meets", "to": "b"}]})";
  const ProcessResult own = run_qcn({"solve", "-"}, "{" + rest);
  EXPECT_EQ(own.output, "<stdin>: consistent\n");
  EXPECT_THAT(own.errors, HasSubstr("is passed over"));
  EXPECT_EQ(run_qcn({"solve", "-"}, R"({"version": 2, )" + rest).output, "<stdin>: inconsistent\n");
}

TEST(Dates, CountInATableOfScores) {
  const std::string table = "from,to,before,after\nsiege,@1793,0.9,0.1\nsiege,@1800,0.4,0.6\n";
  EXPECT_THAT(run_qcn({"decode", "-"}, table).output, HasSubstr("scores 1.3,"));
  EXPECT_THAT(run_qcn({"decode", "-"}, replaced(table, "@", "'@")).output, HasSubstr("scores 1.5,"));
}

TEST(Events, FollowTheNamedDocumentsAndTellWhatTheyPassOver) {
  const Scratch scratch;
  const std::string events = scratch.write("e.csv", "story,event,start,rank\nx,a,1900,1\ny,a,1950,2\n");
  const ProcessResult result = run_qcn({"solve", "-", "--events", events, "--document-column", "story"},
                                       "story,from,relation,to\nx,a,before,b\nz,a,before,b\n");
  EXPECT_EQ(result.output, "x: consistent\nz: consistent\n");
  EXPECT_THAT(result.errors,
              testing::AllOf(HasSubstr("'rank' is not used"), HasSubstr("has no document 'z'")));
}

}  // namespace
}  // namespace qcn::test
