// A program as a user of release 0.2 could have written it, with what that release added. It must build and
// pass with every later release, so never edit it to follow a change. It gives structs' fields by position,
// and takes the addresses of functions that had no overload.
#include <cstdlib>
#include <iostream>
#include <qcn/qcn.hpp>

namespace {

using namespace qcn;
using Names = std::vector<std::string>;

void expect(bool holds, const char* what) {
  if (holds) return;
  std::cerr << "no longer true: " << what << '\n';
  std::exit(1);
}

bool has(const std::string& text, const char* part) { return text.find(part) != std::string::npos; }

const Control control{60.0, [] { return false; }, [](const Progress& /*progress*/) {}};
const Notify notify = [](const std::string& /*notice*/) {};

void use_calculi() {
  const Calculus allen;
  const auto [symbol, name, aliases, converse, weight] = allen.relation(allen.identity());
  expect(symbol == "=" && name == "equals" && allen.compose(converse, converse).size() == 1, "the identity");
  expect(allen.domain() == Domain::intervals && allen.closure_decides() && !allen.classes().empty(),
         "Allen's algebra");
  const auto [required, advisory] = (&check_calculus)(builtin_calculi().front());
  expect(required.count == 0 && engines().front().engine == Engine::automatic,
         "the built-in calculi and engines");
}

void use_dates(const std::string& stored) {
  Network network;
  const Variable date = network.add_date("@1793");
  network.add_instant("fall");
  network.add_variable("war", TimeKind::interval, Stretch{0, 0});
  network.add(Constraint{"fall", {"during"}, "@1793", 1, "", false});
  const WhenResult result = (&when)(network, WhenOptions{{"fall"}}, control);
  const auto [variable, start, end] = result.ranges.at(0);
  expect(start == Window{Bound{network.date(date).start, true}, Bound{network.date(date).end, true}},
         "a range");
  expect((&format_date)(network.date(date)) == "1793" && has((&format_moment)(0), "1970-01-01"),
         "dates as text");
  expect(has(to_json(network, result), "\"ranges\"") && !(&contradicts_its_dates)(network, control),
         "its JSON");
  const Network read = read_network(stored + "/harbour.json");
  expect(read.kind(read.variable("storm")) == TimeKind::instant && solve(read).verdict == Verdict::consistent,
         "a stored network");
}

void use_operations() {
  const Network chain = parse_network("a meets b\nb meets c\na before c");
  const CloseResult closed =
      (&algebraic_closure)(chain.without({ConstraintId{3}}), CloseOptions{GraphKind::complete}, control);
  expect((&tightened_pairs)(chain.without({ConstraintId{3}}), closed.network).constraint_count() == 1,
         "closure");
  expect((&minimal_network)(chain, control).witnessed.has_value(), "a minimal network");
  expect(
      (&count_scenarios)(chain, CountOptions{Engine::automatic, [](const Solution& /*solution*/) {}}, control)
              .count == 1,
      "a count");
  expect(reduce(chain, control).removed.size() == 1 && chain.place(ConstraintId{2}) == "line 2",
         "a reduction");
  const Theorem stated = (&theorem)(
      chain, TheoremOptions{std::pair<std::string, std::string>("a", "c"), Engine::automatic, 1}, control);
  expect(stated.relations == Names{"before"} && has(stated.text, "Theorem"), "a theorem");
  expect(has((&report_page)(chain, ReportOptions{20}, control).html, "<html"), "a page");
  const Network ring = parse_network("a before b\nb before a");
  const auto [given, steps] = (&reason_for)(ring, explain(ring).conflicts.at(0), control);
  const Repair repaired = repair(ring);
  expect(given.empty() && !steps.empty() && repaired.minimal && repaired.lower_bound == 1,
         "a reason and a repair");
}

void use_solve() {
  const Network network = (&generate_network)(
      GenerateOptions{"h", 20, 14, 1, std::nullopt, std::nullopt, false, notify}, 0, control);
  CertificateJoiner joiner;
  for (const Engine engine : {Engine::local, Engine::lookahead, Engine::sparse}) {
    const SolveResult result = solve(
        network,
        SolveOptions{
            engine, {}, {}, std::nullopt, true, true, nullptr, 1, {{"heuristic", "min"}}, true, nullptr});
    const auto [name, options, counts] = result.statistics.at(0);
    const std::string section = joiner.add(result.certificate);
    expect(name == "problem" && check(network, section + joiner.finish()).accepted,
           "a certificate of each new engine");
  }
  const std::string text = (&write_network)(network, WriteOptions{"csp", false, {}, notify, ""}, control);
  expect((&parse_networks)(text, {}, control).size() == 1 && !writable_formats().empty(), "writing");
}

void use_scores_and_formulas() {
  const Scores scores{Network(),
                      {ScoreLabel{"before", {}}, ScoreLabel{"later", {"after"}}},
                      {ScoredPair{"a", "b", {Score{0, 0.25, 0}, Score{1, 0.75, 0}}}}};
  const Decoding decoded = decode(scores, DecodeOptions{false}, control);
  expect(decoded.score == 0.75 &&
             (&decoded_network)(scores, decoded).constraint(ConstraintId{1}).relations == Names{"after"},
         "decoding");
  const Formula formula{
      {Formula::Clause{{1}, 0, 0, 1, false}, Formula::Clause{{-1}, 0, 0, 1, false}}, false, "", false};
  expect((&explain_formula)(formula, {}, control).conflicts.at(0).size() == 2 &&
             (&repair_formula)(formula, {}, control).cost == 1 && has((&to_dimacs)(formula), "p cnf 1 2"),
         "formulas");
}

void use_editor() {
  const ReadOptions options{std::nullopt,         "qcn",   std::nullopt, std::nullopt, true, notify,
                            std::nullopt,         "utf-8", {},           "",           true, false,
                            DateOrder::day_first, ""};
  const Network network = parse_network("a before b  # kept\nb before a\n", options);
  FileEditor editor(network);
  expect(editor.drop(network, {ConstraintId{2}}) && editor.bytes(false, notify) == "a before b  # kept\n",
         "writing back");
}

}  // namespace

// Its argument is the folder tests/stored/0.2.
int main(int argc, char** argv) {
  expect(argc == 2, "the folder is given");
  use_calculi();
  use_dates(argv[1]);
  use_operations();
  use_solve();
  use_scores_and_formulas();
  use_editor();
}
