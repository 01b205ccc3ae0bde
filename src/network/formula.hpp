#pragma once

#include <cstdint>
#include <vector>

namespace qcn {

// A DIMACS formula, for explain and repair.
struct Formula {
  struct Clause {
    std::vector<int> literals;
    std::uint32_t group = 0;  // 0 is hard. In a plain .cnf, each clause is the group of its own number
    std::uint32_t line = 0;
  };

  std::vector<Clause> clauses;
  bool has_groups = false;
};

}  // namespace qcn
