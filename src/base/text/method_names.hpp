#pragma once

#include <array>
#include <string_view>

namespace qcn {

// The names of the enumerations of qcn/methods.hpp, in the order of their values.
constexpr std::array<std::string_view, 3> at_most_one_names{"pairwise", "sequential", "bitwise"};
constexpr std::array<std::string_view, 4> at_most_k_names{"pairwise", "sequential", "adder",
                                                          "sorting-network"};
constexpr std::array<std::string_view, 4> extractor_names{"rce", "sce", "nce", "oce"};
constexpr std::array<std::string_view, 2> smallest_method_names{"hitting-set", "branch-and-bound"};

constexpr std::array<std::string_view, 3> edge_order_names{"conflicts", "decisions", "plain"};

}  // namespace qcn
