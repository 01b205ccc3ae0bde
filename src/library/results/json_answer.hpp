#pragma once

#include <string>

#include "base/text/json_writer.hpp"
#include "qcn/answer.hpp"

namespace qcn {

// What an answer is about.
struct JsonHeading {
  std::string file;
  std::string name;
  std::string calculus;  // for a formula, its format
};

// An open object with the fields that every answer's JSON has.
JsonWriter begin_json_answer(const JsonHeading& heading, const Answer& answer);

}  // namespace qcn
