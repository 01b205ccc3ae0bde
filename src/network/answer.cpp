#include "network/answer.hpp"

#include <array>

namespace qcn {

std::string_view name_of(Verdict verdict) {
  constexpr std::array<std::string_view, 4> names{"consistent", "inconsistent", "closed", "unknown"};
  return names.at(static_cast<std::size_t>(verdict));
}

}  // namespace qcn
