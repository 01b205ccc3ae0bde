#pragma once

#include <atomic>

#include "search/engine_run.hpp"

namespace qcn {

// As run_engine, but chooses the engine and sets run.engine to the one that answered. If the search is long
// and a thread is spare, another engine races it. `spare_threads` may be null.
void run_portfolio(const EngineJob& job, const Stop& stop, std::atomic<int>* spare_threads, EngineRun& run);

}  // namespace qcn
