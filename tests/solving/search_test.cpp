// Engines that take turns, and one search on many threads and processes.
#include <gmock/gmock.h>
#include <unistd.h>

#include <deque>
#include <mutex>
#include <thread>

#include "files/exchange/csp.hpp"
#include "helpers/certificates.hpp"
#include "helpers/files.hpp"
#include "helpers/networks.hpp"
#include "operations/solve/solve.hpp"
#include "proof/certificate/writer.hpp"
#include "solving/search/race.hpp"

namespace qcn::test {
namespace {

using testing::HasSubstr;

// Inconsistent, and hard enough for others to be asked for help.
NetworkData hard_network() { return generated("h", 46, 13, 4); }

TEST(Schedule, SharesByWeightUntilOneEnginePromisesAnEnd) {
  std::vector<Contender> contenders{
      {Engine::lookahead, {1, 0}}, {Engine::local, {4, 0}}, {Engine::sat, {1, 1e6}}};
  const auto take_turns = [&] {
    for (int turn = 0; turn < 1000; ++turn) contenders[whose_turn(contenders).value()].work += 1;
  };
  take_turns();
  EXPECT_THAT((std::array{contenders[0].work, contenders[1].work, contenders[2].work}),
              testing::ElementsAre(200, 800, 0));
  contenders[0].progress = 0.5;
  take_turns();
  EXPECT_EQ(contenders[0].work, 1200);
  contenders[0].progress = 1e-4;
  take_turns();
  EXPECT_EQ(contenders[1].work, 1800);
  contenders[0].is_free = contenders[1].is_free = false;
  EXPECT_EQ(whose_turn(contenders), std::nullopt);
}

TEST(Portfolio, FindsTheEngineThatSuitsAndIsDeterministicAlone) {
  EXPECT_EQ(solve(hard_network()).engine, Engine::lookahead);
  const NetworkData wide = generated("h", 600, 9, 0);
  const SolveResult result = solve(wide, {.want_solution = true});
  EXPECT_EQ(result.engine, Engine::local);
  EXPECT_EQ(result.solution.value().timeline, solve(wide, {.want_solution = true}).solution.value().timeline);
  EXPECT_THAT(error_of([] { solve(story("a TPP b"), {.engine = Engine::learning}); }),
              HasSubstr("not for rcc8"));
}

TEST(Portfolio, AProofChangesNeitherTheEngineNorItsSearch) {
  for (const NetworkData& network :
       {hard_network(), generated("h", 24, 16, 0, "rcc8"), generated("a", 60, 9, 0)}) {
    const SolveResult plain = solve(network);
    const SolveResult proven = solve(network, {.want_certificate = true});
    EXPECT_EQ(std::pair(plain.engine, plain.nodes), std::pair(proven.engine, proven.nodes));
    EXPECT_EQ(checked(network, proven.certificate), name_of(plain.verdict));
  }
}

// Several runners take short turns on one thread, so the cuts fall everywhere and the test is repeatable.
TEST(Division, PartsCoverTheSearchAndTheirProofsFitTogether) {
  std::map<Outcome, std::size_t> parts;
  for (std::uint64_t index = 0; index < 24; ++index) {
    const NetworkData network = generated("h", 32, 12, index);
    const Problem problem(network);
    const SolveOptions options;
    Race race({.problem = &problem, .options = {nullptr, &options}, .wants_proof = true},
              {{Engine::lookahead, {1, 0}}});
    race.keep_subproblems_waiting(1 + index % 4);
    Effort effort;
    for (std::deque<Race::Runner*> running; !race.finish(); running.pop_front()) {
      for (std::optional<Race::Turn> turn; running.size() < 3 && (turn = race.begin_turn());)
        running.push_back(turn->runner);
      race.end_turn(*running.front(), running.front()->attempt->run({10 + 7 * index}, {}, effort));
    }
    const Outcome outcome = race.finish()->outcome;
    ASSERT_EQ(outcome == Outcome::satisfiable,
              solve(network, {.engine = Engine::refinement}).verdict == Verdict::consistent);
    parts[outcome] += race.division().size() - 1;
    if (race.finish()->attempt != nullptr) continue;
    std::vector<ConstraintIndex> all(network.size());
    std::iota(all.begin(), all.end(), 0);
    std::string proof = certificate::write_refutation(network, all, problem.variables(),
                                                      race.division().take_refutation(), {});
    certificate::enclose(proof, network);
    ASSERT_EQ(checked(network, proof), "inconsistent") << index;
    EXPECT_NEAR(race.division().progress(), 1, 1e-6);
  }
  EXPECT_GT(std::min(parts[Outcome::satisfiable], parts[Outcome::unsatisfiable]), 30);
}

TEST(Portfolio, ThreadsShareASearchAndAreGivenBack) {
  std::atomic<int> spare = 3;
  int fewest = spare;
  const Stop watch({.cancelled = [&] { return (fewest = std::min<int>(fewest, spare)) < 0; }});
  const SolveResult result =
      solve(hard_network(), {.want_certificate = true, .spare_threads = &spare}, watch);
  EXPECT_EQ(checked(hard_network(), result.certificate), "inconsistent");
  EXPECT_EQ(std::pair(fewest, spare.load()), std::pair(0, 3));
  for (std::uint64_t index = 0; index < 4; ++index) {
    const NetworkData network = generated("h", 44, 12, index);
    EXPECT_EQ(checked(network, solve(network, {.want_certificate = true, .threads = 3}).certificate),
              name_of(solve(network).verdict));
  }
}

// One end of a channel between two threads.
class Mailbox final : public Channel {
 public:
  Mailbox* other = nullptr;
  std::atomic<int> received = 0;
  std::atomic<bool> is_cut = false;
  std::atomic<int> lost = 0;

