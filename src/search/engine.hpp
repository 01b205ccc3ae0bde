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

// Throws an Error unless the engine learning can take the calculus.
void require_endpoints(const CalculusData& calculus);

}  // namespace qcn
