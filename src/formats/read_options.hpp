#pragma once

#include <optional>
#include <string>

#include "calculus/calculus.hpp"
#include "support/error.hpp"
#include "support/stop.hpp"

namespace qcn {

// How to read the single capitals D M O S F P among Allen's relations.
enum class Capitals {
  upper,    // as the lower-case letters, as qualreas and SparQ do
  alspaugh  // as their converses
};

enum class TimemlDuring { equals, during };

struct ReadOptions {
  CalculusPtr calculus;  // if empty, the file's own or the one that its names fit
  std::string format;    // if empty, chosen by content and extension
  std::optional<Capitals> capitals;
  std::optional<TimemlDuring> timeml_during;  // equals, with a notice, if not given
  bool check_calculus_laws = true;
  Notify notify = ignore_notice;
  Stop stop;
};

}  // namespace qcn
