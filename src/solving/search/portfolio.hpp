#pragma once

#include <atomic>
#include <span>

#include "solving/search/race.hpp"

namespace qcn {

// What a search of one block is to give, and what it may use.
struct BlockRequest {
  const SolveOptions* options;  // for the engine, its options, the node limit and the channel
  bool wants_model = false;
  bool wants_refutation = false;
  std::atomic<int>* spare_threads = nullptr;
  bool wants_core = false;
};

struct BlockResult {
  bool is_satisfiable = false;
  Model model = {};                         // if satisfiable and wanted
  certificate::Refutation refutation = {};  // if not, and wanted
  std::optional<Core> core = {};            // likewise, if the engine can tell
};

// The engines that `auto` lets take turns on the problem.
std::vector<Contender> contenders_for(const Problem& problem);
// Makes the other contenders wait until `leader` has done this much work.
void give_head_start(std::vector<Contender>& contenders, Engine leader, double work);

// Searches a problem with no guards whole: by the engine that the options name, or else by all that suit
// it. Throws Stopped once effort.steps reaches the node limit. `timeline_hint` is as in EngineJob.
BlockResult search_block(const Problem& block, const BlockRequest& request,
                         std::span<const Extent> timeline_hint, const Stop& stop, Effort& effort);

}  // namespace qcn
