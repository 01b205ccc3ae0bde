// The library can do all that the command does.
#include <gmock/gmock.h>

#include "helpers/files.hpp"
#include "helpers/networks.hpp"
#include "qcn/qcn.hpp"

namespace qcn::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

nlohmann::json timeless(const std::string& text) {
  nlohmann::json object = nlohmann::json::parse(text);
  object.erase("seconds");
  return object;
}

TEST(Api, ClosesMinimisesAndCounts) {
  const Network network = parse_network("a meets b\nb meets c");
  const CloseResult closed = algebraic_closure(network);
  EXPECT_EQ(closed.verdict, Verdict::closed);
  EXPECT_EQ(write_network(closed.network), "calculus allen\na meets b\na before c\nb meets c\n");
  EXPECT_EQ(algebraic_closure(network, {GraphKind::chordal}).network.constraint_count(), 2);
  const CloseResult minimal = minimal_network(network);
  EXPECT_EQ(minimal.verdict, Verdict::consistent);
  EXPECT_EQ(write_network(minimal.witnessed.value()), write_network(closed.network));

  std::vector<std::size_t> sizes;
  const auto note = [&](const Solution& solution) { sizes.push_back(solution.scenario.size()); };
  EXPECT_EQ(count_scenarios(parse_network("a {<, m} b\nb < c"), {.on_scenario = note}).count, 2);
  EXPECT_THAT(sizes, ElementsAre(3, 3));
}

TEST(Api, GeneratesAndWritesAsTheCommandDoes) {
  const GenerateOptions options{.model = "ba", .variables = 8, .density = 2, .seed = 7};
  EXPECT_EQ(write_network(generate_network(options), {"csp"}) +
                write_network(generate_network(options, 1), {"csp", true}),
            run_qcn({"generate", "ba", "-n", "8", "-m", "2", "--seed", "7", "--count", "2"}).output);
  const Network network = generate_network(options);
  for (const auto& [format, holds_many] : writable_formats()) {
    EXPECT_EQ(write_network(network, {format}),
              run_qcn({"convert", "-", "--to", format}, write_network(network, {"csp"})).output);
    EXPECT_EQ(error_of([&network, name = format] {
                write_network(network, {name, true, {}, {}, "second"});
              }) == "no error",
              holds_many)
        << format;
  }
  EXPECT_THAT(error_of([&] { write_network(network, {"cvs"}); }), HasSubstr("no format to write 'cvs'"));
  EXPECT_THROW(generate_network({}), Error);
}

TEST(Api, ExplainsAndRepairsFormulas) {
  const Formula formula{{{{1}}, {{2, 1}}, {{-1}}, {{-1, -1}}}};
  EXPECT_THAT(explain_formula(formula).conflicts.at(0), ElementsAre(ConstraintId{1}, ConstraintId{3}));
  EXPECT_THAT(repair_formula(formula).removed.value(), ElementsAre(ConstraintId{1}));
  EXPECT_THROW(explain_formula({{{{0}}}}), Error);

  const Scratch scratch;
  const std::string path = scratch.write("f.cnf", to_dimacs(formula));
  const Formula read = NetworkReader(path).next_formula().value();
  EXPECT_EQ(timeless(to_json(read, repair_formula(read))),
            timeless(run_qcn({"repair", path, "--json"}).output));
  EXPECT_FALSE(NetworkReader(source_path("examples/alibi.qcn")).next_formula());
}

TEST(Api, GivesTheReasonTheRepairedNetworkAndThePage) {
  const Network network = parse_network("a before b\nx meets y [hard]\nb before c [hard]\nc before a");
  const ConflictReason reason = reason_for(network, explain(network).conflicts.at(0));
  EXPECT_THAT(reason.given, ElementsAre(ConstraintId{3}));
  EXPECT_EQ(reason.steps.back(), "so a would start before itself.");
  EXPECT_THAT(reason_for(network, {ConstraintId{1}}).steps, testing::IsEmpty());
  EXPECT_THROW(reason_for(network, {ConstraintId{5}}), Error);
  EXPECT_EQ(solve(network.without(repair(network).removed.value())).verdict, Verdict::consistent);
  EXPECT_THAT(report_page(network).html, HasSubstr("so a would start before itself."));
}

