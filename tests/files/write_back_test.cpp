#include <fmt/format.h>
#include <gmock/gmock.h>

#include "base/input/gzip.hpp"
#include "helpers/files.hpp"
#include "helpers/networks.hpp"
#include "helpers/reading.hpp"
#include "model/calculus/builtin.hpp"
#include "qcn/qcn.hpp"

namespace qcn::test {
namespace {

using testing::HasSubstr;

using namespace std::string_literals;

// The file without its constraints of these numbers, counted from 1 through all its networks.
std::string without(const std::string& text, const std::vector<std::uint64_t>& numbers,
                    const std::string& encoding = "") {
  const Scratch scratch;
  NetworkReader reader(scratch.write("f", text), {.encoding = encoding, .keep_source = true});
  std::optional<FileEditor> editor;
  std::uint64_t before = 0;
  while (const std::optional<Network> network = reader.next()) {
    if (!editor) editor.emplace(*network);
    std::vector<ConstraintId> ids;
    for (const std::uint64_t number : numbers) {
      if (number > before && number <= before + network->constraint_count())
        ids.push_back(ConstraintId{number - before});
    }
    before += network->constraint_count();
    if (!editor->drop(*network, ids)) return "cannot";
  }
  return editor->bytes();
}

TEST(WriteBack, KeepsEveryOtherByteOfLines) {
  EXPECT_EQ(without("\xEF\xBB\xBFx < y\r\n# why\r\ny  <\xC2\xA0z # so\r\nz < x", {1, 3}),
            "\xEF\xBB\xBF# why\r\ny  <\xC2\xA0z # so\r\n");
  EXPECT_EQ(without("doc;from;relation;to;note\rp;x;<;y;\"two\rlines\"\rq;x;<;\xE9;\rp;y;<;z;\r", {1, 3}),
            "doc;from;relation;to;note\rp;y;<;z;\r");
  EXPECT_EQ(without("\xFF\xFEx\0 \0<\0 \0y\0\r\0\n\0y\0 \0<\0 \0\x0A\x04\n\0"s, {1}),
            "\xFF\xFEy\0 \0<\0 \0\x0A\x04\n\0"s);
  EXPECT_EQ(without("1 #a\n0 1 ( < )\n.\n1 #b\n0 1 ( m )\n1 0 ( m )\n.\n", {2}),
            "1 #a\n0 1 ( < )\n.\n1 #b\n1 0 ( m )\n.\n");
}

TEST(WriteBack, CutsWithinLines) {
  EXPECT_EQ(
      without("<TimeML>\xE9\xA0<TLINK from='a' to='b' x='>' relType='AFTER'/>\r\n  <TLINK "
              "relType='AFTER'><source id='1'/><!-- </TLINK> -->\r\n<target id='2'/></TLINK>\r\n</TimeML>",
              {1, 2}),
      "<TimeML>\xE9\xA0\r\n</TimeML>");
  EXPECT_EQ(without("((\x95\x5C < y) (y < z))", {2}, "shift_jis"), "((\x95\x5C < y) )");
  EXPECT_EQ(without(",x,y\nx,=,\"b, m\"\ny,>,=\n", {2, 3}), ",x,y\nx,=,\ny,,=\n");
  EXPECT_EQ(
      without("digraph {\n  x -> y [label=meets]; // why\n  y -> z [color=red,\n label=meets]\n}\n", {1, 2}),
      "digraph {\n   // why\n}\n");
  EXPECT_EQ(without("digraph { x -> y -> z [label=meets] }", {1}), "cannot");
}

// Every subset of four constraints, in formats where the separators depend on what else goes.
TEST(WriteBack, LeavesJsonAndTurtleThatReadAsTheRest) {
  const auto link = [](int to) {
    return fmt::format(R"({{"from": "a", "relation": "meets", "to": "{}"}})", to);
  };
  const std::string prefix = "@prefix : <http://www.w3.org/2006/time#> .\n";
  for (const std::string& text :
       {fmt::format("{{\"constraints\": [\n {},\n {}, /* , */ {}\n, {}], \"own\": [1, 2]}}", link(1), link(2),
                    link(3), link(4)),
        prefix + "<a> :after <1> ;; <p> \"x\"@en ;\n ; :after <2> ;; :after <3> ;;; .\n<a> :after <4> ;; <p> "
                 "<q> .",
        prefix + "<a> :after <1>, <2> ; # why\n :after <3> ; .\n<a> :after <4>.",
        prefix + "<a> a <T>; :after :x1; :after :x2, :x3;\n <p> \"a ; . \"; :after :x4 ;\n."}) {
    const std::string whole = reading_of("f", text);
    for (unsigned subset = 0; subset < 16; ++subset) {
      std::vector<std::uint64_t> dropped;
      std::vector<std::string> kept;
      for (std::size_t index = 0, at = 0; index < 4; ++index, at = whole.find("; ", at) + 2)
        (subset >> index & 1U) != 0 ? dropped.push_back(index + 1)
                                    : kept.push_back(whole.substr(at, whole.find("; ", at) - at));
      EXPECT_EQ(reading_of("f", without(text, dropped)), joined(kept, "; ")) << without(text, dropped);
    }
  }
}

TEST(RepairOutput, GoesIntoAFolderFileByFile) {
  const Scratch scratch;
  const std::string table =
      scratch.write("a.tsv.gz", gzipped("doc\tfrom\trelation\tto\np\tx\tmeets\tx\np\tx\tmeets\ty\n"));
  const std::string stuck = scratch.write("b.qcn", "x meets x [hard]\n");
  const std::string chain = scratch.write("c.dot", "digraph { x -> x -> y [label=meets] }");
  const ProcessResult result = run_qcn({"repair", table, stuck, chain, "-o", scratch.path("out/")});
  EXPECT_EQ(result.exit_code, 1);
  EXPECT_EQ(read_text(scratch.path("out/a.tsv.gz")), gzipped("doc\tfrom\trelation\tto\np\tx\tmeets\ty\n"));
  EXPECT_FALSE(std::filesystem::exists(scratch.path("out/b.qcn")));
  EXPECT_THAT(result.errors, HasSubstr("written afresh"));
  EXPECT_EQ(reading_of("c.dot", read_text(scratch.path("out/c.dot"))), "x meets y");
  EXPECT_THAT(run_qcn({"repair", table, "-o", scratch.path()}).errors, HasSubstr("never overwrites"));
}

TEST(RepairOutput, IsRefusedIfTheRestWouldBeReadOtherwise) {
  const Scratch scratch;
  for (const auto& [name, text] : std::map<std::string, std::string>{
           {"letters.csv", "from,relation,to\nx,s,y\nx,a,x\n"},
           {"calculus.qcn", "x EQ y\nx EC x\n"},
           {"order.qcn", "x during @03/04/2020\n@25/12/2020 before @25/12/2020\n"},
           {"kind.ttl", "@prefix : <http://www.w3.org/2006/time#> .\n<p> :inside <p> ; :before <q> ."}}) {
    const ProcessResult result = run_qcn({"repair", scratch.write(name, text), "-o", scratch.path("out/")});
    EXPECT_EQ(result.exit_code, 2) << name;
    EXPECT_THAT(result.errors, HasSubstr("nothing is written")) << name;
    EXPECT_FALSE(std::filesystem::exists(scratch.path("out/" + name)));
  }
  EXPECT_EQ(run_qcn({"repair", scratch.path("letters.csv"), "--names", "dense", "-o", "-"}).output,
            "from,relation,to\nx,s,y\n");
}

TEST(WriteBack, CutsRightInCodePagesThatHoldALetterBack) {
  // Each has a letter with an accent that iconv joins to it.
  for (const auto& [encoding, name] : std::map<std::string, std::string>{{"cp1255", "\xF9\xD1\xEC\xE5"},
                                                                         {"cp1258",
                                                                          "a\xEC"
                                                                          "n"},
                                                                         {"TCVN", "a\xB3n"}}) {
    const std::string header = "from,relation,to\n";
    const std::string row = name + ",before," + name + "\n";
    EXPECT_EQ(without(header + row + "x,meets," + name + "\n" + row, {2}, encoding), header + row + row);
    EXPECT_EQ(without(fmt::format("(({0} < y) (y < {0}) ({0} < z))", name), {2}, encoding),
              fmt::format("(({0} < y)  ({0} < z))", name));
    EXPECT_EQ(parse_network(name + " before " + name, {.encoding = encoding}).variable_count(), 1);
  }
}

TEST(WriteBack, LeavesTheNetworksThatItIsNotGiven) {
  const Network first = qcn::parse_networks("x < y\nnetwork n\ny < z\n", {.keep_source = true}).front();
  FileEditor editor(first);
  ASSERT_TRUE(editor.drop(first, {ConstraintId{1}}));
  EXPECT_EQ(editor.bytes(), "network n\ny < z\n");
}

TEST(WhatQcnWrites, ReadsBackWithTheSameVerdict) {
  const Scratch scratch;
  Random random(41);
  const std::vector<std::string> names{"=1+1", "a,\"b\";", "<x> & \\n", "before"};
  for (const std::string& calculus : builtin_calculi()) {
    std::string text;
    for (int index = 0; index < 12; ++index) {
      const Network numbered = published(random_network(calculus, 2 + random.below(3U), random));
      Network named(numbered.calculus());
      for (std::uint64_t id = 1; id <= numbered.constraint_count(); ++id) {
        const Constraint each = numbered.constraint(ConstraintId{id});
        named.add({names.at(std::stoul(each.from)), each.relations, names.at(std::stoul(each.to))});
      }
      text += "network same\n" + write_network(named);
    }
    const auto verdicts = [](const std::string& path) {
      std::vector<std::string> all;
      for (const nlohmann::json& answer : json_lines(run_qcn({"solve", path, "--json"}).output))
        all.push_back(answer["calculus"].dump() + answer["verdict"].dump());
      return all;
    };
    const std::string input = scratch.write("in.qcn", text);
    const std::vector<std::string> expected = verdicts(input);
    ASSERT_EQ(expected.size(), 12);
    for (const std::string extension : {"qcn", "csp", "csv", "tsv", "lisp", "dot"}) {
      const std::string output = scratch.path("out." + extension);
      ASSERT_EQ(run_qcn({"convert", input, "-o", output}).exit_code, 0);
      EXPECT_EQ(verdicts(output), expected) << calculus << " as " << extension;
      std::filesystem::rename(output, scratch.path("out.txt"));
      EXPECT_EQ(verdicts(scratch.path("out.txt")), expected)
          << calculus << " as " << extension << " under another name";
    }
    const Network first = parse_network(text.substr(0, text.find("network same", 1)));
    EXPECT_EQ(solve(parse_network(write_network(first, {"json"}))).verdict, solve(first).verdict);
    for (const std::string format : {"cnf", "gcnf"})
      EXPECT_EQ(
          explain_formula(
              NetworkReader(scratch.write("formula", write_network(first, {format}))).next_formula().value())
              .verdict,
          solve(first).verdict);
  }
}

}  // namespace
}  // namespace qcn::test
