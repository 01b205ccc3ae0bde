// The readers of networks and formulas. What they accept must be written and read back unchanged.
#include <map>
#include <numeric>

#include "base/input/gzip.hpp"
#include "files/exchange/dimacs.hpp"
#include "files/formats/input_file.hpp"
#include "files/formats/network_writer.hpp"
#include "fuzz/targets.hpp"
#include "model/problem/problem.hpp"
#include "qcn/qcn.hpp"

namespace qcn::test {
namespace {

std::vector<NetworkData> read_all(const std::string& name, const std::string& text,
                                  const ReadOptions& options) {
  return InputFile(name, open_text(name, text), options).rest();
}

void require_same(const NetworkData& a, const NetworkData& b, const std::string& format, bool holds_all) {
  require_property(a.relations() == b.relations(), format + " keeps the relations");
  const auto described = [&](const NetworkData& network, ConstraintIndex index) {
    const ConstraintData& each = network.constraint(index);
    return std::tuple(network.variables.name(each.from), network.variables.name(each.to), each.weight,
                      bool{each.hard}, network.group_name(each));
  };
  for (ConstraintIndex index = 0; holds_all && index < a.size(); ++index)
    require_property(described(a, index) == described(b, index),
                     format + " keeps a constraint, or says what it loses");
}

// Unless it is refused, the rest of a file has just the other constraints.
void require_cut(const std::vector<NetworkData>& networks, ReadOptions options) {
  FileEditor editor(published(networks.back()));
  if (!editor.drop(published(networks.back()), {ConstraintId{1}})) return;
  const auto total = [](const std::vector<NetworkData>& all) {
    return std::transform_reduce(all.begin(), all.end(), std::size_t{0}, std::plus(),
                                 [](const NetworkData& each) { return each.size(); });
  };
  options.format = networks.back().provenance.source->options.format;
  std::vector<NetworkData> rest;
  const bool reads = is_read([&] { rest = read_all("no/such/folder/rest", editor.bytes(), options); });
  // An identity in RDF counts only between variables.
  if (reads)
    require_property(
        total(rest) + 1 == total(networks) || (options.format == "turtle" && total(rest) < total(networks)),
        "just the dropped constraint is cut");
}

// Writing may merge equal dates, and some formats have only intervals.
void require_same_verdict(const NetworkData& network) {
  const auto verdict = [](const NetworkData& each) {
    return when(published(each), {}, {.time_limit = 1}).verdict;
  };
  const Verdict expected = verdict(network);
  for (const std::string format : {"qcn", "csp", "csv", "json", "sparq", "dot"}) {
    if (network.has_gaps() && format != "qcn" && format != "json") continue;
    std::string text;
    try {
      text = write_network(network, {format}).text;
    } catch (const Error& error) {
      return require_property(error.message().find("both a date and a name") != std::string::npos,
                              "a network can be written");
    }
    const Verdict read = verdict(read_all(format, text, {.calculus = Calculus(), .format = format}).at(0));
    require_property(read == expected || read == Verdict::unknown || expected == Verdict::unknown,
                     format + " keeps the verdict");
  }
}

void read_scores_from(const std::string& input) {
  std::vector<Scores> documents;
  if (!is_read([&] {
        documents = InputFile("input", open_text("input", input), {.calculus = Calculus()}).scores();
      }))
    return;
  is_read([&] {
    const Decoding result = decode(documents.back(), {input.size() % 2 == 0}, {.time_limit = 1});
    require_property(
        !result.labels || solve(decoded_network(documents.back(), result)).verdict == Verdict::consistent,
        "decoded labels hold together");
  });
}

void read_networks_as(const std::string& format, const std::string& input, bool counts_dates = false) {
  ReadOptions options{.format = format,
                      .notify =
                          [](const std::string& notice) {
                            require_property(printable(notice) == notice, "a notice is printable");
                          },
                      .keep_source = true,
                      .dates = counts_dates};
  // An input may name a calculus by its path, and must not get to open files.
  if (input.find('/') != std::string::npos || input.find("\\u002") != std::string::npos ||
      input.starts_with("\x1F\x8B"))
    options.calculus = Calculus();
  std::vector<NetworkData> networks;
  if (!is_read([&] { networks = read_all("no/such/folder/input", input, options); })) return;
  const NetworkData& network = networks.back();
  if (network.variables.size() > 1000 || network.size() == 0) return;
  if (network.variables.has_kinds() || network.has_gaps()) return require_same_verdict(network);
  require_cut(networks, options);
  for (const std::string written_as : {"qcn", "csp", "csv", "json", "sparq", "dot"}) {
    const WrittenNetwork written = write_network(network, {written_as});
    const ReadOptions again{.calculus = Calculus(network.calculus), .format = written_as};
    const NetworkData read = read_all(written_as, written.text, again).at(0);
    if (written.notice.find("an equivalent network") == std::string::npos) {
      require_same(network, read, written_as, written.notice.empty() && written_as != "dot");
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
    Notices unheard;
    return read_dimacs(lines, unheard, true);
  };
  std::string written;
  if (is_read([&] { written = to_dimacs(read(input)); }))
    require_property(to_dimacs(read(written)) == written, "a formula reads back");
}

std::map<std::string, std::vector<std::string>> format_seeds() {
  using namespace std::string_literals;
  return {
      {"qcn",
       {("calculus allen\nvariable z\n\"a \\u00e9\" {before, met by} 'b c'  [hard, weight=2.5, group=g] # "
         "x\na b ( < DI )\nc before or meets d\n"),
        "```\n- the war is not before the flood.\nx ends after y starts\n```\n",
        ("The end of Plan B is at or before the start of x's end.\nthe ditch starts in @15 March 44 BC\nThe "
         "ditch must not start 2 days after y has ended\n"),
        "a lasts 35 to 38 years [hard]\nb starts at most 1.5 h after a ends\nc PT2H before b\n",
        "lake NTPP park\n“é” EC|PO park\n"}},
      {"csp", {"# x\n2 #one\n0 1 ( < m )\n2 1 ( )\n.\n1\n1 1 (= d) # y\n.\n", "1\n0 1 ( NW N )\n"}},
      {"csv",
       {"Title\nfrom,relation,to,weight,group,hard\n\"a,\"\"\nb\",before|meets,'=c,\"1,234.5\",g,yes\n",
        "To;From;Relations;Weight\n=\"a\";b;{d f};1,5\n",
        "doc,head,label,tail,score\np,a,starts before,b,0.5\nq,a,not {<},b,1\n",
        "d\tsaid\tleft\t1\t2\tBEFORE\nd\tleft\tran\t2\t3\tVAGUE\n", ",A,B\nA,=,m\nB,,=\n",
        "context,above,below\n1,\"2, 3\",4\n", "d\t\ta\tb\tv\nd\ta\tb\ts\n"}},
      {"jsonl",
       {R"({"id": "d", "temporal_relations": {"BEFORE": [["a", "b"]], "ENDS-ON": [[1, 2]]}})",
        R"({"doc": 1, "e1": "a", "label": ["b", "m"], "e2": "b", "confidence": 0.5})"
        "\n"
        R"({"doc": 2, "from": "a", "relation": "ii", "to": "b"})"}},
      {"turtle", {R"(@prefix t: <http://www.w3.org/2006/time#> . @base <x:y> . # c
 <a> t:intervalMeets t:b, _:c ; <p> """x"""@en, (1 2.5), [ t:after <é\u00e9> ] ; <http://www.w3.org/2002/07/owl#sameAs> t:b .)"}},
      {"dot",
       {R"(strict digraph G { label="n"; calculus=allen; a [label="x\"y"]; a -> b [label="b, m [weight=2] [group=g]", hard=true];
 subgraph s { edge [label=<d>] c:p -> {d e} } } digraph { 1 -> -2.5 [label=o] })"}},
      {"json",
       {R"({"version": 1, "name": "n", "calculus": "point", "variables": ["z", 3], /* c */ "constraints": [
                   {"from": "a\u00e9", "relations": ["<", "="], "to": 1, "weight": "2", "group": "g", "hard": true}]})",
        R"({"version": 3, "constraints": [{"of": "a", "lasts": 2.5}, {"from": "a", "to": "b", "gap": "1 to 2", "between": ["start", "end"]}]})",
        R"({"algebra": "RCC8_Algebra", "nodes": [["a", ["x"]]], "abbreviations": {"P": "TPP|EQ"}, "edges": [["a", "b", "P"], ["b", "c"]]})"}},
      {"sparq", {"; c\n((a (b m) C) (c D e))\n((x () y))"}},
      {"timeml",
       {R"(<?xml version="1.0"?><TimeML><EVENT eid="e1">said &amp; <b>&#233;</b><![CDATA[x]]></EVENT><TIMEX3 tid="t1">now</TIMEX3>
                    <MAKEINSTANCE eiid="i1" eventID="e1"/><TLINK lid="l1" eventInstanceID="i1" relatedToTime="t1" relType="DURING"/>
                    <TLINK timeID="t1" relatedToEventInstance="i9" relType="VAGUE"/></TimeML>)",
        R"(<root><file name="p"><token id="1">w</token><Markables><E m_id="1"><token_anchor id="1"/></E></Markables><SLINK/>
 <tlink reltype="OVERLAP"><source m_id="1"/><target m_id="2"/></tlink></file><file><tlink event1="a" event2="b" relation="AFTER"/></file></root>)"}},
      {"",
       {"\xFF\xFE"
        "a\0 \0<\0 \0=\xD8\0\xDE\r\0\n\0"s,
        "\xEF\xBB\xBF"
        "a\xC2\xA0< b\r\xE9 < c\x1A",
        "c x\np cnf 1 1\n1 0\n", gzipped("a < b\n")}}};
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
  targets.push_back(
      {"dates", [](const std::string& input) { read_networks_as("", input, true); },
       [] {
         return std::vector<std::string>{
             "instant p\np starts @-0499\na during @2024-05-03T14:00+02:00/15:30\nb after 1793-09-05\n",
             "b < @2020-W53-1\nc d @179X\nc o @1998-Q4\n",
             "name;start;end;kind;doc\na;14/07/1789;Sept 1793;;x\nb;5.9.1793 2:00 PM;;instant;x\n",
             "name,start,end\nc,500 BC,1790s\n",
             "task,duration (days),after\na,2,\nb,1 to 3 weeks,a\nc,,\"a, b\"\n",
             "Task,Date,Start,End\na,3 May 2024,9:00 AM,10:30\nb,c. 1450-1500,,\nc,,BET 1700 AND 1710,\n",
             "name,start,end\nc,1700,AFT 30 Jan 1748/9\nd,13th century BC,1914-18\ne,1980,../1985~\n",
             R"([{"title": "a", "id": 1, "start": 1500.0, "end": "2019-06-10/14"}, {"title": "b", "date": "June 10-14, 2019 "}])",
             R"(@prefix t: <http://www.w3.org/2006/time#> . <a> <http://www.cidoc-crm.org/cidoc-crm/P176i> <b> ; t:hasDateTimeDescription [ t:unitType t:unitDay ; t:year "0900" ; t:month "--05" ; t:day 3 ] ; <http://www.w3.org/2002/07/owl#sameAs> <c> . <c> t:hasEnd <p> . <p> t:inXSDDateTime "2020-01-01T10:00:00.5+01:00" .)",
             "from,relation,to\np,instant,\np,before, @1793\n'@1789,after,\"July 14, 1789\"\n",
             R"({"version": 2, "instants": ["p"], "dates": ["@1793"], "constraints": [{"from": "p", "relations": ["s"], "to": "@1793"}]})",
             R"({"algebra": "Extended_Linear_Interval_Algebra", "nodes": [["p", ["Point"]], ["a", ["ProperInterval"]]], "edges": [["p", "a", "PS|B"]]})",
             R"(<TimeML><TIMEX3 tid="t" type="TIME" value="1998-02-13TMO">x</TIMEX3><TLINK timeID="t" relatedToTime="u" relType="AFTER"/></TimeML>)",
             R"(@prefix t: <http://www.w3.org/2006/time#> . <a> t:hasEnd <p> ; t:inside <q> . <p> t:inXSDDate "1789-07-14" . <q> t:inTimePosition [ t:hasTRS <x/ma> ; t:numericPosition 66.0 ] .)"};
       }});
  targets.push_back({"scores", read_scores_from, [] {
                       return std::vector<std::string>{
                           "document,from,to,before,p_after,vague,hard\nd,a,b,0.5,0.2,0,\nd,b,c,1,-2,3e2,"
                           "yes\nd,c,a,1,0,0,\n",
                           "from;to;relation;score\na;b;OVERLAP;0,5\nb;a;meets;1\na;a;equals;1\n"};
                     }});
  targets.push_back({"dimacs", read_formula, [] {
                       return std::vector<std::string>{
                           "c x\np cnf 3 2\n1 -2\n3 0\n0\n%\n", "p gcnf 2 2 1\n{0} 1 0\n{1} -1 2 0\n",
                           "p wcnf 2 2 9\n9 1 0\n3 -1 2 0\n", "h 1 0\n2.5 -1 0\n"};
                     }});
  return targets;
}

}  // namespace qcn::test
