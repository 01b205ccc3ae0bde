#pragma once

#include "base/errors/stopwatch.hpp"
#include "qcn/answer.hpp"

namespace qcn {

// Times `work`, which fills in the answer as it goes, so that what it has found stands if it is stopped.
template <class Work>
void answering(Answer& answer, Work work) {
  const Stopwatch stopwatch;
  try {
    work();
  } catch (const Stopped& stopped) {
    answer.stopped_by = stopped.reason();
  }
  answer.seconds = stopwatch.seconds();
}

// Passes a stop on, for a step without which a larger operation cannot go on.
template <class Result>
Result unless_stopped(Result result) {
  if (result.stopped_by) throw Stopped(*result.stopped_by);
  return result;
}

}  // namespace qcn
