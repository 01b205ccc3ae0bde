#pragma once

#include <array>
#include <string_view>

namespace qcn {

enum class Engine { automatic, refinement, learning };

constexpr std::array all_engines{Engine::automatic, Engine::refinement, Engine::learning};

constexpr std::string_view name_of(Engine engine) {
  constexpr std::array<std::string_view, all_engines.size()> names{"auto", "refinement", "learning"};
  return names.at(static_cast<std::size_t>(engine));
}

}  // namespace qcn
