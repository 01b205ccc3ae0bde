#include <gmock/gmock.h>

#include "files/formats/input_file.hpp"
#include "files/formats/network_writer.hpp"
#include "files/typed/qcn_text.hpp"
#include "helpers/files.hpp"
#include "helpers/networks.hpp"
#include "helpers/parse_networks.hpp"
#include "model/calculus/builtin.hpp"
#include "model/problem/problem.hpp"
#include "operations/solve/solve.hpp"

namespace qcn::test {
namespace {

using testing::HasSubstr;

// Detected by content alone. The constraints as .qcn lines parted by "; ", or the error.
std::string read_as(const std::string& text, const ReadOptions& options = {}) {
  std::vector<std::string> lines;
  const std::string error =
      error_of([&] { lines = lines_of(to_qcn(parse_networks("f", text, options).front())); });
  return lines.empty() ? error : joined({lines.begin() + 1, lines.end()}, "; ");
}

const std::vector<std::string> awkward_names{"<script>", "=SUM(A1)", "say \"hi\"", "a,b;c",
                                             " padded ", "'=quoted", "two\nlines", "-5",
                                             "#7",       "日本",     "back\\N",    "&amp;"};

NetworkData awkward_network(const std::string& calculus, Random& random) {
  const NetworkData plain = random_network(calculus, 5, random);
  std::vector<std::string> names = awkward_names;
  random.shuffle(names);
  NetworkData network("f", plain.calculus, {});

  for (ConstraintIndex index = 0; index < plain.size(); ++index) {
    ConstraintData constraint{network.variables.intern(names[plain.constraint(index).from]),
                              network.variables.intern(names[plain.constraint(index).to])};
    constraint.weight = random.pick(std::vector{0.0, 1.0, 0.1, 1.234, 1e15, 1e-7});
    constraint.hard = random.chance(0.3);
    if (random.chance(0.3)) network.put_in_group(constraint, names[5 + random.below(2U)]);
    network.add(constraint, random.chance(0.05) ? Relation() : plain.relation(index));
  }
  return network;
}

TEST(Conversions, RoundTripOrSayWhatIsLost) {
  Random random(11);
  for (int round = 0; round < 100; ++round) {
    const NetworkData network = awkward_network(random.pick(builtin_calculi()), random);
    for (const std::string format : {"qcn", "json", "csv", "sparq", "csp"}) {
      const WrittenNetwork written = write_network(network, {format});
      const NetworkData read = parse_networks("f", written.text, {Calculus(network.calculus)}).front();
      if (format == "sparq") {
        EXPECT_THAT(written.notice, HasSubstr("cannot hold"));
        EXPECT_EQ(solve(read).verdict, solve(network).verdict) << written.text;
        EXPECT_EQ(Problem(read).pairs().graph.edges.size(), read.size()) << written.text;
      } else if (format == "csp") {
        EXPECT_THAT(written.notice, HasSubstr("cannot hold"));
        EXPECT_EQ(write_network(read, {"csp"}).text, write_network(network, {"csp"}).text);
      } else {
        EXPECT_EQ(to_qcn(read), to_qcn(network)) << written.text;
      }
    }
  }
}

TEST(Conversions, NamesStayTextForOtherPrograms) {
  NetworkData network("n", builtin_calculus("allen"), {});
  for (const std::string& name : awkward_names)
    network.add({network.variables.intern("x\n(assert false)"), network.variables.intern(name)},
                Relation::only(0));
  EXPECT_EQ(Process({"z3", "-smt2", "-in"}, write_network(network, {"smt2"}).text).wait().output, "sat\n");
  const std::string drawn = Process({"dot", "-Tsvg"}, write_network(network, {"dot"}).text).wait().output;
  for (const char* text : {">&lt;script&gt;<", ">say &quot;hi&quot;<", ">back\\N<", ">&amp;amp;<"})
    EXPECT_THAT(drawn, HasSubstr(text));
  EXPECT_THAT(write_network(network, {"csv"}).text, HasSubstr(",'=SUM(A1),"));
}

TEST(CsvReader, TakesTablesAsSpreadsheetsSaveThem) {
  for (const char* text :
       {"from,relation,to,weight,hard\na,before|meets,b c,2.5,TRUE\n",
        "My plan\n\n;;\nTo;Hard;From;Relation;Weight\r\nb c;x;a;b m;2,5\r\n;;;;\r\n",
        "from\trelation\tto\tweight\thard\tnote\n a \t{before, meets}\t\"b c\"\t2,5\tyes\t\"two\nlines\"",
        "sep=,\n\"from\",\"relation\",\"to\",\"weight\",\"hard\"\n=\"a\",\"before, "
        "meets\",b\u00a0c,\"2,5\",1,,"}) {
    EXPECT_EQ(read_as(text), "a {before, meets} \"b c\"  [hard, weight=2.5]") << text;
  }
}

TEST(CsvReader, TakesMarksForThousands) {
  for (const std::string weight : {"1,234.5", "1.234,5", "1 234,5", "1'234.5"})
    EXPECT_EQ(read_as("from;relation;to;weight\na;<;b;" + weight), "a before b  [weight=1234.5]");
  EXPECT_THAT(read_as("from;relation;to;weight\na;<;b;1 2"), HasSubstr("a weight is a number"));
}

TEST(JsonReader, PassesOverUsersOwnKeysButNotSlips) {
  EXPECT_EQ(
      read_as(
          R"({"version": 1.0, "constraints": [{"from": "a", "relation": "<", "to": "b", "weight": "2", "remarks": 1}]})"),
      "a before b  [weight=2]");
  EXPECT_THAT(read_as(R"({"constraints": [{"from": "a", "relation": "<", "to": "b", "wieght": 2}]})"),
              HasSubstr("did you mean 'weight'"));
}

TEST(CsvReader, RefusesWhatCouldBeMisread) {
  EXPECT_THAT(read_as("from,relation,to\na,before,meets,b"), HasSubstr("f:2:16: this row has more cells"));
  EXPECT_THAT(read_as("from,relation,to\na,,b"), HasSubstr("f:2:1: this row has nothing under 'relation'"));
  EXPECT_THAT(read_as("from;relation;to;weight\na;<;b;1.234"), HasSubstr("could be in thousands"));
  EXPECT_THAT(read_as("from,relation,to,hard\na,<,b,maybe"), HasSubstr("expected yes or no"));
  EXPECT_THAT(read_as("from,relation,to\n\"a,<,b\nc,<,d"), HasSubstr("f:2:1: this quote is not closed"));
  EXPECT_THAT(read_as("x,y,z", {.format = "csv"}), HasSubstr("no header"));
}

// This text is also the test that version 1 of the format stays readable.
TEST(JsonReader, ReadsOurOwnAndQualreas) {
  EXPECT_EQ(
      read_as(R"({"format": "qcn-network", "version": 1, "name": "n", "calculus": "allen", "variables": ["z"],
    "constraints": [{"from": "a", "relations": ["before", "m"], "to": 7, "weight": 2, "group": "g", "hard": true}]})"),
      "a {before, meets} 7  [hard, weight=2, group=g]; variable z");
  EXPECT_EQ(
      read_as(
          R"({"algebra": "RCC8_Algebra", "abbreviations": {"dec": "DC|EC"}, "edges": [["a", "b", "dec"], ["b", "c"]]})"),
      "a {DC, EC} b; b {DC, EC, PO, TPP, NTPP, TPPI, NTPPI, EQ} c");
  EXPECT_EQ(read_as(R"({"edges": [["a", "b", "D"]]})"), "a during b");
  EXPECT_THAT(read_as(R"({"algebra": "Left_Branching_Interval_Algebra", "edges": []})"),
              HasSubstr("lacks the qualreas algebra 'Left_Branching_Interval_Algebra'"));
  EXPECT_THAT(read_as("{\"edges\": [\n[\"a\", \"b\", \"B\"],\n  [\"a\", \"b\", \"BEFOR\"]]}"),
              HasSubstr("f:3:3: unknown relation"));
  EXPECT_THAT(read_as(R"({"version": 4, "constraints": []})"), HasSubstr("newer qcn"));
  EXPECT_THAT(read_as("{\"a\":" + std::string(100000, '[')), HasSubstr("nested deeper"));
}

TEST(SparqReader, IgnoresCaseAndComments) {
  EXPECT_EQ(read_as("; a note\n((a (B m) c) ; more\n (C D A))"), "a {before, meets} c; c during a");
  EXPECT_THAT(read_as("((a b m c))"), HasSubstr("f:1:9: expected ')'"));
  EXPECT_THAT(read_as("((a b c)"), HasSubstr("f:1:1: this bracket is not closed"));
}

TEST(TimemlReader, NamesLinksAndEvents) {
  const NetworkData network = read_networks(source_path("examples/harbour.tml")).front();
  EXPECT_EQ(network.provenance.quotation(0).text, "l1: sailed (ei1) IS_INCLUDED Monday (t1)");
  EXPECT_EQ(network.line(0), 13);
  const auto link = [](const std::string& type) {
    return R"(<TimeML><TLINK timeID="a" relatedToTime="b" relType=")" + type + "\"/></TimeML>";
  };
  for (const auto& [type, relation] : std::map<std::string, std::string>{{"IBEFORE", "meets"},
                                                                         {"IAFTER", "met-by"},
                                                                         {"BEGINS", "starts"},
                                                                         {"BEGUN_BY", "started-by"},
                                                                         {"ENDS", "finishes"},
                                                                         {"ENDED_BY", "finished-by"},
                                                                         {"INCLUDES", "contains"},
                                                                         {"identity", "equals"},
                                                                         {"DURING_INV", "equals"}}) {
    EXPECT_EQ(read_as(link(type)), "a " + relation + " b");
  }
  EXPECT_EQ(read_as(link("DURING"), {.timeml_during = TimemlDuring::during}), "a during b");
  EXPECT_EQ(parse_networks("f", link("VAGUE")).front().relation(0).size(), 13);
  EXPECT_THAT(read_as(link("BEFOR")), HasSubstr("did you mean 'BEFORE'"));
  EXPECT_THAT(read_as("<TimeML>\n<TEXT></TimeML>"), HasSubstr("f:2:9: not valid XML"));
}

