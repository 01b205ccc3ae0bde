#include <gmock/gmock.h>

#include "files/vocabulary/relation_names.hpp"
#include "helpers/reading.hpp"
#include "model/calculus/builtin.hpp"
#include "model/calculus/endpoints.hpp"

namespace qcn::test {
namespace {

using testing::HasSubstr;

// The base relations of all the pairs of intervals that satisfy `holds`.
Relation relation_where(const std::function<bool(Extent, Extent)>& holds) {
  Relation relation;
  for (int code = 0; code < 256; ++code) {
    const Extent a{code % 4, code / 4 % 4};
    const Extent b{code / 16 % 4, code / 64};
    if (a.start < a.end && b.start < b.end && holds(a, b))
      relation.insert(builtin_calculus("allen")->derived<Endpoints>().relate(a, b));
  }
  return relation;
}

TEST(RelationNames, MeanWhatTheirEndpointsSay) {
  using Holds = std::function<bool(Extent, Extent)>;
  const std::vector<std::pair<std::string, Holds>> meanings{
      {"starts before", [](Extent a, Extent b) { return a.start < b.start; }},
      {"ENDS_AFTER", [](Extent a, Extent b) { return a.end > b.end; }},
      {"ends before start", [](Extent a, Extent b) { return a.end < b.start; }},
      {"begins no later than", [](Extent a, Extent b) { return a.start <= b.start; }},
      {"does not start with", [](Extent a, Extent b) { return a.start != b.start; }},
      {"OVERLAP", [](Extent a, Extent b) { return a.start < b.end && b.start < a.end; }},
      {"BEFORE-OR-OVERLAP", [](Extent a, Extent b) { return a.start < b.end; }},
      {"OVERLAP-OR-AFTER", [](Extent a, Extent b) { return b.start < a.end; }},
      {"time:intervalIn", [](Extent a, Extent b) { return b.start <= a.start && a.end <= b.end && a != b; }},
      {"<http://www.w3.org/2006/time#intervalDisjoint>",
       [](Extent a, Extent b) { return a.end < b.start || b.end < a.start; }},
      {"is included in", [](Extent a, Extent b) { return b.start < a.start && a.end < b.end; }},
      {"doesn't meet", [](Extent a, Extent b) { return a.end != b.start; }},
      {"!=", [](Extent a, Extent b) { return a != b; }},
      {"any", [](Extent /*a*/, Extent /*b*/) { return true; }}};
  for (const auto& [name, holds] : meanings)
    EXPECT_EQ(meaning_of(name, *builtin_calculus("allen")), relation_where(holds)) << name;
  for (const std::string name :
       {"<=", "->", "not", "is", "http://example.org/before", "overlaps with", "not not before"})
    EXPECT_EQ(meaning_of(name, *builtin_calculus("allen")), std::nullopt) << name;
}

TEST(RelationNames, GetNoSuggestionWithAnotherMeaning) {
  const CalculusData& allen = *builtin_calculus("allen");
  for (const std::string name :
       {"contained", "included", "overlapped", "started", "unequal", "overlas", "<=", "=>", "nbefore", "mm"})
    EXPECT_EQ(suggest_relation(name, allen), "") << name;
  EXPECT_EQ(suggest_relation("beofre", allen), "; did you mean 'before'?");
}

TEST(Sentences, AreReadWhereTheyHaveOneReading) {
  const std::vector<std::pair<std::string, std::string>> lines{
      {"x is before y", "x before y"},
      {"phone call during breakfast", "\"phone call\" during breakfast"},
      {"- The war happened after the flood.", "\"The war\" after \"the flood\""},
      {"2. x is met by y [weight=2]", "x met-by y [2]"},
      {"x y meets", "x meets y"},
      {"x ends before y starts", "x before y"},
      {"x {starts before} y", "x {before, starts} y"},
      {"```text\nx meets y\n```\n", "x meets y"},
      {"x http://www.w3.org/2006/time#intervalMeets y", "x meets y"},
      {"calculus point\nx not < y; \ny is not {<, =} z\nx <= z", "x {>, =} y; y > z; x {<, =} z"},
      {"x starts before or after y",
       "x {before, after, meets, met-by, overlaps, overlapped-by, during, contains, finishes, finished-by} "
       "y"}};
  for (const auto& [line, reading] : lines) EXPECT_EQ(reading_of("f.qcn", line), reading);
  EXPECT_EQ(notices_of("f.qcn", "phone call during breakfast"),
            "f.qcn:1: read as \"phone call\" during breakfast\n");
}

TEST(Sentences, AreRefusedWhereTheyCouldBeMisread) {
  for (const std::string line : {"x never before y", "x shortly after y", "x before y and z",
                                 "x before meets y", "x not before or after y", "x may be before y",
                                 "x before y weight 2", "x 3 days during y", "x y beforee"})
    EXPECT_THAT(reading_of("f.qcn", line), testing::StartsWith("f.qcn:1:")) << line;
  EXPECT_THAT(reading_of("f.qcn", "x before meets y"),
              HasSubstr("could be x before \"meets y\" or \"x before\" meets y"));
}

TEST(Sentences, NeverSwallowAWordThatNoListForesaw) {
  for (const std::string word : {"mayhap", "zorply", "umpteen moons", "by hearsay", "quasi"}) {
    for (const std::string& line :
         {"fire " + word + " after flood", "fire after " + word + " flood", "fire after flood " + word}) {
      const std::string text = "fire before flood\n" + line;
      const std::string reading = reading_of("f.qcn", text);
      EXPECT_THAT(reading.starts_with("f.qcn:2:") ? reading : notices_of("f.qcn", text), HasSubstr("f.qcn:2"))
          << line;
    }
  }
}

TEST(NameStyles, AreSettledByTheFilesOtherNames) {
  const std::string header = "from,relation,to\n";
  EXPECT_EQ(reading_of("f", header + "x,s,y\ny,ii,z\n"), "x equals y; y during z");
  EXPECT_THAT(reading_of("f", header + "x,s,y\ny,ii,z\nx,mi,z\n"),
              HasSubstr("f:2:3: 's' is starts among Allen's letters"));
  EXPECT_EQ(reading_of("f", header + "x,DURING,y\ny,IS_INCLUDED,z\n"), "x equals y; y during z");
  EXPECT_EQ(reading_of("f", header + "x,during,y\ny,includes,z\n"), "x during y; y contains z");
  EXPECT_EQ(reading_of("f", header + "x,DURING,y\n", {.names = RelationNames::timeml}), "x equals y");
  EXPECT_EQ(reading_of("f", "doc," + header + "p,x,s,y\nq,x,a,y\n"), "p: x equals y | q: x after y");
}

}  // namespace
}  // namespace qcn::test
