// The readers of networks and formulas. What they accept must be written and read back unchanged.
#include <map>

#include "formats/dimacs.hpp"
#include "formats/input_file.hpp"
#include "formats/network_writer.hpp"
#include "fuzz/targets.hpp"
#include "problem/problem.hpp"

namespace qcn::test {
namespace {

std::vector<NetworkData> read_all(const std::string& name, const std::string& text,
                                  const ReadOptions& options) {
  return InputFile(name, open_text(name, text), options).rest();
}

void require_same(const NetworkData& a, const NetworkData& b, const std::string& format, bool holds_all) {
  require_property(a.relations == b.relations, format + " keeps the relations");
  const auto described = [&](const NetworkData& network, ConstraintIndex index) {
    const ConstraintData& each = network.constraints[index];
    return std::tuple(network.variables.name(each.from), network.variables.name(each.to), each.weight,
                      bool{each.hard},
                      each.group == ConstraintData::no_group ? "" : network.groups[each.group]);
  };
  for (ConstraintIndex index = 0; holds_all && index < a.size(); ++index)
    require_property(described(a, index) == described(b, index),
                     format + " keeps a constraint, or says what it loses");
}

void read_networks_as(const std::string& format, const std::string& input) {
  ReadOptions options{.format = format, .notify = [](const std::string& notice) {
                        require_property(printable(notice) == notice, "a notice is printable");
                      }};
  // An input may name a calculus by its path, and must not get to open files.
  if (input.find('/') != std::string::npos || input.find("\\u002") != std::string::npos)
    options.calculus = Calculus();
  std::vector<NetworkData> networks;
  if (!is_read([&] { networks = read_all("no/such/folder/input", input, options); })) return;
  const NetworkData& network = networks.back();
  if (network.variables.size() > 1000 || network.size() == 0) return;
  for (const std::string written_as : {"qcn", "csp", "csv", "json", "sparq"}) {
    const WrittenNetwork written = write_network(network, written_as);
    const ReadOptions again{.calculus = Calculus(network.calculus), .format = written_as};
    const NetworkData read = read_all(written_as, written.text, again).at(0);
    if (written.notice.find("an equivalent network") == std::string::npos) {
      require_same(network, read, written_as, written.notice.empty());
    } else {
      require_property(
          Problem(read).contradiction().has_value() == Problem(network).contradiction().has_value(),
          "merging keeps a contradiction");
    }
  }
}

void read_formula(const std::string& input) {
  const auto read = [](const std::string& text) {
    LineReader lines(open_text("input", text));
    return read_dimacs(lines);
  };
  std::string written;
  if (is_read([&] { written = to_dimacs(read(input)); }))
    require_property(to_dimacs(read(written)) == written, "a formula reads back");
}

std::map<std::string, std::vector<std::string>> format_seeds() {
  using namespace std::string_literals;
  return {
      {"qcn",
       {"calculus allen\nvariable z\n\"a \\u00e9\" {before, met by} 'b c'  [hard, weight=2.5, group=g] # "
        "x\na b ( < DI )\nc before or meets d\n",
        "lake NTPP park\n“é” EC|PO park\n"}},
      {"csp", {"# x\n2 #one\n0 1 ( < m )\n2 1 ( )\n.\n1\n1 1 (= d) # y\n.\n", "1\n0 1 ( NW N )\n"}},
      {"csv",
       {"Title\nfrom,relation,to,weight,group,hard\n\"a,\"\"\nb\",before|meets,'=c,\"1,234.5\",g,yes\n",
        "To;From;Relations;Weight\n=\"a\";b;{d f};1,5\n"}},
      {"json",
       {R"({"version": 1, "name": "n", "calculus": "point", "variables": ["z", 3], /* c */ "constraints": [
                   {"from": "a\u00e9", "relations": ["<", "="], "to": 1, "weight": "2", "group": "g", "hard": true}]})",
        R"({"algebra": "RCC8_Algebra", "nodes": [["a", ["x"]]], "abbreviations": {"P": "TPP|EQ"}, "edges": [["a", "b", "P"], ["b", "c"]]})"}},
      {"sparq", {"; c\n((a (b m) C) (c D e))\n((x () y))"}},
      {"timeml",
       {R"(<?xml version="1.0"?><TimeML><EVENT eid="e1">said &amp; <b>&#233;</b><![CDATA[x]]></EVENT><TIMEX3 tid="t1">now</TIMEX3>
                    <MAKEINSTANCE eiid="i1" eventID="e1"/><TLINK lid="l1" eventInstanceID="i1" relatedToTime="t1" relType="DURING"/>
                    <TLINK timeID="t1" relatedToEventInstance="i9" relType="VAGUE"/></TimeML>)"}},
      {"",
       {"\xFF\xFE"
        "a\0 \0<\0 \0=\xD8\0\xDE\r\0\n\0"s,
        "\xEF\xBB\xBF"
        "a\xC2\xA0< b\r\xE9 < c\x1A",
        "c x\np cnf 1 1\n1 0\n"}}};
}

}  // namespace

std::vector<FuzzTarget> format_targets() {
  std::vector<FuzzTarget> targets;
  for (const auto& entry : format_seeds()) {
    const std::string format = entry.first;
    const auto seeds = [format] {
      std::vector<std::string> texts;
      for (const auto& [each, own] : format_seeds()) {
        if (each == format || format.empty()) texts.insert(texts.end(), own.begin(), own.end());
      }
      return texts;
    };
    targets.push_back({format.empty() ? "detection" : format,
                       [format](const std::string& input) { read_networks_as(format, input); }, seeds});
  }
  targets.push_back({"dimacs", read_formula, [] {
                       return std::vector<std::string>{"c x\np cnf 3 2\n1 -2\n3 0\n0\n%\n",
                                                       "p gcnf 2 2 1\n{0} 1 0\n{1} -1 2 0\n"};
                     }});
  return targets;
}

}  // namespace qcn::test
