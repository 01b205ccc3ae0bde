// Highway compiles this file once for each instruction set.
#include "base/vectors/largest_product.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "base/vectors/largest_product.cpp"
#include <hwy/foreach_target.h>  // before highway.h
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace qcn::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

std::size_t find_largest_product(const float* a, const float* b, std::size_t size) {
  // At most eight lanes are used, since wider floating-point vectors lower the clock of some processors.
  const hn::CappedTag<float, 8> d;
  // Non-negative floats order as their bits do, and integer maxima are quicker.
  const hn::RebindToSigned<decltype(d)> bits;
  auto largest = hn::Zero(bits);
  for (std::size_t at = 0; at < size; at += hn::Lanes(d)) {
    largest = hn::Max(largest, hn::BitCast(bits, hn::Mul(hn::LoadU(d, a + at), hn::LoadU(d, b + at))));
  }
  largest = hn::MaxOfLanes(bits, largest);
  if (hn::GetLane(largest) == 0) return size;
  for (std::size_t at = 0;; at += hn::Lanes(d)) {
    const auto product = hn::BitCast(bits, hn::Mul(hn::LoadU(d, a + at), hn::LoadU(d, b + at)));
    const std::intptr_t lane = hn::FindFirstTrue(bits, hn::Eq(product, largest));
    if (lane >= 0) return at + static_cast<std::size_t>(lane);
  }
}

}  // namespace
}  // namespace qcn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace qcn {

std::optional<std::size_t> largest_product(std::span<const float> a, std::span<const float> b,
                                           VectorTarget target) {
  const std::size_t index = QCN_VECTOR_VERSION(find_largest_product, target)(a.data(), b.data(), a.size());
  return index < a.size() ? std::optional(index) : std::nullopt;
}

}  // namespace qcn
#endif
