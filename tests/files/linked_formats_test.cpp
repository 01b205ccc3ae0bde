// Annotation in XML, RDF, DOT, encodings and packing.
#include <gmock/gmock.h>

#include "base/input/gzip.hpp"
#include "base/text/text.hpp"
#include "helpers/files.hpp"
#include "helpers/reading.hpp"
#include "qcn/qcn.hpp"

namespace qcn::test {
namespace {

using testing::HasSubstr;

using namespace std::string_literals;

TEST(AnnotationXml, NamesVariablesByTheirWordsInEachDialect) {
  EXPECT_EQ(
      reading_of(
          "f",
          R"(<Document doc_name="d"><token t_id="1">rain</token><Markables><EVENT m_id="1"><token_anchor t_id="1"/></EVENT>
    <TIMEX3 m_id="2"/></Markables><Relations><TLINK reltype="IS_INCLUDED"><source m_id="1"/><target m_id="2"/></TLINK></Relations></Document>)"),
      "\"rain (1)\" during 2");
  EXPECT_EQ(
      reading_of("f",
                 R"(<root><file name="p"><event id="e1" eiid="i1" string="ran"/><timex tid="t1" text="noon"/>
    <tlink event1="i1" event2="t1" relation="BEFORE" type="et"/></file><file name="q"><tlink event1="i1" event2="t1" relation="AFTER"/></file></root>)"),
      "p: \"ran (i1)\" before \"noon (t1)\" | q: i1 after t1");
}

TEST(AnnotationXml, CountsTheLinksThatStateNoOrder) {
  const std::string text =
      R"(<TimeML><SLINK relType="MODAL"/><SLINK/><ALINK/><TLINK relType="MEASURE" from="a" to="b"/><TLINK relType="BEGINS" from="a" to="b"/></TimeML>)";
  EXPECT_EQ(reading_of("f", text), "a starts b");
  EXPECT_EQ(notices_of("f", text),
            "f: links that state no order are passed over: 1 ALINK, 1 MEASURE, 2 SLINK\n");
}

const std::string prefixes =
    "@prefix t: <http://www.w3.org/2006/time#> . @prefix : <http://example.org/> .\n";

TEST(Rdf, KnowsAResourceByItsIriHoweverItIsWritten) {
  EXPECT_EQ(
      reading_of("f",
                 prefixes + ":a t:intervalMeets :b, :c ; :before :z .\n<http://example.org/b> t:after :a ."),
      "\":a\" meets \":b\"; \":a\" meets \":c\"; \":b\" after \":a\"");
  EXPECT_EQ(reading_of("f",
                       "<a> <http://www.opengis.net/ont/geosparql#rcc8tppi> <b> .\n<a> "
                       "<http://www.w3.org/2002/07/owl#sameAs> <b> .\n"),
            "a TPPI b; a EQ b");
  EXPECT_THAT(
      reading_of("f", prefixes + ":a t:before :b ; <http://www.opengis.net/ont/geosparql#rcc8dc> :b ."),
      testing::MatchesRegex("f .time.: .*before.* f .space.: .*DC.*"));
}

TEST(Rdf, FaultsHaveTheirLine) {
  EXPECT_THAT(reading_of("f", prefixes + "\n:a t:before :b\n:c"),
              testing::MatchesRegex("f:3:.*not valid Turtle: missing.*"));
  EXPECT_THAT(reading_of("f", prefixes + ":a x:before :b ."),
              testing::MatchesRegex("f:2:.*prefix of 'x:before' is not declared"));
  EXPECT_THAT(reading_of("f", prefixes + ":a t:intervalMeet :b ."),
              testing::MatchesRegex("f:2:.*unknown relation 't:intervalMeet'.*"));
  EXPECT_THAT(reading_of("f", prefixes + ":a t:before \"1990\" ."), HasSubstr("needs a resource"));
  EXPECT_THAT(reading_of("f", prefixes + ":a :p " + std::string(100'000, '(')),
              HasSubstr("nested deeper than the limit of 100"));
}

TEST(Rdf, GivesNoLengthToAnEntityWhoseEndsMustCoincide) {
  const auto verdict = [](const std::string& text) {
    return solve(parse_network(prefixes + text, {.dates = true})).verdict;
  };
  const std::string ends = ":e t:hasBeginning :p ; t:hasEnd :q . ";
  const std::string stamp = " t:inXSDDateTimeStamp \"2020-01-01T10:00:00";
  for (const std::string& same : {std::string(":p <http://www.w3.org/2002/07/owl#sameAs> :q ."),
                                  std::string(":f t:hasBeginning :q ; t:hasEnd :p ."),
                                  std::string(":x t:hasEnd :p ; t:intervalMeets :y . :y t:hasBeginning :q ."),
                                  ":p" + stamp + "Z\" . :q" + stamp + ".0Z\" ."}) {
    EXPECT_EQ(verdict(ends + same), Verdict::consistent) << same;
    EXPECT_EQ(verdict(ends + same + " :e a t:ProperInterval ."), Verdict::inconsistent) << same;
  }
  EXPECT_EQ(verdict(ends + ":p" + stamp + ".25Z\" . :q" + stamp + ".3Z\" ."), Verdict::consistent);
  EXPECT_EQ(verdict(ends + ":p" + stamp + ".3Z\" . :q" + stamp + ".25Z\" ."), Verdict::inconsistent);
}

TEST(Rdf, MakesNoConflictOfAZoneThatItDoesNotKnow) {
  const std::string text = prefixes + R"(:b t:before :a ; t:inXSDDateTimeStamp "2020-03-06T02:00:00Z" .
    :a t:inDateTime [ t:year "2020" ; t:month "--03" ; t:day "---05" ; t:hour 23 ; t:timeZone :est ] .)";
  EXPECT_EQ(solve(parse_network(text, {.dates = true})).verdict, Verdict::consistent);
  EXPECT_EQ(solve(parse_network(replaced(text, ":est", ":utc"), {.dates = true})).verdict,
            Verdict::inconsistent);
}

TEST(Rdf, CountsTheTimesOfThingsThatAreRelatedToo) {
  EXPECT_THAT(notices_of("f", prefixes + ":a t:hasTime :x ; t:before :b . :c t:hasTime :y ."),
              HasSubstr("not read: 1 hasTime"));
}

TEST(Rdf, KnowsCidocCrmByItsNumbers) {
  const std::string crm = "@prefix c: <http://erlangen-crm.org/current/> .\n";
  EXPECT_EQ(
      reading_of(
          "f",
          crm + "<a> c:P117i_includes <b> ; c:P182_ends_before_or_with_the_start_of <c> ; c:P183i <d> ."),
      "a contains b; a {before, meets} c; a after d");
  EXPECT_THAT(notices_of("f", crm + "<a> c:P86_falls_within <b> ; c:P120 <c> ."),
              HasSubstr("1 P86_falls_within"));
}

TEST(Dot, FollowsGraphvizsGrammar) {
  EXPECT_EQ(reading_of("f", "digraph { a -> {b c} [label=meets] }"), "a meets b; a meets c");
  EXPECT_EQ(reading_of("f",
                       "DiGraph { subgraph cluster { label=no; edge [label=meets]; a:n -> b } b -> a "
                       "[label=\"dur\" + \"ing\"] a [label=<<b>T</b>ea<br/>&amp; cake>] }"),
            "\"Tea & cake\" meets b; b during \"Tea & cake\"");
  EXPECT_THAT(reading_of("f.dot", "digraph {\n a [label=\"x] }"),
              testing::StartsWith("f.dot:2:11: not valid DOT"));
}

TEST(Dot, ReadsLabelledEdges) {
  EXPECT_EQ(reading_of("f",
                       "// plan\ndigraph G { edge [label=meets]; x -> y -> z\n n [label=\"tea time\"]; café "
                       "-> n [label=\"before, meets\", weight=2] }"),
            "x meets y; y meets z; café {before, meets} \"tea time\" [2]");
  EXPECT_EQ(
      reading_of("f",
                 "strict digraph { a [label=x]; b [label=x]; a -> b [label=meets]; a -> b [label=during] }"),
      "\"x (a)\" meets \"x (b)\"; \"x (a)\" during \"x (b)\"");
  EXPECT_THAT(reading_of("f", "digraph {\n a -> b [label=meets]\n a -> -> c\n}"),
              testing::StartsWith("f:3:"));
  EXPECT_THAT(reading_of("f", "digraph {\n a -> b [label=meats]\n}"),
              testing::StartsWith("f:2:10: unknown relation 'meats'"));
  EXPECT_THAT(reading_of("f", "graph { a -- b [label=meets] }"), HasSubstr("must be a digraph"));
  EXPECT_THAT(reading_of("f", "digraph { a -> b }"), HasSubstr("no edge has a label"));
  EXPECT_THAT(reading_of("f", "digraph " + std::string(100'000, '{')),
              HasSubstr("nested deeper than the limit of 100"));
}

TEST(Encodings, AreNamedOrDeclared) {
  EXPECT_EQ(reading_of("f", "\x90\xED\x91\x88 before \x95\x5C\n", {.encoding = "shift_jis"}),
            "戦争 before 表");
  EXPECT_EQ(reading_of("f", "\xD5\xBD\xD5\xF9 before x\n", {.encoding = "gbk"}), "战争 before x");
  EXPECT_THAT(reading_of("f", "\xD5\xBD\xD5\xF9 before x\n"), HasSubstr("name the encoding"));
  EXPECT_EQ(reading_of("f", "caf\xE9 before x\n"), "café before x");
  EXPECT_EQ(reading_of("f", "\xFF\xFE\0\0x\0\0\0 \0\0\0<\0\0\0 \0\0\0y\0\0\0"s), "x before y");
  EXPECT_EQ(
      reading_of(
          "f", "<?xml version='1.0' encoding='KOI8-R'?><TLINK from='\xCD\xC9\xD2' to='x' relType='AFTER'/>"),
      "мир after x");
  EXPECT_THAT(reading_of("f", "x < y\n\xFF < y\n", {.encoding = "utf-8"}),
              testing::StartsWith("f:2: the utf-8 text is damaged"));
  EXPECT_THAT(reading_of("f", "x < y\n", {.encoding = "utf-8//IGNORE"}), HasSubstr("no encoding"));
}

TEST(Gzip, IsUndoneUpToItsLimit) {
  EXPECT_EQ(
      reading_of("f.csv.gz", gzipped("doc,from,relation,to\np,x,meets,y\n") + gzipped("q,x,during,y\n")),
      "p: x meets y | q: x during y");
  const std::string packed = gzipped("x meets y\n");
  EXPECT_EQ(reading_of("f", packed.substr(0, packed.size() - 3)), "f: the gzip data is cut short");
  const std::string megabyte = gzipped(std::string(1 << 20, ' ') + "\n");
  std::string bomb;
  for (int count = 0; count < 1000; ++count) bomb += megabyte;
  EXPECT_THAT(reading_of("f", bomb), HasSubstr("more than the limit of 200 times its size"));
}

TEST(ForeignFormats, AreNamed) {
  const std::vector<std::pair<std::string, std::string>> files{{"T1\tEvent 0 4\train\n", "brat"},
                                                               {"<data>\n<annotations/></data>", "Anafora"},
                                                               {"<?xml version='1.0'?><rdf:RDF/>", "RDF/XML"},
                                                               {"{\"@context\": {}}", "JSON-LD"},
                                                               {"\xD0\xCF\x11\xE0\0"s, "Excel"},
                                                               {"#FORMAT=WebAnno TSV 3.3\n", "WebAnno"},
                                                               {"; x\n(set-logic QF_IDL)", "SMT-LIB"}};
  for (const auto& [text, name] : files)
    EXPECT_THAT(reading_of("f", text),
                testing::AllOf(HasSubstr(name), HasSubstr("which qcn does not read; ")));
}

TEST(Combinations, AreTuplesLessWhatTheirRulesForbid) {
  const Scratch scratch;
  const std::string path = scratch.write(
      "two.combination",
      "combine point point\nrefine 0 1\n = :: ( not ( < > ) )\n.\n.\nvariables :: ( X Y )\n"
      "up :: ( ( < ) )\n.\n< X : < Y :: ( < ) ( < = > ) ( and ( up X ) ( == X Y ) )\n.\ncalculus_size 7\n");
  const auto verdict = [&](const std::string& text) {
    return run_qcn({"solve", "-", "--calculus", path}, text).output;
  };
  EXPECT_EQ(verdict("x <,> y\ny {<,=, =,=} z\nx <,> z\n"), "<stdin>: closed\n");
  EXPECT_EQ(verdict("2\n0 1 ( <,> )\n1 2 ( <,= =,= )\n0 2 ( <,< )\n.\n"), "<stdin>: inconsistent\n");
  EXPECT_THAT(run_qcn({"solve", "-", "--calculus", path}, "x =,< y").errors,
              HasSubstr("unknown relation '=,<'"));
  const std::string written = run_qcn({"convert", "-", "--calculus", path, "--to", "csp"}, "x <,> y").output;
  EXPECT_EQ(run_qcn({"solve", "-"}, written).output, "<stdin>: closed\n");
  const std::string bad =
      scratch.write("bad.combination", "combine point rcc8\nrefine 0 1\n < :: ( TP )\n.\n.\n.\n.\n");
  EXPECT_THAT(run_qcn({"solve", "-", "--calculus", bad}, "").errors,
              HasSubstr("bad.combination:3: 'rcc8' has no relation 'TP'"));
}

}  // namespace
}  // namespace qcn::test
