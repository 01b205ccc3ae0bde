#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "base/vectors/vector_target.hpp"

namespace qcn {

// Arrays are padded with zeros to a multiple of this.
constexpr std::size_t product_padding = 8;

// The first i with the largest a[i]·b[i], if that is above zero.
std::optional<std::size_t> largest_product(std::span<const float> a, std::span<const float> b,
                                           VectorTarget target = best_vector_target());

}  // namespace qcn
