// The fuzz targets without libFuzzer: their seeds, and seeded changes to them.
#include <gmock/gmock.h>

#include "base/text/text.hpp"
#include "base/utility/random.hpp"
#include "fuzz/targets.hpp"

namespace qcn::test {
namespace {

std::string with_bytes_changed(std::string text, Random& random) {
  for (int changes = 1 + random.below(3); changes > 0 && !text.empty(); --changes) {
    const std::string piece = random.chance(0.3) ? std::string(1, static_cast<char>(random.next()))
                                                 : text.substr(random.below(text.size()), random.below(8U));
    text.replace(random.below(text.size()), random.below(4U), piece);
  }
  return text;
}

TEST(Fuzz, EveryTargetHoldsOnItsSeedsAndTheirMutations) {
  Random random(1);
  for (const FuzzTarget& target : fuzz_targets()) {
    const std::vector<std::string> seeds = target.seeds();
    for (std::size_t round = 0; round < 300; ++round) {
      const std::string input =
          round < seeds.size() ? seeds[round] : with_bytes_changed(random.pick(seeds), random);
      ASSERT_NO_THROW(target.run(input)) << target.name << ": " << printable(input);
    }
  }
}

}  // namespace
}  // namespace qcn::test
