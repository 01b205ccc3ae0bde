#pragma once

#include <cstdint>
#include <vector>

namespace qcn {

// What a conflict or a repair is made of, and what a solver can be asked to assume: a constraint or a clause
// that is not hard, or a whole group of them. Members are numbered from 0.
using Member = std::uint32_t;
// A set of members, kept sorted.
using Members = std::vector<Member>;

}  // namespace qcn
