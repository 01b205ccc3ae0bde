#pragma once

#include <functional>
#include <string>

#include "base/errors/error.hpp"
#include "base/errors/stop.hpp"
#include "experiments/result_log.hpp"
#include "qcn/network.hpp"

namespace qcn {

struct ExperimentProgress {
  std::size_t done_before = 0;  // found in the folder's logs
  std::size_t done_now = 0;
  std::size_t total = 0;  // in this shard
};

struct RunSettings {
  std::string folder;
  Shard shard;
  unsigned jobs = 1;
  Stop stop;
  Notify notify = {};
  std::function<void(const ExperimentProgress&)> on_progress = [](const ExperimentProgress& /*progress*/) {};
};

// Solves those of the shard's instances that the folder's logs lack, and logs each as it ends.
ExperimentProgress run_experiment(Plan plan, const RunSettings& settings);

// If two heuristics gave different verdicts, saves the network in `folder` and throws std::logic_error.
void require_agreement(const InstanceResult& result, const NetworkData& network, const std::string& folder);

}  // namespace qcn
