#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "base/errors/stop.hpp"
#include "base/system/process.hpp"

namespace qcn {

// The protocol of docs/performance.md, which best_run.py has too.
constexpr std::uint64_t most_benchmark_runs = 20;
constexpr double enough_benchmark_seconds = 2;

// The quickest of several runs, since other load on the machine only ever adds time. A long run evens that
// out itself.
inline ProcessResult best_run(const std::vector<std::string>& command, const Stop& stop,
                              const std::string& input = "", std::uint64_t runs = most_benchmark_runs) {
  ProcessResult best;
  double spent = 0;
  for (std::uint64_t run = 0; run < runs && spent < enough_benchmark_seconds; ++run) {
    ProcessResult result = Process(command, input).wait();
    stop.check();
    spent += result.seconds;
    if (run == 0 || result.seconds < best.seconds) best = std::move(result);
  }
  return best;
}

}  // namespace qcn
