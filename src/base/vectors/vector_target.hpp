#pragma once

// Chooses among the versions of a function that Highway compiles. Highway can choose too, but only through
// its shared library, which spends 5 ms on calibrating a timer whenever it is loaded.

#include <array>
#include <cstddef>
#include <string_view>

// Highway wants the same settings in every file. Its assertions are off, since they would need the shared
// library.
#define HWY_DISABLED_TARGETS (HWY_SSE4 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128)
#define HWY_IS_DEBUG_BUILD 0

namespace qcn {

// `baseline` is what the compiler's flags guarantee: plain code on x86-64, NEON on ARM.
enum class VectorTarget { baseline, ssse3, avx2, avx512 };

constexpr std::array<std::string_view, 4> vector_target_names{"baseline", "SSSE3", "AVX2", "AVX-512"};

// The highest target that this processor has. It also has every lower one.
VectorTarget best_vector_target();

// A version that was not compiled is null, and the next lower one is then taken.
template <class Function>
Function* choose_version(VectorTarget target,
                         const std::array<Function*, vector_target_names.size()>& versions) {
  auto index = static_cast<std::size_t>(target);
  while (versions[index] == nullptr) --index;
  return versions[index];
}

}  // namespace qcn

#define QCN_VECTOR_VERSION(function, target)                                                          \
  choose_version<decltype(HWY_STATIC_DISPATCH(function))>(                                            \
      target, {&HWY_STATIC_DISPATCH(function), HWY_CHOOSE_SSSE3(function), HWY_CHOOSE_AVX2(function), \
               HWY_CHOOSE_AVX3(function)})
