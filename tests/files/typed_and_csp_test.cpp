#include <gmock/gmock.h>

#include "files/exchange/csp.hpp"
#include "files/formats/input_file.hpp"
#include "files/typed/qcn_text.hpp"
#include "files/typed/qcn_tokens.hpp"
#include "helpers/networks.hpp"
#include "helpers/parse_networks.hpp"
#include "model/calculus/builtin.hpp"

namespace qcn::test {
namespace {

using namespace std::string_literals;
using testing::HasSubstr;
using testing::StartsWith;

std::string first_statement(const std::string& text, const ReadOptions& options = {}) {
  return qcn_statement(story(text, options), 0);
}

std::string reading_error(const std::string& name, const std::string& text) {
  return error_of([&] { parse_networks(name, text); });
}

TEST(QcnReader, ReadsEveryFormOfAConstraint) {
  for (const char* line : {"a {before, met-by} b", "a{<,mi}b", "a b ( before mi )", "a (b MI) b # why",
                           "a before or met by b", "a Before|MET_BY b", "\ta {precedes intervalMetBy}\t\"b\"",
                           "“a” {before, met–by} 'b'", "a\u00a0{p, metby} b"}) {
    EXPECT_EQ(first_statement(line), "a {before, met-by} b") << line;
  }
}

TEST(QcnReader, KeepsLinesTextsAndAttributes) {
  const NetworkData network = story(
      "# title;; a before \"b c\"  [hard] # note; a m d [weight = 2.5, group=\"my diary\"]; variable e");
  EXPECT_EQ(network.line(1), 4);
  EXPECT_EQ(network.provenance.quotation(0).text, "a before \"b c\"  [hard]");
  EXPECT_EQ(
      to_qcn(network),
      "calculus allen\na before \"b c\"  [hard]\na meets d  [weight=2.5, group=\"my diary\"]\nvariable e\n");
}

TEST(QcnReader, AnyNameComesBackFromItsWrittenForm) {
  for (const std::string name :
       {"plain", "two words", "\"q\"", "back\\slash", "#1", "it's", "it’s", "'tis", "{x}", "end.", "a\nb",
        "\x1b[2J", "日本", "x\u00a0y", "calculus", "\\u0041"}) {
    EXPECT_EQ(parse_networks("n.qcn", qcn_name(name) + " before other").front().variables.name(0), name);
  }
}

TEST(QcnReader, SaysWhereAndWhatIsWrong) {
  EXPECT_THAT(
      reading_error("n.qcn", "a before b\né befor c"),
      StartsWith("n.qcn:2:3: unknown relation 'befor' in the calculus allen; did you mean 'before'?"));
  EXPECT_THAT(reading_error("n.qcn", "a {before, meets b"),
              StartsWith("n.qcn:1:3: this bracket is not closed"));
  EXPECT_THAT(reading_error("n.qcn", "a before \"b"), StartsWith("n.qcn:1:10: this quote is not closed"));
  EXPECT_THAT(reading_error("n.qcn", "a before"), StartsWith("n.qcn:1:1: expected a constraint"));
  EXPECT_THAT(reading_error("n.qcn", "a before b [wieght=2]"), HasSubstr("did you mean 'weight'"));
  EXPECT_THAT(reading_error("n.qcn", "a before b [weight=-1]"), StartsWith("n.qcn:1:20: a weight is"));
  EXPECT_THAT(reading_error("n.qcn", "calculus alen\na before b"),
              StartsWith("n.qcn:1:10: no calculus 'alen'"));
  EXPECT_THAT(reading_error("n.qcn", "# nothing\n"), HasSubstr("empty"));
  EXPECT_THAT(reading_error("n.qcn",
                            "a before b\n\x7f"
                            "ELF\0\0 and so on"s),
              HasSubstr("not a text file"));
}

TEST(QcnReader, RefusesWhatCouldBeMisread) {
  for (const char* line :
       {"a before task#1", "a before U.S.", "a before b [weight=1,5]", "a before or b", "a b m c"}) {
    EXPECT_THAT(reading_error("n.qcn", line), StartsWith("n.qcn:1:")) << line;
  }
}

TEST(CspReader, ReadsManyNetworks) {
  const auto networks = parse_networks(
      "set.csp", "# comment\n2 # first one \n 0 1 (<)\n1 0 ( )\n2 2 (= d) # x\n.\n\n0\n.\n.\n");
  ASSERT_EQ(networks.size(), 2);
  EXPECT_EQ(to_csp(networks[0]), "2 #first one\n0 1 ( < )\n1 0 ( )\n2 2 ( d = )\n.\n");
  EXPECT_EQ(networks[1].name, "set.csp");
}

TEST(CspReader, SaysWhereAndWhatIsWrong) {
  EXPECT_THAT(reading_error("n.csp", "2 #n\n0 3 ( < )\n."),
              StartsWith("n.csp:2:3: the index '3' is out of range"));
  EXPECT_THAT(reading_error("n.csp", "2 #n\n0 99999999999 ( < )\n."), HasSubstr("out of range"));
  EXPECT_THAT(reading_error("n.csp", "2 #n\n0 -1 ( < )\n."),
              StartsWith("n.csp:2:3: expected a variable's index"));
  EXPECT_THAT(reading_error("n.csp", "2 #n\n0 1 ( <\n."),
              StartsWith("n.csp:2:5: this bracket is not closed"));
  EXPECT_THAT(reading_error("n.csp", "0 1 ( < )\n."), StartsWith("n.csp:1:1: expected a header"));
  EXPECT_THAT(reading_error("n.csp", "2 #n\n0 1 ( < )\n2 #m\n."),
              StartsWith("n.csp:3:1: expected a constraint, or the '.'"));
  EXPECT_THAT(reading_error("n.csp", "99999999999 #n\n."), HasSubstr("limit"));
}

TEST(Vocabulary, ChoosesTheCalculusByAllTheNamesOfAFile) {
  EXPECT_EQ(story("a < b").calculus->name(), "allen");
  EXPECT_EQ(story("a S b; b NE c").calculus->name(), "cd");
  EXPECT_EQ(story("calculus point; a < b").calculus->name(), "point");
  EXPECT_EQ(parse_networks("n.csp", "1\n0 1 (EQ)\n.\n1\n0 1 (ntpp)\n.\n").front().calculus->name(), "rcc8");
  EXPECT_THAT(reading_error("n.qcn", "a DC b"), HasSubstr("fit rcc8 and rcc5"));
  EXPECT_THAT(reading_error("n.qcn", "a EC b\nb TPPII c"), HasSubstr("did you mean 'TPPI'"));
}

TEST(Vocabulary, SingleCapitalsNeedToBeSettled) {
  EXPECT_THAT(reading_error("n.qcn", "a D b"),
              HasSubstr("during in qualreas and SparQ, but contains in Alspaugh's"));
  EXPECT_EQ(first_statement("a D b; b DI c"), "a during b");
  EXPECT_EQ(first_statement("a {P, D, m} b", {.capitals = Capitals::alspaugh}),
            "a {after, meets, contains} b");
}

TEST(TextLayer, EveryEncodingAndLineEndGivesTheSameNetwork) {
  const std::string expected = to_qcn(story("café before b; b meets c"));
  std::vector<std::string> files{"\uFEFFcafé before b\r\nb meets c\r\n",
                                 "café before b\rb meets c",
                                 "caf\xE9 before b\nb meets c\n\x1A",
                                 "\xFF\xFE",
                                 "\xFE\xFF",
                                 ""};
  for (const char byte : "caf\xE9 before b\r\nb meets c"s) {
    files[3] += {byte, 0};
    files[4] += {0, byte};
    files[5] += {byte, 0};
  }
  for (const std::string& bytes : files) {
    // A byte at a time, so that every character and line end straddles two reads.
    ByteSource trickle{"n.qcn", [&bytes, at = std::size_t{0}](std::string& out) mutable {
                         if (at < bytes.size()) out += bytes[at];
                         return at++ < bytes.size();
                       }};
    const NetworkData network = InputFile("n.qcn", trickle, {}).next().value_or(story("no before network"));
    EXPECT_EQ(to_qcn(network), expected);
    EXPECT_EQ(network.line(network.size() - 1), 2);
  }
}

}  // namespace
}  // namespace qcn::test
