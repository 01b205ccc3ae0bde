#include <fmt/format.h>
#include <gmock/gmock.h>

#include "helpers/parse_networks.hpp"
#include "helpers/reading.hpp"

namespace qcn::test {
namespace {

using testing::HasSubstr;

TEST(Tables, HaveTheUsualColumnNames) {
  for (const std::string header : {"source,label,target", "Subject;Predicate;Object", "head\trelation\ttail",
                                   "event1,relType,event2", "e1,label,e2"}) {
    const char delimiter = header[header.find_first_of(",;\t")];
    EXPECT_EQ(reading_of("f", fmt::format("{1}\nx{0}meets{0}y\n", delimiter, header)), "x meets y") << header;
  }
  EXPECT_EQ(reading_of("f", "source,from,relation,to,target,label\np,x,meets,y,q,r\n"), "x meets y");
  EXPECT_EQ(reading_of("f", "younger,older,label\n1,2,wall\n"), "1 after 2");
  EXPECT_EQ(reading_of("f", "| from | relation | to |\n|---|:--:|---|\n| x | meets | y |\n"), "x meets y");
}

TEST(Tables, TakeConfidenceAsTheWeightWhereItIsOne) {
  EXPECT_EQ(reading_of("f", "from,relation,to,confidence\nx,meets,y,0.25\n"), "x meets y [0.25]");
  EXPECT_EQ(reading_of("f", "from,relation,to,score,weight\nx,meets,y,0.25,3\n"), "x meets y [3]");
  const std::string logits = "from,relation,to,score\nx,meets,y,2\ny,meets,z,-1\n";
  EXPECT_EQ(reading_of("f", logits), "x meets y; y meets z");
  EXPECT_THAT(reading_of("f", "e1,label,e2,score\nx,meets,y,n/a\n"), testing::StartsWith("f:2:11: "));
  EXPECT_THAT(notices_of("f", logits), HasSubstr("f:3:11: the column 'score' is not used for weights"));
}

TEST(Tables, GiveDocumentsInOrderOfFirstAppearance) {
  const std::string mixed = "doc_id,from,relation,to,part\nq,x,meets,y,1\np,x,during,y,1\nq,y,meets,z,2\n";
  EXPECT_EQ(reading_of("f", mixed), "q: x meets y; y meets z | p: x during y");
  EXPECT_EQ(reading_of("f", mixed, {.document_column = "Part"}), "1: x meets y; x during y | 2: y meets z");
  EXPECT_THAT(reading_of("f", mixed, {.document_column = "chapter"}),
              HasSubstr("f:1:1: no column 'chapter'"));
  EXPECT_THAT(notices_of("f", mixed + "Q,x,meets,z,\n"),
              HasSubstr("f:5:1: the document 'Q' differs from an earlier one"));
  EXPECT_THAT(reading_of("f", mixed + ",x,meets,z,\n"),
              HasSubstr("f:5:1: this row has nothing under 'document'"));
}

TEST(Tables, GiveAContiguousDocumentBeforeTheRestIsReadAgain) {
  std::string text = "document,from,relation,to\n";
  for (int document = 0; document < 20'000; ++document) text += fmt::format("d{},x,meets,y\n", document);
  ByteSource source = open_text("f", text);
  std::size_t pieces = 0;
  source.append_more = [&pieces, read = source.append_more](std::string& bytes) {
    return ++pieces > 0 && read(bytes);
  };
  InputFile file("f.csv", source, {});
  EXPECT_EQ(file.next()->name, "d0");
  const std::size_t at_first = pieces;
  EXPECT_EQ(file.rest().size(), 19'999);
  EXPECT_LT(2 * at_first, pieces);
}

TEST(Tables, WithNoHeaderAreToldByTheirContent) {
  EXPECT_EQ(reading_of("f", "x,y,meets\ny,z,during\n"), "x meets y; y during z");
  EXPECT_EQ(reading_of("f", "x;meets;y;0,5\n"), "x meets y [0.5]");
  EXPECT_EQ(reading_of("f", "d1\te1\te2\ts\nd1\te2\te3\tv\nd2\te1\te2\ti\n").substr(0, 17),
            "d1: e1 equals e2;");
  EXPECT_EQ(reading_of("f", "d\tsaid\tsaid\t1\t2\tBEFORE\nd\tsaid\tleft\t2\t3\tEQUAL\n"),
            "d: 1 before 2; 2 equals 3");
  EXPECT_EQ(reading_of("f", "phone call\tduring\tlunch\n"), "\"phone call\" during lunch");
}

TEST(Tables, ThatAreAmbiguousAreRefusedWithTheColumnsToName) {
  const std::vector<std::pair<std::string, std::string>> tables{
      {"x,y,before,after\n", "document,from,to,relation"},
      {"1,x,y,before\n2,y,x,before\n", "-,from,to,relation"},
      {"x,before,y,story\n", "from,relation,to,-"},
      {"A,Kind,B\nx,before,y\n", "from,relation,to"},
      {"source,target,label,predicate\nx,y,meets,meets\n", "from,to,relation,-"},
      {"head,tail,source,target,label\n", "-,-,from,to,relation"}};
  for (const auto& [text, columns] : tables)
    EXPECT_THAT(reading_of("f.csv", text), testing::EndsWith("name the columns, as in " + columns)) << text;
  EXPECT_EQ(reading_of("f", "A,Kind,B\nx,before,y\n", {.columns = {"to", "relation", "from"}}), "y before x");
  EXPECT_EQ(reading_of("f", "7 x  y meets\n", {.columns = {"-", "from", "to", "relation"}}), "x meets y");
}

TEST(Tables, AreNotSeenInTypedLines) {
  EXPECT_EQ(reading_of("f", "x before, meets, overlaps y\n"), "x {before, meets, overlaps} y");
  EXPECT_EQ(reading_of("f", "x\tbefore\ty\t[hard]\n"), "x before y [hard]");
  EXPECT_EQ(reading_of("f", "x before|meets|overlaps y\n"), "x {before, meets, overlaps} y");
}

TEST(Matrices, GoFromRowToColumn) {
  EXPECT_EQ(reading_of("f.csv", ",x,y\nx,,meets\ny,-,=\n"), "x meets y; y equals y");
  EXPECT_EQ(reading_of("f", "name\tx\ty\nx\t\tb|m\ny\t\t\n"), "x {before, meets} y");
}

TEST(JsonTables, AreLinesOrLists) {
  const std::string first = R"({"doc": "p", "head": 1, "label": ["before", "meets"], "tail": 2})";
  const std::string second =
      R"({"doc": "q", "head": 1, "label": "starts before", "tail": 2, "score": 0.5, "hard": true})";
  const std::string both =
      "p: 1 {before, meets} 2 | q: 1 {before, meets, overlaps, contains, finished-by} 2 [0.5] [hard]";
  EXPECT_EQ(reading_of("f", first + "\n" + second), both);
  EXPECT_EQ(reading_of("f", "[" + first + ",\n" + second + "]"), both);
  EXPECT_EQ(reading_of("f", "{\"constraints\": [" + first + ",\n" + second + "]}"), both);
  EXPECT_EQ(reading_of("f", R"({"raw": "", "tlinks": [{"from": "e1", "to": "t0", "relation": "before"}]})"),
            "e1 before t0");
  EXPECT_THAT(reading_of("f", first + "\n{\"doc\": 1,}\n"), testing::StartsWith("f:2:11: not valid JSON"));
  EXPECT_THAT(reading_of("f", first + "\n" + R"({"from": 1, "relation": "<", "to": 2})"),
              HasSubstr("f:2:1: some of the objects name a document"));
}

TEST(Tables, TellOfABlankAmongConfidences) {
  EXPECT_THAT(notices_of("t.csv", "from,relation,to,confidence\na,before,b,0.99\nb,before,a,\n"),
              testing::HasSubstr("a row with no 'confidence' weighs 1"));
}

}  // namespace
}  // namespace qcn::test
