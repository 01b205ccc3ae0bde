#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "qcn/explain.hpp"
#include "qcn/repair.hpp"

namespace qcn {

// A propositional formula, as DIMACS .cnf, .gcnf and .wcnf files hold it. NetworkReader reads one.
struct Formula {
  struct Clause {
    std::vector<int> literals;  // each is a variable's number from 1, negative if negated
    std::uint32_t group = 0;    // counts only if the formula has groups; 0 is hard
    std::uint32_t line = 0;     // 0 if it came from no file
    double weight = 1;          // `weight` and `hard` count only if the formula has weights
    bool hard = false;
  };
  std::vector<Clause> clauses;
  bool has_groups = false;
  std::string file = {};     // the path that the formula was read from
  bool has_weights = false;  // then it has no groups
};

std::string to_dimacs(const Formula& formula);

// These work as explain and repair do, and an id is a clause's number from 1. In a formula without weights,
// each clause or group weighs 1.
Explanation explain_formula(const Formula& formula, const ExplainOptions& options = {},
                            const Control& control = {});
Repair repair_formula(const Formula& formula, const RepairOptions& options = {}, const Control& control = {});

}  // namespace qcn
