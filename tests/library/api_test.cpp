// The library as its users see it.
#include <gmock/gmock.h>

#include <bit>
#include <cmath>
#include <future>
#include <thread>

#include "helpers/calculi.hpp"
#include "helpers/networks.hpp"
#include "qcn/qcn.hpp"

namespace qcn::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Network beyond_any_engine() { return published(generated("h", 300, 14, 0)); }

// Progress comes ten times a second. Waiting that long in the 1st, 2nd, 4th ... poll brings a report at every
// stage of a call, however quick the machine is.
class Dawdler {
 public:
  void poll() {
    if (std::has_single_bit(++polls_)) std::this_thread::sleep_for(std::chrono::milliseconds(101));
  }

 private:
  unsigned polls_ = 0;
};

TEST(Api, BuildsSolvesAndCertifies) {
  Network network;
  EXPECT_EQ(network.add({"tea", {"meets"}, "walk"}), ConstraintId{1});
  EXPECT_EQ(network.add({"rain", {"d", "Met By"}, "walk", 2.5, "sky", true}), ConstraintId{2});
  EXPECT_EQ(network.constraint(ConstraintId{2}),
            (Constraint{"rain", {"met-by", "during"}, "walk", 2.5, "sky", true}));
  EXPECT_EQ(network.text(ConstraintId{1}), "tea meets walk");

  const SolveResult result = solve(network, {.want_solution = true, .want_certificate = true});
  ASSERT_EQ(result.verdict, Verdict::consistent);
  EXPECT_EQ(result.solution->timeline[network.variable("tea")].end,
            result.solution->timeline[network.variable("walk")].start);
  EXPECT_EQ(network.calculus().relation_name(result.solution->scenario[0].relation), "meets");
  EXPECT_THAT(query(network, "tea", "rain").relations, ElementsAre("before"));
  EXPECT_EQ(check(network, result.certificate).verdict, Verdict::consistent);

  Network changed = network;
  changed.add({"rain", {"before"}, "tea"});
  const CheckResult stale = check(changed, result.certificate);
  EXPECT_FALSE(stale.accepted);
  EXPECT_EQ(stale.verdict, Verdict::unknown);
  EXPECT_THAT(stale.reason, HasSubstr("constraint 3"));
  EXPECT_EQ(network.constraint_count(), 2);
}

TEST(Api, ExplainsAndRepairsByIdsWithGroupsWhole) {
  const Network network = parse_network(
      "# a ring\na before b [group=g]\nx meets y [group=g]\nb before c [hard]\nc before a [weight=3]\n");
  const Explanation explanation = explain(network, {.want_certificate = true});
  EXPECT_THAT(explanation.conflicts,
              ElementsAre(ElementsAre(ConstraintId{1}, ConstraintId{2}, ConstraintId{4})));
  EXPECT_EQ(check(network, explanation.certificate).verdict, Verdict::inconsistent);
  EXPECT_EQ(network.line(ConstraintId{4}), 5);
  EXPECT_EQ(network.text(ConstraintId{4}), "c before a [weight=3]");
  const Repair mended = repair(network);
  EXPECT_THAT(mended.removed.value(), ElementsAre(ConstraintId{1}, ConstraintId{2}));
  EXPECT_EQ(mended.cost, 2);
}

TEST(Api, RefusesBadRequestsAndChangesNothing) {
  Network network = parse_network("a before b");
  for (const auto& [constraint, message] :
       std::vector<std::pair<Constraint, std::string>>{{{"x", {"befor"}, "y"}, "did you mean 'before'"},
                                                       {{"x", {"D"}, "y"}, "conventions differ"},
                                                       {{"x", {"before"}, ""}, "not empty"},
                                                       {{"x", {"before"}, "\xFF"}, "UTF-8"},
                                                       {{"x", {"before"}, "y", -1}, "a weight"},
                                                       {{"x", {"before"}, "y", std::nan("")}, "a weight"}}) {
    EXPECT_THAT(error_of([&network, bad = constraint] { network.add(bad); }), HasSubstr(message));
  }
  EXPECT_EQ(std::pair(network.variable_count(), network.constraint_count()), std::pair(2UL, 1UL));
  EXPECT_THROW(std::ignore = network.constraint(ConstraintId{0}), Error);
  EXPECT_THROW(std::ignore = network.line(ConstraintId{2}), Error);
  EXPECT_THROW(std::ignore = network.variable_name(2), Error);
  EXPECT_THROW(std::ignore = network.calculus().relation_name(13), Error);
  EXPECT_THROW(query(network, "a", "z"), Error);
  EXPECT_THROW(query(parse_network("\"said (e1)\" before b"), "e1", "b"), Error);
  EXPECT_THROW(solve(network, {.refinement = {.heuristic = "best"}}), Error);
  EXPECT_THROW(solve(network, {.refinement = {.split = "horns"}}), Error);
  EXPECT_THAT(error_of([] { parse_network("a before b", {.format = "yaml"}); }),
              HasSubstr("no format 'yaml'"));
  EXPECT_THAT(error_of([] { parse_network("1\n.\n1\n.\n"); }), HasSubstr("more than one network"));
}

