#pragma once

#include <stdexcept>
#include <string>

namespace qcn {

#ifdef QCN_ASSERTIONS
constexpr bool assertions_are_on = true;
#else
constexpr bool assertions_are_on = false;
#endif

[[noreturn]] inline void fail_assertion(const char* condition, const char* file, int line) {
  throw std::logic_error(std::string(file) + ":" + std::to_string(line) +
                         ": this does not hold: " + condition);
}

}  // namespace qcn

// States an invariant. It is always compiled, but evaluated only with QCN_ASSERTIONS, as in the sanitizer
// builds, so it may be dear. It throws, because the library never ends its caller's process.
#define QCN_ASSERT(...)                                \
  (!::qcn::assertions_are_on || (__VA_ARGS__) ? void() \
                                              : ::qcn::fail_assertion(#__VA_ARGS__, __FILE__, __LINE__))
