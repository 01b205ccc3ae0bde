#include "support/vector_target.hpp"

#include <atomic>

namespace qcn {
namespace {

std::atomic<VectorTarget>& chosen_target() {
  static std::atomic<VectorTarget> target = best_vector_target();
  return target;
}

}  // namespace

// The features are those that Highway enables for each target.
VectorTarget best_vector_target() {
#if defined(__x86_64__)
  __builtin_cpu_init();
  const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
                    __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("fma") &&
                    __builtin_cpu_supports("aes") && __builtin_cpu_supports("pclmul");
  const bool avx512 = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") &&
                      __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw");
  if (avx2) return avx512 ? VectorTarget::avx512 : VectorTarget::avx2;
  if (__builtin_cpu_supports("ssse3")) return VectorTarget::ssse3;
#endif
  return VectorTarget::baseline;
}

VectorTarget vector_target() { return chosen_target().load(std::memory_order_relaxed); }

void set_vector_target(VectorTarget target) { chosen_target() = target; }

}  // namespace qcn