TEST(Api, AnErrorHasItsPlace) {
  try {
    parse_network("a before b\nb  befor c\n");
    FAIL();
  } catch (const Error& error) {
    EXPECT_EQ(std::tie(error.location().file, error.location().line, error.location().column),
              std::tuple("<text>", 2, 4));
    EXPECT_THAT(error.message(), testing::StartsWith("unknown relation"));
  }
}

TEST(Api, NamedVariablesJoinNumberedOnes) {
  Network network = parse_network("2 #three\n0 1 ( < )\n.\n");
  network.add({"1", {"before"}, "later"});
  EXPECT_EQ(network.variable("later"), 3);
  EXPECT_EQ(network.variable_name(3), "later");
  EXPECT_THAT(query(network, "0", "later").relations, ElementsAre("before"));
}

TEST(Api, ReadsAndChecksFilesOfManyNetworks) {
  const Scratch scratch;
  const std::string file = scratch.write("two.csp", "1 #a\n0 1 ( < )\n.\n1 #b\n0 0 ( < )\n.\n");
  ASSERT_EQ(run_qcn({"solve", file, "--proof", scratch.path("proof")}).exit_code, 0);
  NetworkReader reader(file);
  const Network first = reader.next().value();
  const Network second = reader.next().value();
  EXPECT_EQ(second.name(), "b");
  EXPECT_FALSE(reader.next());

  CertificateReader in_order(scratch.path("proof"));
  EXPECT_EQ(in_order.check_next(first, false).verdict, Verdict::consistent);
  EXPECT_EQ(in_order.check_next(second, true).verdict, Verdict::inconsistent);
  CertificateReader out_of_order(scratch.path("proof"));
  EXPECT_FALSE(out_of_order.check_next(second, false).accepted);
  EXPECT_FALSE(out_of_order.check_next(second, true).accepted);

  NetworkReader broken(scratch.write("bad.csp", "1\n0 7 ( < )\n1\n.\n"));
  EXPECT_THROW(broken.next(), Error);
  EXPECT_FALSE(broken.next());
}

TEST(Api, LoadsACalculusFromItsFiles) {
  const Scratch scratch;
  Network network(load_calculus(write_cyclic_calculus(scratch, 5)));
  network.add({"a", {"r1"}, "b"});
  network.add({"b", {"r2"}, "c"});
  const QueryResult result = query(network, "a", "c");
  EXPECT_EQ(result.verdict, Verdict::closed);
  EXPECT_THAT(result.relations, ElementsAre("r3"));
}

TEST(Api, EveryCallCanBeCancelled) {
  const Network network = beyond_any_engine();
  int polls = 0;
  const Control control{.cancelled = [&] { return ++polls % 20 == 0; }};
  for (const Answer& answer : std::vector<Answer>{
           solve(network, {}, control), query(network, "0", "1", {}, control), explain(network, {}, control),
           repair(network, {}, control), check(network, "", {.cancelled = [] { return true; }})}) {
    EXPECT_EQ(answer.stopped_by, StopReason::cancelled);
    EXPECT_EQ(answer.verdict, Verdict::unknown);
  }
  EXPECT_THROW(parse_network("a before b", {}, {.cancelled = [] { return true; }}), Stopped);
  EXPECT_EQ(solve(network, {}, {.time_limit = -1e300}).stopped_by, StopReason::time_limit);
  EXPECT_EQ(solve(network, {.node_limit = 3}).stopped_by, StopReason::node_limit);
}

TEST(Api, ProgressComesOnTheCallingThreadAndItsExceptionsPassThrough) {
  struct Enough {};
  const Network network = published(generated("h", 44, 13, 0));
  for (const Engine engine : {Engine::automatic, Engine::refinement, Engine::learning, Engine::sat}) {
    std::vector<std::uint64_t> steps;
    Dawdler dawdler;
    const auto on_own_thread = [&, caller = std::this_thread::get_id()] {
      dawdler.poll();
      EXPECT_EQ(std::this_thread::get_id(), caller);
      return false;
    };
    const auto note = [&](const Progress& progress) {
      steps.push_back(progress.steps);
      if (progress.steps > 0) throw Enough();
    };
    // With a spare thread the rival would answer while this one waits.
    EXPECT_THROW(solve(network, {.engine = engine}, {.cancelled = on_own_thread, .on_progress = note}),
                 Enough);
    EXPECT_EQ(steps.front(), 0);
  }
}

