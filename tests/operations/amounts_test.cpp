// tests/python/test_amounts_against_z3.py compares all the operations with z3. These tests need no Python,
// and so also run under the sanitizers.

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <string>
#include <vector>

#include "base/text/text.hpp"
#include "base/utility/random.hpp"
#include "qcn/qcn.hpp"
#include "tests/helpers/files.hpp"
#include "tests/helpers/reading.hpp"

namespace qcn::test {
namespace {

// Tasks for one machine, each with a wait before it and another after it.
struct OneMachine {
  std::vector<std::array<int, 3>> tasks;

  [[nodiscard]] std::string text() const {
    std::string lines;
    for (std::size_t at = 0; at < tasks.size(); ++at) {
      lines += fmt::format(
          "t{0} lasts {2}\nt{0} starts at least {1} after day starts\nday ends at least {3} after t{0} "
          "ends\n",
          at, tasks[at][0], tasks[at][1], tasks[at][2]);
      for (std::size_t other = 0; other < at; ++other) lines += fmt::format("t{} apart t{}\n", other, at);
    }
    return lines;
  }

  [[nodiscard]] int least_length_of_all_orders() const {
    std::vector<std::array<int, 3>> order = tasks;
    std::ranges::sort(order);
    int least = 1 << 30;
    do {
      int now = 0;
      int end = 0;
      for (const auto [head, length, tail] : order)
        end = std::max(end, (now = std::max(now, head) + length) + tail);
      least = std::min(least, end);
    } while (std::ranges::next_permutation(order).found);
    return least;
  }
};

TEST(Gaps, TheShortestTimelineIsThatOfTheBestOrder) {
  Random random(1);
  for (std::size_t round = 0; round < 30; ++round) {
    OneMachine machine;
    while (machine.tasks.size() < 2 + round % 5)
      machine.tasks.push_back({random.below(30), 1 + random.below(20), random.below(30)});
    const int least = machine.least_length_of_all_orders();
    const Shortest found = solve(parse_network(machine.text()), {.want_shortest = true}).shortest.value();
    EXPECT_TRUE(found.proven);
    EXPECT_EQ(found.length.count, Decimal{least}) << machine.text();

    const Network tight = parse_network(machine.text() + fmt::format("day lasts less than {}\n", least));
    const CheckResult checked = check(tight, solve(tight, {.want_certificate = true}).certificate);
    EXPECT_EQ(checked.verdict, Verdict::inconsistent) << checked.reason;
  }
}

TEST(Gaps, EachVerdictIsCertifiedAndEachConflictMinimal) {
  std::array<int, 2> verdicts{};
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    Random random(seed);
    Network network = generate_network({.model = "h", .variables = 8, .density = 6, .seed = seed}, 0);
    for (Variable variable = 0; variable < 8; ++variable)
      network.add_gap(
          lasts(network.variable_name(variable), read_amounts(std::to_string(1 + random.below(4)))));
    const SolveResult solved = solve(network, {.want_certificate = true});
    EXPECT_EQ(check(network, solved.certificate).verdict, solved.verdict);
    ++verdicts[solved.verdict == Verdict::consistent ? 0 : 1];
    if (solved.verdict == Verdict::consistent) continue;
    const std::vector<ConstraintId> removed = repair(network).removed.value();
    EXPECT_EQ(solve(network.without(removed)).verdict, Verdict::consistent);
    const Conflict conflict = explain(network).conflicts.at(0);
    std::vector<ConstraintId> others;
    for (std::uint64_t id = 1; id <= network.constraint_count(); ++id) {
      if (std::ranges::count(conflict, ConstraintId{id}) == 0) others.push_back(ConstraintId{id});
    }
    const Network alone = network.without(others);
    EXPECT_EQ(solve(alone).verdict, Verdict::inconsistent);
    for (std::uint64_t id = 1; id <= conflict.size(); ++id)
      EXPECT_EQ(solve(alone.without({ConstraintId{id}})).verdict, Verdict::consistent);
  }
  EXPECT_THAT(verdicts, testing::Each(testing::Gt(0)));
}

TEST(Gaps, LabelsThatRefuteThemselvesAreCertifiedToo) {
  Network network = generate_network({.model = "h", .variables = 40, .density = 13, .seed = 1}, 0);
  ASSERT_EQ(solve(network).verdict, Verdict::inconsistent);
  network.add_gap(lasts("0", read_amounts("1")));
  const std::string certificate = solve(network, {.want_certificate = true}).certificate;
  EXPECT_THAT(certificate.substr(0, 200), testing::Not(testing::HasSubstr("differences")));
  EXPECT_EQ(check(network, certificate).verdict, Verdict::inconsistent);
}

TEST(Gaps, AReasonAddsUpItsAmounts) {
  const std::string text =
      "mix lasts 25 min\nbake lasts 30 min\nmix meets bake\nbake ends at most 40 min after mix starts\n";
  EXPECT_THAT(run_qcn({"explain", "-"}, text).output,
              testing::HasSubstr("that makes at least 55 minutes, but line 4 allows 40"));
}

TEST(Gaps, TheCalendarMakesNoFalseConflict) {
  const auto verdict = [](const std::string& text) { return solve(parse_network(text)).verdict; };
  EXPECT_EQ(verdict("a equals @2023-02\na lasts 1 month\nb equals @2023-03\nb lasts 1 month"),
            Verdict::consistent);
  EXPECT_EQ(verdict("a starts in @2023-01-31\na ends in @2023-02-28\na lasts 1 month"), Verdict::consistent);
  EXPECT_EQ(verdict("a equals @2023-02\na lasts 1 month\na lasts 28 days"), Verdict::consistent);
  EXPECT_EQ(verdict("a lasts 1 month\na lasts 27 days"), Verdict::inconsistent);
  EXPECT_EQ(verdict("a lasts 12 months\nb lasts 1 year\na during b"), Verdict::inconsistent);
}

TEST(Gaps, BesideDatesAPartOfAMonthIsDays) {
  const auto verdict = [](const std::string& text) { return solve(parse_network(text)).verdict; };
  EXPECT_EQ(verdict("a equals @2023-02-01/2023-02-14\na lasts half a month"), Verdict::consistent);
  EXPECT_EQ(verdict("a during @2023-02-28\na lasts at least 0.1 months"), Verdict::inconsistent);
  EXPECT_EQ(verdict("a lasts half a month\nb lasts half a month\na during b"), Verdict::inconsistent);
}

TEST(Gaps, ExactMonthsTellOfAMidnightThatSomeMonthsLack) {
  EXPECT_THAT(notices_of("a.qcn", "a equals @2020-02-29/2021-02-28\na lasts 1 year"),
              testing::HasSubstr("a midnight that shorter months lack"));
  EXPECT_EQ(notices_of("a.qcn", "a starts in @2020-02-29\nb equals @2020-02\na lasts 1 year"), "");
  EXPECT_EQ(notices_of("a.qcn", "b starts 1 year after the end of @2020-12-31"), "");
}

// A length in years that bears on nothing must not change what the dates say.
TEST(Gaps, ExactMonthsAddNoDaysToTheCalendar) {
  Random random(1);
  const auto day = [&](int month) {
    return fmt::format("@{}-{:02}-{:02}", 2023 + month / 12, 1 + month % 12,
                       random.below(2) == 0 ? 1 + random.below(3) : 26 + random.below(3));
  };
  for (int round = 0; round < 200; ++round) {
    const int month = random.below(20);
    const std::string dated =
        fmt::format("a starts in {}\na ends in {}\n", day(month), day(month + 1 + random.below(3)));
    const auto length_in = [](const std::string& text) {
      return when(parse_network(text), {.want_measures = true}).measures.at(0).length;
    };
    const AmountRange real = length_in(dated);
    const AmountRange among_months = length_in(dated + "z lasts 1 year\n");
    if (among_months.most.value().amount.months == Decimal()) {
      EXPECT_EQ(among_months, real) << dated;
    }
  }
  const std::string summer = "a starts in @2021-07-10\na ends in @2021-08-20\nb lasts 1 month";
  EXPECT_EQ(format_amount(solve(parse_network(summer), {.want_shortest = true}).shortest->lower_bound.amount),
            "1 month 9 days");
  const std::string fortnight = "a equals @2023-02-20/2023-03-05\na lasts at ";
  const Shortest shortest =
      solve(parse_network(fortnight + "most 1 year"), {.want_shortest = true}).shortest.value();
  EXPECT_EQ(shortest.length, read_amounts("14 days").least->amount);
  EXPECT_EQ(shortest.lower_bound.amount, shortest.length);
  EXPECT_THAT(run_qcn({"explain", "-"}, fortnight + "least 1 year").output,
              testing::HasSubstr("the calendar allows 14 days"));
}

TEST(Gaps, WhatIsWrittenBackHoldsWithoutItsLastTimeOfDay) {
  const std::string months =
      "a lasts 1 month [hard]\nb lasts more than 1 month [hard]\na equals b\na before @2400 [hard]\n";
  for (const auto& [command, last] :
       {std::pair("reduce", "a before @2500-01-01T14:00\n"), {"repair", "a after @2500-01-01T14:00\n"}})
    EXPECT_EQ(solve(parse_network(run_qcn({command, "-", "-o", "-"}, months + last).output)).verdict,
              Verdict::consistent)
        << command;
}

TEST(Gaps, ARepairHoldsEvenIfItMakesMonthsExact) {
  const std::string months =
      "a lasts 1 month [hard]\nb lasts 1 month [hard]\nc lasts 1 day\nc equals a [hard]\n";
  const Network network = parse_network(months + "a starts b\n");
  EXPECT_EQ(solve(network.without(repair(network).removed.value())).verdict, Verdict::consistent);
  EXPECT_FALSE(repair(parse_network(months + "a starts b [hard]\n")).removed);
}

TEST(Gaps, JsonHasExactTimesAndBounds) {
  const std::string text = "a lasts 2.5\nb starts 10 to 60 after a starts\nb lasts more than 1\n";
  const auto answer = [&](std::vector<std::string> words) {
    words.insert(words.end(), {"-", "--json"});
    return json_lines(run_qcn(words, text).output).at(0);
  };
  EXPECT_EQ(answer({"solve", "--solution"})["times"]["a"].dump(), "[0,2.5]");
  EXPECT_EQ(answer({"solve", "--shortest"})["lower_bound"], 11);
  EXPECT_EQ(answer({"when", "--from", "a"})["ranges"]["b"].dump(),
            R"({"end":[11,null],"length":[1,null],"start":[10,60],)"
            R"("strict":{"end":[true,null],"length":[true,null],"start":[false,false]}})");
}

TEST(Gaps, NoOperationIgnoresThem) {
  for (std::vector<std::string> words :
       std::vector<std::vector<std::string>>{{"close"},
                                             {"close", "--minimal"},
                                             {"solve", "--count"},
                                             {"solve", "--engine", "sat"},
                                             {"explain", "--engine", "refinement"},
                                             {"convert", "--to", "csp"}}) {
    words.emplace_back("-");
    const ProcessResult result = run_qcn(words, "a before b\na lasts 3\n");
    EXPECT_EQ(result.exit_code, 2) << joined(words, " ");
    EXPECT_THAT(result.errors, testing::HasSubstr("lengths or gaps"));
  }
  const Network network =
      parse_network("a lasts 3\nb lasts 5\na {starts, equals, started-by} b\nb lasts 4 to 6\n");
  EXPECT_THAT(query(network, "a", "b").relations, testing::ElementsAre("starts"));
  EXPECT_THAT(reduce(network).removed, testing::ElementsAre(ConstraintId{4}));
}

TEST(Gaps, AReasonerTakesAndRetractsThem) {
  Reasoner day(parse_network("call during lunch\n"));
  EXPECT_EQ(day.solve().verdict, Verdict::consistent);
  day.add_gap(lasts("lunch", read_amounts("30 min")));
  const ConstraintId call = day.add_gap(lasts("call", read_amounts("at least half an hour")));
  EXPECT_EQ(day.solve().verdict, Verdict::inconsistent);
  EXPECT_THROW(day.add_gap(lasts("call", read_amounts("5"))), Error);
  day.retract(call);
  EXPECT_EQ(day.solve().verdict, Verdict::consistent);
}

}  // namespace
}  // namespace qcn::test
