#include "model/network/answer.hpp"

#include <array>

namespace qcn {

std::string_view name_of(Verdict verdict) {
  constexpr std::array<std::string_view, 4> names{"consistent", "inconsistent", "closed", "unknown"};
  return names.at(static_cast<std::size_t>(verdict));
}

void require_certifiable(const CalculusData& calculus) {
  if (calculus.broken_law().empty()) return;
  throw Error("nothing can be certified in a calculus that breaks a law: " + calculus.broken_law());
}

void throw_disagreement(const CalculusData& calculus, const std::string& what) {
  if (!calculus.broken_law().empty())
    throw Error(what + ", because the calculus breaks a law: " + calculus.broken_law());
  if (calculus.closure_decides() && !calculus.is_builtin())
    throw Error(what + ", so 'closure_decides yes' is not true of the calculus " +
                printable(calculus.name()));
  throw std::logic_error(what);
}

}  // namespace qcn