TEST(Readers, WarnOfNamesThatDifferOnlyInCaseOrSpacing) {
  std::vector<std::string> notices;
  story("Écrire < \"a b\"; écrire < ab; c meets d",
        {.notify = [&](const std::string& notice) { notices.push_back(notice); }});
  EXPECT_THAT(notices, testing::ElementsAre(HasSubstr("story.qcn:2: 'écrire' and 'Écrire'"),
                                            HasSubstr("'ab' and 'a b'")));
}

class SharedFormats : public SharedData {};

TEST_F(SharedFormats, QualreasAndTimemlFilesHaveTheirVerdicts) {
  int files = 0;
  for (const std::string folder : {"qualreas", "timeml"}) {
    for (const auto& file : std::filesystem::directory_iterator(data_path(folder))) {
      const std::string name = file.path().filename();
      const bool consistent = folder == "timeml" ? name == "empty.tml" : !name.starts_with("Figure_5");
      EXPECT_EQ(solve(read_networks(file.path()).front(), {.want_solution = true}).verdict,
                consistent ? Verdict::consistent : Verdict::inconsistent)
          << name;
      ++files;
    }
  }
  EXPECT_EQ(files, 11);
}

TEST(Formats, WhatIsGivenTwiceIsRefusedAndNotOverwritten) {
  EXPECT_THAT(
      error_of([] { parse_networks("j", "{\"constraints\": [{\"from\": \"a:\"}],\n \"constraints\": []}"); }),
      testing::StartsWith("j:2:2: the key 'constraints' is given twice"));
  EXPECT_THAT(
      error_of([] {
        parse_networks(
            "t",
            R"(<TimeML><TLINK timeID="a" relatedToTime="b" relType="BEFORE" relType="AFTER"/></TimeML>)");
      }),
      testing::HasSubstr("'relType' is given twice"));
}

