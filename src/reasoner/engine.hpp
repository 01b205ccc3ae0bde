#pragma once

#include <array>
#include <string_view>

#include "calculus/calculus.hpp"
#include "qcn/methods.hpp"
#include "support/error.hpp"

namespace qcn {

constexpr std::array all_engines{Engine::automatic, Engine::refinement, Engine::learning, Engine::sat};

constexpr std::array<std::string_view, all_engines.size()> engine_names{"auto", "refinement", "learning",
                                                                        "sat"};

constexpr std::string_view name_of(Engine engine) {
  return engine_names.at(static_cast<std::size_t>(engine));
}

inline void require_endpoints(const CalculusData& calculus) {
  if (calculus.has_endpoints()) return;
  throw Error("the engine learning is for intervals and points, not for " + printable(calculus.name()));
}

}  // namespace qcn
