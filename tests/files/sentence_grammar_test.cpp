#include <gmock/gmock.h>

#include <ranges>

#include "base/text/text.hpp"
#include "base/utility/random.hpp"
#include "helpers/reading.hpp"
#include "qcn/qcn.hpp"

namespace qcn::test {
namespace {

using testing::HasSubstr;
using Condition = bool (*)(Extent, Extent);

// By the textbook's table, with no help from the library.
std::set<std::string> relations_where(Condition holds) {
  const std::map<std::string, Extent> beside_10_to_20{
      {"before", {1, 2}},    {"meets", {1, 10}},     {"overlaps", {1, 15}},       {"finished-by", {1, 20}},
      {"contains", {1, 30}}, {"starts", {10, 15}},   {"equals", {10, 20}},        {"started-by", {10, 30}},
      {"during", {12, 15}},  {"finishes", {15, 20}}, {"overlapped-by", {15, 30}}, {"met-by", {20, 30}},
      {"after", {25, 30}}};
  std::set<std::string> names;
  for (const auto& [name, extent] : beside_10_to_20) {
    if (holds(extent, {10, 20})) names.insert(name);
  }
  return names;
}

struct Form {
  std::string_view patterns;  // parted by ;
  Condition holds;
};

#define WHERE(condition) []([[maybe_unused]] Extent a, [[maybe_unused]] Extent b) { return (condition); }

const std::vector<Form> between_names{
    {"% before %;% is before %;% precedes %;% took place before %;% must be earlier than %;% < %;% ends "
     "before % starts;the end of % is before %;% is prior to the start of %;% {before} %;% b %",
     WHERE(a.end < b.start)},
    {"% after %;% came after %;% follows %;% is preceded by %;% starts after the end of %;% began after % "
     "had ended;the start of % is after %;% is after the end of %",
     WHERE(a.start > b.end)},
    {"% meets %;% IBEFORE %;% immediately before %;% ends when % starts;the end of % is at the start of %;% "
     "ends immediately before %;% must meet %",
     WHERE(a.end == b.start)},
    {"% is met by %;% met-by %;% starts as soon as % ends;% starts immediately after %;the beginning of % "
     "equals the end of %",
     WHERE(a.start == b.end)},
    {"% during %;% is included in %;% happens during %;% time:intervalDuring %",
     WHERE(b.start < a.start && a.end < b.end)},
    {"% starts %;% begins %", WHERE(a.start == b.start && a.end < b.end)},
    {"% ends %;% finishes %", WHERE(a.start > b.start && a.end == b.end)},
    {"% is finished by %;% ENDED_BY %", WHERE(a.start < b.start && a.end == b.end)},
    {"% before or meets %;% before, meets %;% before|meets %;% {before, meets} %;% ends by the start of %;% "
     "ends no later than % begins;% ends at or before the start of %",
     WHERE(a.end <= b.start)},
    {"% starts before %;% started earlier than %;% starts before the start of %;% will start before % starts",
     WHERE(a.start < b.start)},
    {"% ends after %;% has ended after %;the end of % is later than the end of %", WHERE(a.end > b.end)},
    {"% starts with %;% starts at the same time as %;% starts when % starts", WHERE(a.start == b.start)},
    {"% starts no earlier than %;% does not start before %;% cannot begin before %;% starts with or after %",
     WHERE(a.start >= b.start)},
    {"% starts during %;the start of % is during %", WHERE(b.start < a.start && a.start < b.end)},
    {"% ends during %", WHERE(b.start < a.end && a.end < b.end)},
    {"% starts in %;% starts within %", WHERE(b.start <= a.start && a.start < b.end)},
    {"% contains the end of %", WHERE(a.start < b.end && b.end < a.end)},
    {"% is before the end of %", WHERE(a.end < b.end)},
    {"% is not during %;% isn't during %;% not {during} %;% !during %",
     WHERE(!(b.start < a.start && a.end < b.end))},
    {"% shares time with %;% OVERLAP %", WHERE(a.start < b.end && b.start < a.end)},
    {"% apart %;% is apart from %;% does not overlap %;% must not overlap %",
     WHERE(a.end <= b.start || b.end <= a.start)}};

// A start belongs to the date that it opens, and an end to the one that it closes.
const std::vector<Form> beside_a_date{
    {"% starts in %;% began on %;% starts during %;the start of % is in %",
     WHERE(b.start <= a.start && a.start < b.end)},
    {"% ends in %;% ended on %;% ends within %", WHERE(b.start < a.end && a.end <= b.end)},
    {"% ends before %;% finished earlier than %", WHERE(a.end <= b.start)},
    {"% starts after %", WHERE(a.start >= b.end)},
    {"% starts before %", WHERE(a.start < b.start)},
    {"% ends after %", WHERE(a.end > b.end)},
    {"% ends by %;% must finish by %;% ends no later than %;% ends on or before %;% by %",
     WHERE(a.end <= b.end)},
    {"% starts by %;% starts no later than %", WHERE(a.start < b.end)},
    {"% starts on or after %;% no earlier than %", WHERE(a.start >= b.start)},
    {"% in %;% happened on %", WHERE(b.start <= a.start && a.end <= b.end)},
    {"% before %", WHERE(a.end < b.start)}};

#undef WHERE

std::string one_of(std::string_view choices, Random& random) {
  std::vector<std::string> all;
  for (const auto each : choices | std::views::split(';')) all.emplace_back(each.begin(), each.end());
  return random.pick(all);
}

TEST(Sentences, GiveTheMeaningThatWasPrintedOrARefusal) {
  constexpr std::string_view names =
      "Henry I;Plan B;Before Sunrise;March;1984;Vitamin D;The End of History;Howards End;After Hours;World "
      "War II;Theresa May;the ditch;"
      "x;D;Fresh Start;True Lies;stage 7;Life After Death;Hundred Years War;check in;St. Bede;Things Fall "
      "Apart;first place;Henry V;May Day";
  constexpr std::string_view dates =
      "@1793;@March 1933;@15 March 44 BC;@July 14, 1789;@13th century;@1914-1918;@BET 1700 AND 1710;@AD "
      "79;@1952-##-##";
  Random random(22);
  int refused = 0;
  constexpr int rounds = 6000;
  for (int round = 0; round < rounds; ++round) {
    const bool has_date = random.below(4) == 0;
    const Form& form = random.pick(has_date ? beside_a_date : between_names);
    const std::array sides{one_of(names, random), one_of(has_date ? dates : names, random)};
    std::string line = one_of(form.patterns, random);
    if (random.below(8) == 0 && line != "% b %" && line.find(':') == std::string::npos)
      line = upper_case(line);
    bool has_awkward_name = false;
    for (const std::string& name : sides) {
      const bool is_quoted = !name.starts_with('@') && random.below(3) == 0;
      has_awkward_name = has_awkward_name || (!is_quoted && !name.starts_with('@') && name != "March" &&
                                              name != "the ditch" && name != "1984");
      line.replace(line.find('%'), 1, is_quoted ? '"' + name + '"' : name);
    }
    line = one_of(";- ;3. ", random) + line + one_of(";.; [weight=2]; # why", random);
    try {
      const Constraint read = parse_network(line).constraint(ConstraintId{1});
      EXPECT_EQ(std::tuple(read.from, std::set(read.relations.begin(), read.relations.end()), read.to),
                std::tuple(sides[0], relations_where(form.holds), sides[1]))
          << line;
    } catch (const Error& error) {
      EXPECT_TRUE(has_awkward_name) << line << ": " << error.what();
      ++refused;
    }
  }
  EXPECT_LT(refused, rounds / 4);
}

TEST(Sentences, RefuseAmountsAndAdverbsByName) {
  for (const auto& [line, word] : std::map<std::string, std::string>{

           {"lunch 1h30 after talk", "'1h30'"},
           {"feast the day after wedding", "'the day'"},

           {"x before y by 3 days", "'3 days'"},

           {"x seldom before y", "'seldom'"},
           {"x starts slowly after y", "'slowly'"},
           {"x some time after y", "'some time'"},
           {"Probably x before y", "'Probably'"},
           {"x before y often", "'often'"},
           {"x ends by y", "its start or its end"},
           {"x starts at y", "'starts with'"},
           {"x starts or ends before y", "write both in full"},
           {"x during @Octobr 1066", "is no date"},
           {"a b c d e f g h i j k l m n o p q r s t u v w x y z before x", "limit of 24 words"}})
    EXPECT_THAT(reading_of("f", line), testing::AllOf(testing::StartsWith("f:1"), HasSubstr(word))) << line;
}

TEST(Sentences, TellOfWordsThatNoListForesaw) {
  EXPECT_THAT(notices_of("f", "fire somewhen before flood\nflood before fire"),
              HasSubstr("f:1: 'fire somewhen' is named only here, and is another variable than 'fire'"));
  EXPECT_EQ(notices_of("f", "\"fire somewhen\" before flood\nflood before fire"), "");
  EXPECT_THAT(notices_of("f", "x is before y\ny overlaps z"), HasSubstr("f:2: 'overlaps' says"));
  EXPECT_EQ(notices_of("f", "x before y\ny overlaps z"), "");
}

TEST(Sentences, TellOfANumberThatIsACommentAndOfAGenealogistsLetters) {
  EXPECT_THAT(notices_of("f", "lunch before break #2"), HasSubstr("'#2' is a comment"));
  EXPECT_THAT(notices_of("f", "John d @1764"), HasSubstr("Allen's letter for during"));
  EXPECT_EQ(notices_of("f", "lunch before break # 2\nx d y"), "");
}

TEST(Sentences, MakeNoNewNameOfTheirCapital) {
  EXPECT_EQ(reading_of("f", "Lunch is before tea.\nTea is before lunch."),
            "lunch before tea; tea before lunch");
  EXPECT_EQ(reading_of("f", "A before a\nLunch before lunch"), "A before a; Lunch before lunch");
  EXPECT_EQ(reading_of("f", "\"The pit\" is before the pit"), "\"The pit\" before \"the pit\"");
}

TEST(Sentences, KeepANameThatLooksLikeAnEndpoint) {
  EXPECT_EQ(reading_of("f", "\"the end of term\" before x\nx before the end of term"),
            "\"the end of term\" before x; x before \"the end of term\"");
  EXPECT_THAT(reading_of("f", "x before the end of term\n\"the end of term\" before x"),
              HasSubstr("f:1: 'the end of term' could be an endpoint"));
  EXPECT_EQ(reading_of("f", "Head Start during school"), "\"Head Start\" during school");
}

TEST(Phrases, AreOfferedWhereAllensVerbStandsBeforeADate) {
  EXPECT_THAT(notices_of("f", "war ends @1918"), HasSubstr("write 'ends in'"));
  EXPECT_THAT(notices_of("f", "the war starts @1914"), HasSubstr("write 'starts in'"));
  EXPECT_EQ(notices_of("f", "war {starts} @1914\ninstant p\np starts @1914\nx starts war"), "");
}

TEST(Phrases, FitAnInstant) {
  EXPECT_EQ(reading_of("f", "instant p\nx ends when p starts\np starts after @1918"),
            "x finished-by p; p {after, finishes} @1918");
}

TEST(Phrases, MeanTheSameInACellAndInTheLibrary) {
  Network network;
  network.add_date("@1918");
  const std::vector<std::string> relations =
      network.constraint(network.add({"war", {"ends before"}, "@1918"})).relations;
  EXPECT_THAT(relations, testing::ElementsAre("before", "meets"));
  EXPECT_EQ(reading_of("f", "from,relation,to\nwar,Ends before,@November 1918"),
            "war {before, meets} @November 1918");
}

}  // namespace
}  // namespace qcn::test
