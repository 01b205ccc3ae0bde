#pragma once

#include <string>
#include <vector>

#include "qcn/answer.hpp"

namespace qcn {

// Nothing is solved, so the verdict is `unknown`.
struct Shown : Answer {
  std::vector<std::string> meanings;  // of each constraint, in plain words about starts and ends
  std::vector<std::string>
      named_once;  // the variables, dates aside, that only one statement names; often slips
};

// What a network says, for a person to compare with what was meant.
Shown show(const Network& network);

}  // namespace qcn
