#pragma once

// The choice among the versions that Highway compiles of a function. Highway can choose too, but only through
// its shared library, which spends 5 ms on calibrating a timer whenever it is loaded.

#include <array>
#include <cstddef>
#include <string_view>

namespace qcn {

// `baseline` is what the compiler's flags guarantee: plain code on x86-64, NEON on ARM.
enum class VectorTarget { baseline, ssse3, avx2, avx512 };

constexpr std::array<std::string_view, 4> vector_target_names{"baseline", "SSSE3", "AVX2", "AVX-512"};

// The processor also has every lower one.
VectorTarget best_vector_target();

VectorTarget vector_target();
// For tests and benchmarks: at most best_vector_target().
void set_vector_target(VectorTarget target);

// A version that was not compiled is null.
template <class Function>
Function* choose_version(const std::array<Function*, vector_target_names.size()>& versions) {
  auto index = static_cast<std::size_t>(vector_target());
  while (versions[index] == nullptr) --index;
  return versions[index];
}

}  // namespace qcn

#define QCN_VECTOR_VERSION(function)                                                          \
  choose_version<decltype(HWY_STATIC_DISPATCH(function))>(                                    \
      {&HWY_STATIC_DISPATCH(function), HWY_CHOOSE_SSSE3(function), HWY_CHOOSE_AVX2(function), \
       HWY_CHOOSE_AVX3(function)})
