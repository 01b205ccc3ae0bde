#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace qcn {

// Statements of a problem that cannot hold together. Callers do not look inside: the problem tells them which
// of the user's constraints or members these stand for.
struct Core {
  std::vector<std::uint32_t> edges = {};  // sorted; each stands for its label
  bool is_whole_block = false;            // the engine could not tell which of a block's statements it needed

  // Turns a core of Problem::restricted_to(kept) into a core of the problem that it was taken from.
  [[nodiscard]] Core in_whole(std::span<const std::uint32_t> kept) const {
    Core translated{{}, is_whole_block};
    for (const std::uint32_t edge : edges) translated.edges.push_back(kept[edge]);
    return translated;
  }
};

}  // namespace qcn
