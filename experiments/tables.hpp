#pragma once

#include "experiments/samples.hpp"
#include "experiments/table.hpp"

namespace qcn {

// Tables 1 and 2: the plain heuristics between best and worst.
Table heuristics_table(const Plan& plan, const Family& family);

// Tables 4 and 5: random and oracle between best and worst.
Table selection_table(const Plan& plan, const Family& family);

// Table 3.
Table oracle_choices_table(const Plan& plan, const std::vector<Family>& families);

Table verdicts_table(const std::vector<Family>& families);

// Every strategy on every instance, for the user's own analysis.
Table instances_table(const std::vector<Family>& families);

}  // namespace qcn
