#include <gmock/gmock.h>

#include "base/system/memory_limit.hpp"
#include "files/exchange/csp.hpp"
#include "helpers/calculi.hpp"
#include "helpers/certificates.hpp"
#include "helpers/networks.hpp"
#include "model/calculus/builtin.hpp"
#include "model/calculus/open_calculus.hpp"
#include "operations/solve/solve.hpp"
#include "proof/certificate/writer.hpp"
#include "reference/agreement.hpp"
#include "reference/brute_force.hpp"
#include "solving/search/registry.hpp"

namespace qcn::test {
namespace {

using testing::HasSubstr;

std::string whole(const std::string& section) {
  return certificate::version_line(1) + section + std::string(certificate::last_line);
}

std::string checked_steps(const std::string& network, const std::string& verdict, const std::string& steps) {
  return checked(story(network),
                 whole("network " + verdict + "\n" + replaced(steps, "; ", "\n") + "\ndone\n"));
}

TEST(Certificates, OfEveryEngineAndCalculusProveTheBruteForceVerdict) {
  Random random(9);
  for (const std::string& calculus : builtin_calculi()) {
    for (unsigned round = 0; round < 60; ++round) {
      const NetworkData network = scrambled(random_network(calculus, 3 + round % 4, random), random);
      const std::string expected = brute_force_consistent(network) ? "consistent" : "inconsistent";
      for (const Engine engine : all_engines()) {
        if (!takes(engine, ProblemForm(network))) continue;
        ASSERT_EQ(checked(network, certificate_of(network, engine)), expected)
            << calculus << " " << round << " " << name_of(engine);
      }
    }
  }
}

TEST(Certificates, OfRealSearchesCheck) {
  std::vector<NetworkData> networks{generated("h", 40, 13, 1), generated("h", 18, 16, 0, "rcc8"),
                                    generated("a", 60, 2, 0, "rcc8"), generated("planted", 2000, 4, 0)};
  const NetworkData knot = story("d {s,m} a; d o b; d {s,m} c; a {d,di} b; b {d,di} c; a {f,fi} c");
  networks.push_back(networks.back());
  for (ConstraintIndex index = 0; index < knot.size(); ++index)
    networks.back().add({500 * knot.constraint(index).from, 500 * knot.constraint(index).to},
                        knot.relation(index));
  for (std::uint64_t index = 0; index < 100; ++index) networks.push_back(agreement_network(2, index));
  for (const NetworkData& network : networks)
    ASSERT_EQ(checked(network, certificate_of(network)), name_of(solve(network).verdict)) << network.name;
  const NetworkData hard = generated("h", 18, 14, 0);
  EXPECT_EQ(checked(hard, certificate_of(hard, Engine::sat)), "inconsistent");
}

TEST(Certificates, OfAnUnfamiliarCalculusSayClosedAndNeedEveryPair) {
  const Scratch scratch;
  const ReadOptions options{load_calculus(write_cyclic_calculus(scratch, 20))};
  const NetworkData open = story("a {r1, r2} b; b r3 c; d r0 d", options);
  EXPECT_EQ(checked(open, certificate_of(open)), "closed");
  EXPECT_THAT(checked(open, replaced(certificate_of(open), "closed", "consistent")),
              HasSubstr("no steps can prove"));
  EXPECT_THAT(checked(open, whole("network closed\nv 0\nv 1 r19 0\nv 2 r17 1\n")),
              HasSubstr("every earlier variable"));
  const NetworkData ring = story("a {r1, r2} b; b r3 c; a r6 c", options);
  EXPECT_EQ(checked(ring, certificate_of(ring)), "inconsistent");
}

TEST(Certificates, ReuseTheSlotsOfDeadClauses) {
  std::size_t clauses = 0;
  std::uint64_t slots = 0;
  for (const std::string& line : lines_of(certificate_of(generated("h", 30, 14, 0), Engine::learning))) {
    if (line.find_first_of("icr") != 0) continue;
    ++clauses;
    slots = std::max(slots, parse_unsigned(split_words(line)[1]).value());
  }
  EXPECT_LT(2 * slots, clauses);
}

// These texts are also the test that version 1 of the format stays readable.
TEST(Soundness, EachKindOfStepIsAcceptedOnlyWhenRight) {
  const std::string cycle = "a < b; b < c; c m a";
  const std::string atoms = "o 1 0 0 1; o 2 0 1 1; o 2 1 0 0; ";
  const std::string inputs = atoms + "i 1 0 1 1 0 -1; i 2 1 2 2 0 -2; i 3 2 0 3 0 3; ";
  EXPECT_EQ(checked_steps(cycle, "inconsistent", inputs + "c 4 1 2 -3; r 1 1 2 3 4 0"), "inconsistent");
  for (const auto& [steps, reason] : std::map<std::string, std::string>{
           {atoms + "i 1 0 1 1 0 1", "proof:6: step 'i': the constraints allow a relation"},
           {atoms + "i 1 0 1 2 0", "a constraint is on another pair"},
           {atoms + "i 1 0 1 1 0 -2", "an atom is on another pair"},
           {atoms + "i 1 0 1 4 0", "no such constraint"},
           {atoms + "i 2 0 1 1 0 -1", "the slot is neither"},
           {atoms + "c 1 1 2", "do not join up"},
           {atoms + "c 1 4", "no such atom"},
           {"o 0 0 1 0; o 1 0 0 0; c 1 -1 -2", "no strict arc"},
           {"o 0 1 1 0; o 1 0 0 0; c 1 1 2", "do not join up"},
           {"c 1", "no strict arc"},
           {atoms + "t 1 0 1 2 -1 -2", "use no composition table"},
           {inputs + "c 4 1 2 -3; r 1 1 2 4 0", "no contradiction"},
           {inputs + "c 4 1 2 -3; r 1 1 4 2 3 0", "not unit"},
           {inputs + "c 1 1 2 -3; r 1 1 2 3 1 0", "not unit"},
           {inputs + "r 1 5 0", "empty slot"},
           {inputs + "c 4 1 2 -3", "do not reach the empty clause"}}) {
    EXPECT_THAT(checked_steps(cycle, "inconsistent", steps), HasSubstr(reason)) << steps;
  }
  const std::string regions = "a PO b; b PP c; a DR c";
  const std::string bases = "b 0 PO 1; b 2 PPC 1; b 0 PO 2; b 0 PP 2; ";
  EXPECT_EQ(checked_steps(regions, "inconsistent",
                          bases + "t 1 0 1 2 -1 -2 3 4; i 2 0 1 1 0 1; i 3 1 2 2 0 2; i 4 0 2 3 0 -3; i 5 0 "
                                  "2 3 0 -4; r 1 2 3 4 5 1 0"),
            "inconsistent");
  EXPECT_THAT(checked_steps(regions, "inconsistent", bases + "t 1 0 1 2 -1 -2 3"),
              HasSubstr("lacks a relation"));
  EXPECT_THAT(checked_steps(regions, "inconsistent", bases + "t 1 0 1 2 -1 2 3 4"),
              HasSubstr("wrong pair or sign"));
  EXPECT_THAT(checked_steps(regions, "consistent", "v 0; v 1 PO 0; v 2 PPC 1 DC 0"),
              HasSubstr("breaks the composition table"));
  EXPECT_THAT(checked_steps("a PP b; b PP c; c PP d; d PP a", "consistent",
                            "v 0; v 1 PPC 0; v 2 PPC 1; v 3 PPC 2 PP 0"),
              HasSubstr("have no relation"));
  EXPECT_EQ(checked_steps("a PP b", "consistent", "v 0; v 1 PPC 0"), "consistent");
  EXPECT_EQ(checked_steps("a m b", "consistent", "p 0 0 1; p 1 1 2"), "consistent");
  EXPECT_THAT(checked_steps("a m b", "consistent", "p 0 0 1; p 1 2 3"), HasSubstr("do not satisfy line 1"));
  EXPECT_THAT(checked_steps("a = b", "consistent", "p 0 1 1; p 1 1 1"), HasSubstr("must start before"));
}

TEST(Soundness, EveryTruncationAndEveryLoosenedNetworkIsRejected) {
  for (const std::string text :
       {"d {s,m} a; d o b; d {s,m} c; a {d,di} b; b {d,di} c; a {f,fi} c", "a PO b; b PP c; a DR c"}) {
    const NetworkData network = story(text);
    for (const auto& [engine, reason] :
         {std::pair(Engine::sat, "step 'i'"), {Engine::lookahead, "empty label"}}) {
      const std::string proof = certificate_of(network, engine);
      for (std::size_t length = 0; length + 1 < proof.size(); ++length)
        ASSERT_THAT(checked(network, proof.substr(0, length)), testing::StartsWith("proof"));
      for (ConstraintIndex index = 0; index < network.size(); ++index) {
        NetworkData loosened = network;
        loosened.set_relation(index, network.calculus->universal());
        EXPECT_THAT(checked(loosened, proof), HasSubstr(reason));
      }
    }
  }
}

std::string mutated(const std::string& proof, Random& random) {
  std::vector<std::string> lines = lines_of(proof);
  std::string& line = lines[1 + random.below(lines.size() - 1)];
  const std::vector<std::string_view> views = split_words(line);
  std::vector<std::string> words(views.begin(), views.end());
  const std::vector<std::string> odd{"0",
                                     "1",
                                     "2",
                                     "3",
                                     "-1",
                                     "-2",
                                     "",
                                     "c",
                                     "r",
                                     "PO",
                                     "EQ",
                                     "consistent",
                                     "inconsistent",
                                     "99999999999999999999",
                                     "-9223372036854775808"};
  if (words.empty() || random.chance(0.3)) {
    line = random.chance(0.5) ? "" : std::string(random.pick(lines));
  } else {
    std::string& word = words[random.below(words.size())];
    word = random.chance(0.3) ? "-" + word : random.pick(odd);
    line = joined(words, " ");
  }
  return joined(lines, "\n");
}

TEST(Soundness, NoMutationProvesWhatBruteForceContradicts) {
  Random random(10);
  std::map<bool, int> accepted;
  for (int round = 0; round < 300; ++round) {
    const NetworkData network = random_network(random.pick(builtin_calculi()), 4, random);
    const std::string proof = certificate_of(network, round % 2 == 0 ? Engine::sat : Engine::automatic);
    for (int change = 0; change < 8 && network.size() > 0; ++change) {
      NetworkData changed = network;
      changed.set_relation(random.below(network.size()),
                           Relation(random.next()) & network.calculus->universal());
      const std::string wrong = brute_force_consistent(changed) ? "inconsistent" : "consistent";
      std::string text = proof;
      for (int mutation = 0; mutation < 5;
           ++mutation, text = mutated(random.chance(0.5) ? proof : text, random)) {
        const std::string outcome = checked(changed, text);
        ASSERT_NE(outcome, wrong) << to_csp(changed) << text;
        ++accepted[!outcome.starts_with("proof")];
      }
    }
  }
  EXPECT_GT(std::min(accepted[true], accepted[false]), 1000);
}

TEST(CheckCommand, AcceptsAFileOfManyAndRejectsWithTheStep) {
  const Scratch scratch;
  const std::string set =
      scratch.write("set.csp", run_qcn({"generate", "h", "-n", "16", "-d", "11", "--count", "10"}).output);
  const std::string proof = scratch.path("set.proof");
  const std::string verdicts = run_qcn({"solve", set}).output;
  for (const std::string command : {"solve", "explain"}) {
    run_qcn({command, set, "--proof", proof});
    const ProcessResult result = run_qcn({"check", set, proof});
    EXPECT_EQ(std::pair(result.output, result.exit_code), std::pair(verdicts, 0));
  }
  const ProcessResult rejected = run_qcn({"check", "-", proof}, "a before b");
  EXPECT_EQ(std::pair(rejected.output, rejected.exit_code), std::pair(std::string("<stdin>: rejected\n"), 1));
  EXPECT_THAT(rejected.errors, testing::ContainsRegex("set.proof:[0-9]+: step '"));
}

TEST(CheckCommand, AStoppedOrFailedRunLeavesNoFile) {
  const Scratch scratch;
  const std::string easy = "1 #easy\n0 1 ( m )\n.\n";
  EXPECT_EQ(run_qcn({"solve", "-", "--proof", scratch.path("p"), "--node-limit", "3"},
                    easy + to_csp(generated("h", 40, 13, 1)))
                .exit_code,
            3);
  EXPECT_EQ(run_qcn({"solve", "-", "--proof", scratch.path("p")}, easy + "1 #bad\n0 1 ( m\n").exit_code, 2);
  EXPECT_TRUE(std::filesystem::is_empty(scratch.path()));
}

class SharedCertificates : public SharedData {};

TEST_F(SharedCertificates, OfGqrExamplesAndBenchmarkSetsCheck) {
  const Scratch scratch;
  for (const std::string file :
       {"gqr/allen/csp/example-10x10", "gqr/rcc8/csp/example-10x10", "gqr/rcc8/csp/PC", "bench/ba80-m6",
        "bench/loose-1000", "bench/atomic-1000"}) {
    if (is_sanitized && file == "bench/ba80-m6") continue;  // smaller searches take the same paths
    const std::string verdicts =
        run_qcn({"solve", data_path(file + ".csp"), "--proof", scratch.path("proof")}).output;
    const ProcessResult result = run_qcn({"check", data_path(file + ".csp"), scratch.path("proof")});
    EXPECT_EQ(std::pair(result.output, result.exit_code), std::pair(verdicts, 0)) << file;
  }
}

}  // namespace
}  // namespace qcn::test
