#include "base/vectors/largest_product.hpp"

#include <gtest/gtest.h>

#include "base/utility/random.hpp"

namespace qcn::test {
namespace {

TEST(LargestProduct, IsTheFirstLargestOnEveryVectorTarget) {
  Random random(3);
  for (std::size_t size = product_padding; size < 200; size += product_padding) {
    std::vector<float> a(size);
    std::vector<float> b(size);
    std::optional<std::size_t> expected;
    for (std::size_t at = 0; at < size; ++at) {
      a[at] = random.chance(0.1) ? static_cast<float>(random.below(4)) : 0;
      b[at] = static_cast<float>(random.below(4));
      if (a[at] * b[at] > (expected ? a[*expected] * b[*expected] : 0)) expected = at;
    }
    for (int target = 0; target <= static_cast<int>(best_vector_target()); ++target)
      EXPECT_EQ(largest_product(a, b, VectorTarget(target)), expected) << size << " on target " << target;
  }
}

}  // namespace
}  // namespace qcn::test
