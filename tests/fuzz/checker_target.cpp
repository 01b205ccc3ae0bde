// The checker, on a network and a certificate. It must never accept a wrong verdict.
#include "base/text/text.hpp"
#include "fuzz/targets.hpp"
#include "qcn/qcn.hpp"

namespace qcn::test {
namespace {

void check_soundly(const std::string& input) {
  const std::vector<std::string> files = files_of(input, 2);
  std::optional<Network> network;
  const ReadOptions options =
      files[0].starts_with("a lasts") ? ReadOptions{Calculus(), "qcn"} : ReadOptions{.format = "csp"};
  if (!is_read([&] { network = parse_network(files[0], options); })) return;
  const CheckResult result = check(*network, files[1]);
  require_property(printable(result.reason) == result.reason, "a rejection is printable");
  if (!result.accepted) return;
  const Verdict solved = solve(*network, {.node_limit = 10'000}).verdict;
  require_property(solved == result.verdict || solved == Verdict::unknown, "an accepted verdict is right");
}

std::vector<std::string> checker_seeds() {
  std::vector<std::string> seeds;
  for (const std::string network :
       {"2\n0 1 (m)\n1 2 (d o)\n.\n", "2\n0 1 (<)\n1 2 (m)\n2 0 (o s)\n.\n", "1\n0 1 (<)\n0 1 (m)\n.\n",
        "3\n3 0 (s m)\n3 1 (o)\n3 2 (s m)\n0 1 (d di)\n1 2 (d di)\n0 2 (f fi)\n.\n",
        "a lasts 2 to 3.5\nb lasts 4\na {during, before} b\n",
        "a lasts 5\nb lasts 4\na {during, starts, equals} b\n", "2\n0 1 (TPP)\n1 2 (EC)\n0 2 (DC EC)\n.\n",
        "2\n0 1 (NTPP)\n1 2 (TPP NTPP)\n0 2 (DC)\n.\n"}) {
    seeds.push_back(network + between_files +
                    solve(parse_network(network), {.want_certificate = true}).certificate);
  }
  seeds.push_back(std::string("2\n0 1 (TPP)\n1 2 (EC)\n.\n") + between_files +
                  "qcn-certificate 2\nnetwork consistent by elimination\ns 0 TPP 1\ns 1 EC 2\ne 1\ne 0\ne "
                  "2\ndone\nend\n");
  return seeds;
}

}  // namespace

FuzzTarget checker_target() { return {"checker", check_soundly, checker_seeds}; }

}  // namespace qcn::test