TEST(Api, ARaceKeepsCallbacksOnTheCallingThreadAndEndsWithTheirException) {
  struct Enough {};
  std::atomic<int> spare = 1;
  Dawdler dawdler;
  const auto once_racing = [&, caller = std::this_thread::get_id()] {
    EXPECT_EQ(std::this_thread::get_id(), caller);
    if (spare == 0) throw Enough();
    dawdler.poll();
    return false;
  };
  EXPECT_THROW(solve(beyond_any_engine(), {.spare_threads = &spare}, {.cancelled = once_racing}), Enough);
  EXPECT_EQ(spare, 1);
}

TEST(Api, AnErrorOfTheCallerOrTheSystemIsNoRejection) {
  const Network network = parse_network("a before b");
  const std::string certificate = solve(network, {.want_certificate = true}).certificate;
  for (int polls = 1; polls < 6; ++polls) {
    const auto fail = [left = polls]() mutable { return --left == 0 ? throw Error("mine") : false; };
    EXPECT_EQ(error_of([&] { check(network, certificate, {.cancelled = fail}); }), "mine");
  }
  EXPECT_THAT(error_of([&] { CertificateReader(source_path("docs")).check_next(network, true); }),
              HasSubstr("cannot read"));
  EXPECT_THAT(check(network, std::string("qcn-certificate 1\n\0", 19)).reason, HasSubstr("a zero byte"));
}

TEST(Api, AStoppedAnswerIsNeverProven) {
  const Network network = parse_network("a before b [hard]\nb before c [hard]\nc before a [hard]\nx meets y");
  for (int polls = 1; polls < 100; ++polls) {
    int left = polls;
    const Control control{.cancelled = [&] { return --left <= 0; }};
    const Explanation explanation = explain(network, {}, control);
    left = polls;
    const Repair mended = repair(network, {}, control);
    EXPECT_EQ(std::pair(explanation.proven, mended.proven),
              std::pair(!explanation.stopped_by, !mended.stopped_by));
    EXPECT_EQ(mended.hard_conflict.size(), mended.proven ? 3 : 0);
  }
}

TEST(Api, AHugeWeightHidesNoSmallOnes) {
  for (const auto& [light, heavy] : {std::pair{1.0, 40.0}, {0.1, 0.4}, {1e-30, 2e-30}, {0.0, 1e-9}}) {
    for (const bool light_first : {true, false}) {
      Network network = parse_network("x meets y [weight=1e15]\ny meets z [weight=3]");
      network.add({"a", {"before"}, "b", light_first ? light : heavy});
      network.add({"b", {"before"}, "a", light_first ? heavy : light});
      EXPECT_EQ(repair(network).cost, light);
    }
  }
}

TEST(Api, ProgressTellsTheBestSoFar) {
  const Network network = published(generated("h", 24, 15, 0));
  std::optional<double> best;
  Dawdler dawdler;
  const Explanation stopped = explain(network, {.goal = ExplainOptions::Goal::smallest},
                                      {.cancelled =
                                           [&] {
                                             dawdler.poll();
                                             return best.has_value();
                                           },
                                       .on_progress = [&](const Progress& now) { best = now.best; }});
  EXPECT_EQ(stopped.verdict, Verdict::inconsistent);
  EXPECT_FALSE(stopped.proven);
  EXPECT_LE(stopped.conflicts.at(0).size(), best.value());
}

// scripts/sanitize runs this under ThreadSanitizer too.
TEST(Api, ThreadsShareNetworksAndCalculi) {
  const std::vector<Network> networks{published(generated("h", 12, 10, 0)),
                                      published(generated("a", 10, 8, 0, "rcc8"))};
  const auto answers = [&] {
    std::vector<std::string> texts;
    for (const Network& network : networks) {
      const SolveResult solved = solve(network, {.engine = Engine::sat, .want_certificate = true});
      texts.push_back(solved.certificate +
                      testing::PrintToString(check(network, solved.certificate).accepted));
      texts.push_back(testing::PrintToString(explain(network).conflicts));
      texts.push_back(testing::PrintToString(repair(network).removed));
      texts.push_back(testing::PrintToString(query(network, "0", "1").relations));
      texts.push_back(parse_network("a NW b").calculus().name());
    }
    return texts;
  };
  std::vector<std::future<std::vector<std::string>>> threads;
  while (threads.size() < 4) threads.push_back(std::async(std::launch::async, answers));
  const std::vector<std::string> expected = answers();
  for (auto& thread : threads) EXPECT_EQ(thread.get(), expected);
}

}  // namespace
}  // namespace qcn::test