  [[nodiscard]] unsigned peer_count() const override { return 1; }
  void send(Message message) override {
    const std::scoped_lock lock(other->mutex_);
    lost += is_cut ? 1 : 0;
    if (!is_cut) other->messages_.push_back(std::move(message));
  }
  std::optional<Message> receive() override {
    const std::scoped_lock lock(mutex_);
    if (messages_.empty()) return std::nullopt;
    const Message first = messages_.front();
    messages_.pop_front();
    ++received;
    return first;
  }

 private:
  std::mutex mutex_;
  std::deque<Message> messages_;
};

class Cluster : public testing::Test {
 protected:
  Cluster() {
    solving.other = &serving;
    serving.other = &solving;
    server_ = std::jthread([this](const std::stop_token& token) {
      serve(serving, {.cancelled = [&] { return token.stop_requested(); }});
    });
  }

  Mailbox solving;
  Mailbox serving;

 private:
  std::jthread server_;
};

TEST_F(Cluster, GivesOneVerdictAndOneCertificateForEachNetwork) {
  for (const NetworkData& network : {hard_network(), generated("h", 44, 12, 0), generated("h", 44, 12, 1),
                                     generated("h", 60, 11, 1), generated("h", 50, 20, 0, "rcc8")}) {
    const SolveResult result =
        solve(network, {.engine = Engine::lookahead, .want_certificate = true, .channel = &solving});
    EXPECT_EQ(checked(network, result.certificate), name_of(solve(network).verdict));
  }
  EXPECT_GT(solving.received, 0);
}

TEST_F(Cluster, ALostSubproblemNeverGivesAVerdict) {
  serving.is_cut = true;
  std::uint64_t polls = 0;
  // The search goes on until a report on a subproblem has been lost, and long after.
  const Stop patience({.time_limit = 120, .cancelled = [&] { return serving.lost > 0 && ++polls > 5000; }});
  EXPECT_EQ(solve(hard_network(), {.engine = Engine::lookahead, .channel = &solving}, patience).verdict,
            Verdict::unknown);
  EXPECT_GT(serving.lost, 0);
}

TEST_F(Cluster, AGarbledMessageIsAnError) {
  serving.send({0, "short"});
  EXPECT_THAT(error_of([&] { solve(hard_network(), {.channel = &solving}); }), HasSubstr("cut short"));
}

}  // namespace
}  // namespace qcn::test