TEST(Formats, TimemlThatWouldBeMisreadIsRefused) {
  EXPECT_THAT(error_of([] { parse_networks("t", "<TimeML>\n<TimeML/></TimeML>"); }),
              testing::StartsWith("t:2:2: a second TimeML document"));
  EXPECT_THAT(error_of([] {
                parse_networks("t", "<!DOCTYPE TimeML [<!ENTITY link '<TLINK/>'>]><TimeML>&link;</TimeML>");
              }),
              testing::HasSubstr("declared entities are not read"));
  EXPECT_EQ(parse_networks("t", "<!DOCTYPE TimeML SYSTEM 'TimeML.dtd'><TimeML/>").size(), 1);
}

TEST(Formats, TimemlNamesKeepTheirSpacesAndAreText) {
  const auto document = [](const std::string& words) {
    return R"(<TimeML><TIMEX3 tid="a">)" + words +
           R"(</TIMEX3><TLINK timeID="a" relatedToTime="a" relType="IDENTITY"/></TimeML>)";
  };
  EXPECT_EQ(parse_networks("t", document("<w>next</w> <w>week</w>")).at(0).variables.name(0),
            "next week (a)");
  EXPECT_THAT(error_of([&] { parse_networks("t", document("&#xD800;")); }),
              testing::HasSubstr("reference to no character"));
}

}  // namespace
}  // namespace qcn::test
