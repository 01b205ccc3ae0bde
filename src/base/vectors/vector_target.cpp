#include "base/vectors/vector_target.hpp"

#if defined(__x86_64__)
#include <cpuid.h>
#endif

namespace qcn {
namespace {

// The features are those that Highway's HWY_TARGET_STR lets the compiler use for each target.
VectorTarget detect_target() {
#if defined(__x86_64__)
  __builtin_cpu_init();
  if (!__builtin_cpu_supports("ssse3")) return VectorTarget::baseline;
  unsigned unused = 0;
  unsigned features = 0;
  __cpuid(1, unused, unused, features, unused);  // Clang's built-in does not know F16C
  const bool avx2 = __builtin_cpu_supports("sse4.1") && __builtin_cpu_supports("sse4.2") &&
                    __builtin_cpu_supports("pclmul") && __builtin_cpu_supports("aes") &&
                    __builtin_cpu_supports("avx") && __builtin_cpu_supports("avx2") &&
                    __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2") &&
                    __builtin_cpu_supports("fma") && (features & bit_F16C) != 0;
  if (!avx2) return VectorTarget::ssse3;
  const bool avx512 = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") &&
                      __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw");
  return avx512 ? VectorTarget::avx512 : VectorTarget::avx2;
#else
  return VectorTarget::baseline;
#endif
}

}  // namespace

VectorTarget best_vector_target() {
  static const VectorTarget best = detect_target();
  return best;
}

}  // namespace qcn
