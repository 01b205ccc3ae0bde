#pragma once

#include <atomic>
#include <span>

#include "search/effort.hpp"
#include "support/stop.hpp"

namespace qcn {

// What a search of one block is to give, and what it may use.
struct BlockRequest {
  const SolveOptions* options;  // for the engine, its options and the node limit
  bool wants_model = false;
  bool wants_refutation = false;
  std::atomic<int>* spare_threads = nullptr;
};

struct BlockResult {
  bool is_satisfiable = false;
  Model model = {};                         // if satisfiable and wanted
  certificate::Refutation refutation = {};  // if not, and wanted
};

// Searches a problem with no guards whole: by the engine that the options name, or else by those that suit
// it, in turn or side by side. Throws Stopped once effort.steps reaches the node limit. `timeline_hint` is as
// in EngineJob.
BlockResult search_block(const Problem& block, const BlockRequest& request,
                         std::span<const Extent> timeline_hint, const Stop& stop, Effort& effort);

}  // namespace qcn
