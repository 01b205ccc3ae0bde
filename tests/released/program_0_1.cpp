// A program as a user of release 0.1 could have written it. It must build and pass with every later release,
// so never edit it to follow a change. It gives every struct's fields by position, and takes the address of
// every function that had no overload.
#include <cstdlib>
#include <iostream>
#include <qcn/qcn.hpp>

namespace {

using namespace qcn;

void expect(bool holds, const char* what) {
  if (holds) return;
  std::cerr << "no longer true: " << what << '\n';
  std::exit(1);
}

const Control control{60.0, [] { return false; }, [](const Progress& /*progress*/) {}};
const Encodings encodings{AtMostOne::sequential, AtMostK::adder};

Network ring() {
  const auto load = &load_calculus;
  Network network(load("allen", CalculusOptions{true, [](const std::string& /*notice*/) {}}));
  network.add(Constraint{"a", {"before"}, "b", 2, "g", false});
  network.add(Constraint{"b", {"before", "meets"}, "c", 1, "", true});
  network.add(Constraint{"c", {"before"}, "a", 3, "", false});
  return network;
}

void use_networks() {
  const Network network = ring();
  const auto [from, relations, to, weight, group, hard] = network.constraint(ConstraintId{1});
  expect(from == "a" && relations.size() == 1 && to == "b" && weight == 2 && group == "g" && !hard,
         "a constraint's fields");
  expect(network.name().empty() && network.variable_count() == 3 && network.constraint_count() == 3,
         "a network's sizes");
  expect(network.variable_name(network.variable("c")) == "c", "variables");
  expect(network.text(ConstraintId{1}) == "a before b" && network.line(ConstraintId{1}) == 0,
         "a constraint's source");
  const Calculus calculus = network.calculus();
  expect(
      calculus.name() == Calculus().name() && calculus.size() == 13 && calculus.relation_name(0) == "before",
      "Allen's algebra");
}

void use_readers(const std::string& stored) {
  const ReadOptions options{Calculus(), "qcn", Capitals::alspaugh, TimemlDuring::during, true, {}};
  const auto parse = &parse_network;
  expect(parse("a D b", options, control).constraint(ConstraintId{1}).relations.at(0) == "contains",
         "reading options");
  const auto read = &read_network;
  expect(read(stored + "/day.json", {}, {}).constraint_count() == 3, "reading a file");
  NetworkReader networks(stored + "/allen.csp", {}, control);
  CertificateReader certificate(stored + "/allen.proof");
  expect(certificate.check_next(networks.next().value(), false).verdict == Verdict::consistent,
         "the first section");
  expect(certificate.check_next(networks.next(control).value(), true, control).accepted, "the last section");
  try {
    parse_network("a befor b");
    expect(false, "bad input throws");
  } catch (const Error& error) {
    const Location where{error.location().file, error.location().line, error.location().column};
    expect(where.line == 1 && where.column == 3 && !error.message().empty(), "an error's place");
  }
}

void use_solve() {
  std::atomic<int> spare = 1;
  const SolveOptions options{Engine::refinement,
                             RefinementOptions{"max", GraphKind::complete, "base", 7},
                             encodings,
                             1000,
                             true,
                             true,
                             &spare};
  const Network network = parse_network("a {before, after} b");
  const auto solving = &solve;
  const SolveResult result = solving(network, options, control);
  expect(name_of(result.verdict) == "consistent" && !result.stopped_by && result.seconds >= 0, "the answer");
  expect(name_of(result.engine) == "refinement" && result.heuristic == "max" && result.nodes == 2,
         "the search");
  const auto [from, to, relation] = result.solution.value().scenario.at(0);
  const auto [start, end] = result.solution->timeline.at(to);
  expect(from == 0 && relation < 2 && start < end, "the solution");
  const auto checking = &check;
  expect(checking(network, result.certificate, control).accepted, "the certificate");
  const SolveResult limited = solve(network, {Engine::refinement, {}, {}, 1});
  expect(limited.verdict == Verdict::unknown && name_of(limited.stopped_by.value()) == "node limit",
         "a limit");
  const SolveResult made{{Verdict::closed, StopReason::cancelled, 1},
                         Solution{{{0, 1, 2}}, {{0, 1}}},
                         "text",
                         Engine::sat,
                         "min",
                         5};
  expect(made.nodes == 5 && made.certificate == "text", "a result by position");
}

void use_conflicts() {
  int seen = 0;
  const ExplainOptions options{ExplainOptions::Goal::all,
                               Engine::sat,
                               Extractor::rce,
                               SmallestMethod::branch_and_bound,
                               encodings,
                               5,
                               [&](const Conflict& /*conflict*/) { ++seen; },
                               true};
  const auto explaining = &explain;
  const Explanation found = explaining(ring(), options, control);
  expect(found.conflicts == std::vector<Conflict>{{ConstraintId{1}, ConstraintId{3}}} && seen == 1,
         "the conflicts");
  expect(found.proven && found.hard_conflict.empty() && found.solver_calls > 0 && !found.certificate.empty(),
         "the explanation");
  const auto repairing = &repair;
  const Repair mended = repairing(ring(), RepairOptions{Engine::learning, encodings}, control);
  expect(mended.removed == Conflict{ConstraintId{1}} && mended.cost == 2 && mended.proven, "the repair");
  const Repair made{{}, std::nullopt, 4, true, {ConstraintId{2}}};
  const Explanation told{{}, {}, {}, true, 3, 9, "text"};
  const Progress progress{1, 2, 3.0};
  expect(
      made.cost == 4 && made.proven && told.lower_bound == 3 && told.solver_calls == 9 && progress.best == 3,
      "results by position");
}

void use_reasoner() {
  Reasoner reasoner(ring());
  expect(reasoner.solve().verdict == Verdict::inconsistent && reasoner.explain().conflicts.size() == 1,
         "a reasoner's conflict");
  reasoner.retract(reasoner.repair().removed.value().at(0));
  const ConstraintId added = reasoner.add({"d", {"equals"}, "b", 1, "", false});
  expect(reasoner.ids().back() == added &&
             reasoner.constraint(added).from == reasoner.variable_name(reasoner.variable("d")),
         "ids");
  const auto asking = &query;
  const QueryResult result = asking(reasoner.network(), "d", "a", QueryOptions{Engine::automatic}, control);
  expect(result.relations == std::vector<std::string>{"before"} && result.undecided.empty(), "a query");
  expect(reasoner.query("d", "a").relations == result.relations && !version.empty(), "a reasoner's query");
}

}  // namespace

// Its argument is the folder tests/stored/1.
int main(int argc, char** argv) {
  expect(argc == 2, "the folder is given");
  use_networks();
  use_readers(argv[1]);
  use_solve();
  use_conflicts();
  use_reasoner();
}