TEST(Api, GivesTheCommandsJson) {
  const std::string path = source_path("examples/alibi.qcn");
  const Network network = read_network(path);
  const auto printed = [&](const std::string& command) {
    return timeless(run_qcn({command, path, "--json"}).output);
  };
  EXPECT_EQ(timeless(to_json(network, solve(network))), printed("solve"));
  EXPECT_EQ(timeless(to_json(network, explain(network))), printed("explain"));
  EXPECT_EQ(timeless(to_json(network, repair(network))), printed("repair"));
  EXPECT_EQ(timeless(to_json(network, algebraic_closure(network))), printed("close"));
  EXPECT_EQ(printed("solve")["verdict"], "inconsistent");
}

TEST(Api, JoinsTheCertificatesOfAFile) {
  const Scratch scratch;
  const std::string file = scratch.write("two.qcn", "a < b\nnetwork second\na TPP b\nb TPP a");
  NetworkReader reader(file);
  CertificateJoiner joiner;
  std::string text;
  while (const auto network = reader.next())
    text += joiner.add(solve(*network, {.want_certificate = true}).certificate);
  EXPECT_THROW(joiner.add(""), Error);
  EXPECT_EQ(run_qcn({"check", file, "-"}, text + joiner.finish()).output,
            "two.qcn: consistent\nsecond: inconsistent\n");
}

TEST(Api, ShowsACalculussTables) {
  const Calculus points = load_calculus(builtin_calculi().at(1));
  EXPECT_EQ(points.domain(), Domain::points);
  EXPECT_EQ(points.relation(points.identity()).symbol, "=");
  EXPECT_EQ(points.compose(0, points.relation(0).converse).size(), 3);
  EXPECT_THROW(std::ignore = points.compose(0, 3), Error);
  EXPECT_EQ(check_calculus(source_path("tests/cases/no-identity/t.spec")).required.count, 1);
}

TEST(Api, ReadsTablesThatAreInMemory) {
  const std::vector<Network> networks = qcn::parse_networks("doc,e1,e2,label\nx,a,b,before\ny,a,b,after\n");
  ASSERT_EQ(networks.size(), 2);
  EXPECT_EQ(networks[1].name(), "y");
  EXPECT_EQ(parse_scores("from,to,before,after\na,b,0.25,0.75\n").at(0).pairs.at(0).scores.at(1).value, 0.75);
  EXPECT_THAT(column_roles({"Doc", "e1", "e2", "note", "label"}),
              ElementsAre("document", "from", "to", "-", "relation"));
  EXPECT_THAT(column_roles({"start", "Event", "doc"}), ElementsAre("-", "name", "document"));
  EXPECT_THROW(column_roles({"x", "y"}), Error);
}

TEST(Api, BuildsANetworkFromItsParts) {
  Network network(load_calculus(Calculus().source()));
  network.set_name("day");
  EXPECT_EQ(network.add_variable("alone"), 0);
  network.add_variable("first", TimeKind::date, {0, 60});
  network.add_variable("second", TimeKind::date, {60, 120});
  EXPECT_EQ(network.kind(network.add_variable("first")), TimeKind::date);
  EXPECT_THROW(network.add_variable("never", TimeKind::date, {60, 60}), Error);
  EXPECT_EQ(network.variable_count(), 3);
  EXPECT_EQ(network.name(), "day");
  EXPECT_THAT(query(network, "first", "second").relations, ElementsAre("meets"));
}

// tests/coq has coqc check such texts.
TEST(Api, StatesAVerdictOrAQueryInCoq) {
  const Network network = parse_network("a meets b\nb meets \"c *)\"");
  EXPECT_THAT(theorem(network).text, HasSubstr("Theorem consistent : exists place, solves net place."));
  const Theorem asked = theorem(network, {.query = std::pair("a", "c *)"), .number = 2});
  EXPECT_THAT(asked.relations, ElementsAre("before"));
  EXPECT_THAT(asked.text, testing::AllOf(HasSubstr("Module Network2."), HasSubstr("(* c * ) *)"),
                                         HasSubstr("satisfies place (a', [before], c')")));
  EXPECT_EQ(theorem(network, {}, {.time_limit = 0}).text, "");
  EXPECT_THAT(proved_checker_input({network}), testing::EndsWith("links 2\n0 1 meets\n1 2 meets\n"));
}

}  // namespace
}  // namespace qcn::test
