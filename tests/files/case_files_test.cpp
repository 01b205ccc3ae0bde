// The folders of tests/cases: inputs that are easy to misread, through the command.
#include <gmock/gmock.h>

#include "base/text/text.hpp"
#include "helpers/files.hpp"
#include "qcn/qcn.hpp"

namespace qcn::test {
namespace {

using testing::HasSubstr;

// A word with a slash and a point is a file of tests/cases.
ProcessResult run_on_cases(const std::string& line) {
  std::vector<std::string> words;
  for (const std::string_view word : split_words(line)) {
    const bool is_case =
        word.find('/') < word.find('.') && word.find('.') != std::string_view::npos && !word.starts_with('/');
    words.push_back(is_case ? source_path("tests/cases/" + std::string(word)) : std::string(word));
  }
  return run_qcn(words);
}

struct CaseFile {
  std::string arguments;
  std::string verdict;    // empty for a refusal
  std::string told = {};  // on standard error
};

void expect_of_each(const std::vector<CaseFile>& case_files) {
  for (const auto& [arguments, verdict, told] : case_files) {
    const ProcessResult result = run_on_cases("solve " + arguments);
    EXPECT_EQ(result.exit_code, verdict.empty() ? 2 : 0) << arguments << result.errors;
    EXPECT_THAT(result.output, testing::EndsWith(verdict.empty() ? "" : ": " + verdict + "\n")) << arguments;
    EXPECT_THAT(result.errors, HasSubstr(told)) << arguments;
  }
}

TEST(CaseFiles, OfTypedLines) {
  expect_of_each({{"typed/world-war.txt", "inconsistent"},
                  {"typed/regnal.txt", "inconsistent"},
                  {"typed/eleventh-line.txt", "inconsistent"},
                  {"typed/start-of.qcn", "inconsistent"},
                  {"typed/starts-in.txt", "inconsistent"},
                  {"typed/month-name.txt", "inconsistent"},
                  {"typed/starts-during.txt", "consistent"},
                  {"typed/ended-before.txt", "inconsistent"},
                  {"typed/starts-after.txt", "consistent"},
                  {"typed/finished-by.txt", "inconsistent", "write 'ends by'"},
                  {"typed/not-overlaps.txt", "consistent", "{before, meets, met-by, after}, or apart"},
                  {"typed/gap-as-name.txt", "inconsistent"},
                  {"typed/gap-in-words.txt", "inconsistent"},
                  {"typed/amount-as-name.txt", "inconsistent", "'40min' is just a name"},
                  {"typed/bare-years.txt", "consistent", "write @1066"},
                  {"typed/bare-years.txt --dates", "inconsistent"},
                  {"typed/clock-times.txt", "consistent", "'18:00' is just a name"},
                  {"typed/comma-list.txt", "", "one statement on each line"},
                  {"typed/question-mark.txt", "consistent", "'peace?' is just a name"},
                  {"typed/article.qcn", "inconsistent"}});
}

TEST(CaseFiles, OfDates) {
  expect_of_each({{"dates/short-range.qcn", "consistent"},
                  {"dates/dual-years.csv", "", "September 1708 or 1708/1709"},
                  {"dates/bc.csv", "consistent", "'-44' is read as 45 BC"},
                  {"dates/time-range.csv", "consistent", "offset from UTC"},
                  {"dates/circa.csv", "consistent", "with --circa"},
                  {"dates/nights.tml --dates", "inconsistent"},
                  {"dates/zone.tml --dates", "consistent"},
                  {"dates/same-stamp.ttl --dates", "inconsistent"}});
  for (const auto& [arguments, shown] : std::vector<std::pair<std::string, std::string>>{
           {"short-range.csv",
            "survey lies within 2019-06-10/2019-06-14\n  season lies within 2019-04/2019-09\n  voyage lies "
            "within 2019-02-15/2019-03-10\n"},
           {"month-range.csv", "within 2024-05/2024-06"},
           {"time-range.csv", "y lies within 2024-05-03T14:00/2024-05-03T15:30"},
           {"range-zone.csv", "within 2024-05-03T12:00/2024-05-04T13:30"},
           {"bc.csv", "Augustus starts within 27 BC"},
           {"bc.csv --json", "\"-0026-01-01T00:00:00\""},
           {"historian.csv",
            "oath starts before 1066-01-01 00:00; ends at or before 1066-01-01 00:00\n  cathedral lies "
            "within 1201/1300\n  Ides starts within 15 March 44 BC"},
           {"circa.csv", "starts within AD 870 to AD 890"},
           {"circa.csv --circa 2", "starts within AD 878 to AD 882"},
           {"open-bounds.csv",
            "Alder starts within 1700/1710; ends after 1751-01-01 00:00\n  Birch starts before 1720-01-01 "
            "00:00; ends at any time"}})
    EXPECT_THAT(run_on_cases("when dates/" + arguments).output, HasSubstr(shown));
}

TEST(CaseFiles, OfTables) {
  for (const std::string name :
       {"gantt.csv", "event-year.csv", "events.json", "hash-column.csv", "own-kind.csv", "event-columns.csv",
        "event-columns.csv --columns name,start,end"})
    EXPECT_THAT(run_on_cases("when tables/" + name).output,
                testing::ContainsRegex(": consistent\n.* within "))
        << name;
  EXPECT_THAT(run_on_cases("when tables/date-end.csv").output,
              HasSubstr("reign starts within 1066; ends within 1087"));
  expect_of_each(
      {{"tables/date-and-time-columns.txt --events tables/date-and-time-columns.csv", "inconsistent"},
       {"tables/title-id.qcn --events tables/title-id.csv", "inconsistent"},
       {"tables/unmatched.txt --events tables/unmatched.csv", "consistent",
        "did you mean 'Battle of Hastings'?"},
       {"tables/same-name.csv", "inconsistent", ":4: the name 'Alder' is repeated"},
       {"tables/same-name.csv", "inconsistent", "(see line 2)"},
       {"tables/quotes.tsv", "consistent", "a cell that spans 2 lines"},
       {"tables/starts-during.csv", "consistent"},
       {"tables/double-tab.txt", "consistent"},
       {"tables/hash-header.tsv", "consistent"},
       {"tables/above-below.csv", "inconsistent"},
       {"tables/maven.jsonl", "inconsistent"},
       {"tables/taxa.csv", "inconsistent", "also fit rcc5"},
       {"tables/taxa.csv --calculus rcc5", "consistent"},
       {"tables/clinical.csv", "", "'starts with' or 'ends with'"}});
}

TEST(CaseFiles, OfRdf) {
  for (const std::string name :
       {"zero-length", "sameas-instant", "inclusive-end", "taken-for-json", "taken-for-xml"})
    expect_of_each({{"rdf/" + name + ".ttl --dates", "consistent"}});
  for (const std::string name :
       {"sameas-chain", "sameas-date", "periodo", "described-month", "owl-geologic", "crm-mixed"})
    expect_of_each({{"rdf/" + name + ".ttl --dates", "inconsistent"}});
  expect_of_each({{"rdf/duration.ttl", "consistent", "durations are passed over, as dates are: 2"},
                  {"rdf/duration.ttl --dates", "inconsistent"},
                  {"rdf/geometry.ttl", "consistent", "2 asWKT"},
                  {"rdf/regions.rdf", "", "RDF/XML"},
                  {"rdf/periodo.ttl", "consistent", "with --dates"}});
  for (const std::string name : {"taken-for-json", "taken-for-xml"})
    EXPECT_EQ(run_qcn({"solve", "-"}, read_text(source_path("tests/cases/rdf/" + name + ".ttl"))).output,
              "<stdin>: consistent\n");
}

TEST(CaseFiles, OfDotCatAndCodePages) {
  expect_of_each({{"other/cp1255-last-letter.qcn --encoding cp1255", "inconsistent"},
                  {"other/braces.dot", "consistent"},
                  {"other/html.dot", "consistent"},
                  {"other/subgraph-edges.dot", "inconsistent"},
                  {"other/begun-on.xml", "consistent", "1 BEGUN_ON"},
                  {"other/no-type.xml", "consistent", "1 TLINK with a blank type"}});
}

TEST(CaseFiles, OfWritingBack) {
  for (const std::string encoding : {"cp1255", "cp1258"}) {
    const std::string name = "other/" + encoding + "-writeback.csv";
    const std::vector<std::string> rows = lines_of(read_text(source_path("tests/cases/" + name)));
    EXPECT_THAT(lines_of(run_on_cases("repair -o - --encoding " + encoding + " " + name).output),
                testing::ElementsAre(rows[0], testing::AnyOf(rows[1], rows[2]), rows[3]));
  }
  EXPECT_THAT(run_on_cases("repair rdf/writeback-semicolons.ttl -o -").output,
              testing::EndsWith("\n:a  :p :q .\n"));
  EXPECT_THAT(run_on_cases("repair rdf/writeback-date.ttl --dates -o -").output,
              testing::ContainsRegex(":a time:inXSDDate +\"202.-01-01\"..xsd:date ; time:before :b"));
  const Scratch scratch;
  const ProcessResult result = run_on_cases(
      "repair tables/mend-events.txt --events tables/mend-events.csv -o " + scratch.path("out.qcn"));
  EXPECT_EQ(read_text(scratch.path("out.qcn")), "Carta after Henry [weight=5]\n");
  EXPECT_THAT(result.errors, HasSubstr("mend or clear this cell of it: mend-events.csv line "));
}

TEST(StrictReading, RefusesWhatWouldBeAssumedOrPassedOver) {
  for (const std::string name :
       {"typed/regnal.txt", "typed/bare-years.txt", "typed/finished-by.txt", "dates/circa.csv",
        "tables/own-kind.csv", "tables/quotes.tsv", "tables/double-tab.txt", "rdf/duration.ttl",
        "rdf/periodo.ttl", "other/begun-on.xml"})
    expect_of_each({{name + " --strict", "", "refused in strict reading: "}});
  expect_of_each({{"typed/start-of.qcn --strict", "inconsistent"},
                  {"dates/circa.csv --strict --circa 5", "consistent"},
                  {"tables/gantt.csv --strict", "consistent"}});
}

TEST(Notices, AreDataAndThoseLeftOutAreCounted) {
  std::string text;
  for (int line = 0; line < 25; ++line) text += fmt::format("x before @c. {}\n", 1400 + line);
  std::vector<Diagnostic> heard;
  parse_network(text, {.on_notice = [&](const Diagnostic& notice) { heard.push_back(notice); }});
  ASSERT_EQ(heard.size(), 11);
  EXPECT_EQ(heard[3].kind, Diagnostic::Kind::assumption);
  EXPECT_EQ(heard[3].where.line, 4);
  EXPECT_EQ(heard[3].advice.setting, "circa");
  EXPECT_THAT(heard[10].text, testing::StartsWith("14 more notices like this one are left out"));
}

TEST(Show, SaysEachStatementInWordsAboutEndpoints) {
  EXPECT_EQ(
      run_qcn({"show", "-"}, "instant bell\nrest starts after roast\nbell apart roast\nrest ends by @44 BC\n")
          .output,
      "<stdin>, in allen:\n"
      "  line 2: rest starts after roast\n    rest starts after roast starts\n"
      "  line 3: bell apart roast\n    bell happens before roast starts; or bell happens after roast ends\n"
      "  line 4: rest ends by @44 BC\n    rest ends no later than @44 BC ends\n"
      "  Variables: rest, roast\n  Instants: bell\n  Dates: @44 BC\n  Named only once: bell\n");
  const nlohmann::json shown = json_lines(run_qcn({"show", "-", "--json"}, "\na EC b").output).at(0);
  EXPECT_EQ(shown["statements"][0]["line"], 2);
  EXPECT_EQ(shown["statements"][0]["meaning"], "a EC b");
  EXPECT_EQ(shown["named_once"], nlohmann::json({"a", "b"}));
}

TEST(Answers, NameNoEngineWhereNoneHadToSearch) {
  EXPECT_EQ(solve(parse_network("a before b")).engine, Engine::automatic);
  EXPECT_NE(solve(generate_network({"h", 20, 8}, 0)).engine, Engine::automatic);
}

TEST(Answers, CiteTheTableOfEventsAndDoubtAQuarter) {
  const Network network = read_network(source_path("tests/cases/tables/title-id.qcn"),
                                       {.events = source_path("tests/cases/tables/title-id.csv")});
  EXPECT_EQ(Reasoner(network).network().place(ConstraintId{2}), "title-id.csv line 2");
  const std::string report = replaced(
      replaced(read_text(source_path("tests/cases/dates/zone.tml")), "\"1998-02-13\"", "\"1998-Q3\""),
      "T21:00-05:00", "");
  EXPECT_THAT(run_qcn({"explain", "-", "--dates", "--seed", "3"}, report).output,
              HasSubstr("if 1998-Q3 is a quarter of the calendar year and not of a fiscal one"));
}

}  // namespace
}  // namespace qcn::test
