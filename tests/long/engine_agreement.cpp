// Holds the engines to each other, and to their certificates, on many random networks: qcn-agreement [COUNT
// [SEED]]
#include <fmt/format.h>

#include "files/exchange/csp.hpp"
#include "reference/agreement.hpp"

int main(int argc, char** argv) {
  const std::vector<std::string> words(argv + 1, argv + argc);
  const std::uint64_t count = words.empty() ? 100'000 : std::stoull(words[0]);
  const std::uint64_t seed = words.size() < 2 ? 1 : std::stoull(words[1]);
  std::uint64_t consistent = 0;
  std::uint64_t unanswered = 0;
  for (std::uint64_t index = 0; index < count; ++index) {
    const qcn::NetworkData network = qcn::test::agreement_network(seed, index);
    const qcn::test::Agreement agreement = qcn::test::compare_engines(network, index % 101 == 0);
    if (!agreement.dissenter.empty()) {
      fmt::print("# {} disagrees with Refinement\n{}", agreement.dissenter, qcn::to_csp(network));
      return 1;
    }
    consistent += agreement.consistent && agreement.all_answered ? 1 : 0;
    unanswered += agreement.all_answered ? 0 : 1;
  }
  fmt::print("the engines agree on {} networks, {} of them consistent\n", count - unanswered, consistent);
  fmt::print("on {} more, a sparse method ran out of budget and the others agree\n", unanswered);
}
