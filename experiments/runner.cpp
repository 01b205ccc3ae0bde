#include "experiments/runner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <mutex>

#include "base/errors/stopwatch.hpp"
#include "base/system/ordered_jobs.hpp"
#include "base/system/output.hpp"
#include "base/utility/random.hpp"
#include "experiments/instances.hpp"
#include "files/exchange/csp.hpp"
#include "operations/solve/solve.hpp"
#include "solving/engines/refinement/heuristic.hpp"

namespace qcn {
namespace {

void validate(const Plan& plan) {
  require_sound(plan);
  for (const std::string& name : plan.plain_heuristics()) find_heuristic(name);
}

SolveOptions options_for(const Plan& plan, InstanceId id, const std::string& heuristic) {
  return {.engine = Engine::refinement,
          .refinement = {heuristic, plan.graph == "chordal" ? GraphKind::chordal : GraphKind::complete,
                         plan.split, Random(plan.seed, id.index).next()},
          .node_limit = plan.node_limit,
          .engine_options = {{"edge-order", plan.edge_order}}};
}

InstanceResult run_instance(const Plan& plan, InstanceId id, const NetworkData& network, const Stop& stop) {
  InstanceResult result{id, network.name, {}};
  for (const std::string& heuristic : plan.heuristics) {
    if (heuristic == "random") continue;  // the report draws it from the others' runs
    const double start = thread_cpu_seconds();
    const SolveResult solved =
        solve(network, options_for(plan, id, heuristic), stop.or_after(plan.time_limit));
    const double seconds = std::round((thread_cpu_seconds() - start) * 1e6) / 1e6;
    stop.check();  // an interrupted run is no result
    result.runs[heuristic] = {std::string(name_of(solved.verdict)), solved.nodes, seconds,
                              heuristic == "oracle" ? solved.heuristic : ""};
  }
  return result;
}

// Visits the instances row by row within each index, so that the pace so far predicts the rest. Ends when
// `visit` returns false.
template <class Visit>
void for_each_instance(const Plan& plan, Shard shard, Visit visit) {
  std::uint64_t longest = 0;
  for (std::size_t row = 0; row < plan.rows.size(); ++row)
    longest = std::max(longest, plan.instances_in(row));
  for (std::uint64_t index = 0; index < longest; ++index) {
    for (std::size_t row = 0; row < plan.rows.size(); ++row) {
      const bool wanted =
          index < plan.instances_in(row) && Shard::number_for({row, index}, shard.count) == shard.number;
      if (wanted && !visit(InstanceId{row, index})) return;
    }
  }
}

// The first search in a calculus builds its tables, which must not be charged to one heuristic. This also
// finds a class that the calculus lacks before the folder is claimed.
void warm_up(const Plan& plan, const Instances& instances, const Stop& stop) {
  for (std::size_t row = 0; row < plan.rows.size(); ++row) {
    SolveOptions options = options_for(plan, {row, 0}, "min");
    options.node_limit = 2;
    solve(instances.get({row, 0}), options, stop);
  }
}

}  // namespace

void require_agreement(const InstanceResult& result, const NetworkData& network, const std::string& folder) {
  std::map<std::string, std::string> heuristic_by_verdict;
  for (const auto& [heuristic, run] : result.runs) {
    if (run.verdict != name_of(Verdict::unknown)) heuristic_by_verdict[run.verdict] = heuristic;
  }
  if (heuristic_by_verdict.size() <= 1) return;
  const std::string path =
      std::filesystem::path(folder) / fmt::format("disagreement-{}-{}.csp", result.id.row, result.id.index);
  write_file(path, to_csp(network));
  std::vector<std::string> opinions;
  for (const auto& [verdict, heuristic] : heuristic_by_verdict)
    opinions.push_back(heuristic + " says " + verdict);
  throw std::logic_error(joined(opinions, " but ") + "; the network is saved as " + path);
}

ExperimentProgress run_experiment(Plan plan, const RunSettings& settings) {
  validate(plan);
  const Instances instances(plan, settings.notify);
  warm_up(plan, instances, settings.stop);
  const Results earlier = read_results(settings.folder);
  if (const auto difference = earlier.plan ? first_difference(*earlier.plan, plan) : std::nullopt) {
    throw Error({settings.folder},
                "the folder holds a different plan (" + *difference + "); give another --output");
  }
  ResultLog log(settings.folder, plan, settings.shard);
  ExperimentProgress progress;
  for_each_instance(plan, settings.shard, [&](InstanceId id) {
    ++progress.total;
    if (earlier.instances.contains(id)) ++progress.done_before;
    return true;
  });
  settings.on_progress(progress);

  std::mutex log_mutex;
  std::atomic<bool> failed = false;
  const Stop stop = settings.stop.or_when(failed);
  OrderedJobs jobs(settings.jobs);
  for_each_instance(plan, settings.shard, [&](InstanceId id) {
    if (stop.flagged()) return false;
    if (earlier.instances.contains(id)) return true;
    // The job itself logs its result, not the delivery, so that no finished instance waits in memory for a
    // slow one.
    jobs.submit([&, id]() -> OrderedJobs::Delivery {
      try {
        const NetworkData network = instances.get(id);
        const InstanceResult result = run_instance(plan, id, network, stop);
        require_agreement(result, network, settings.folder);
        const std::scoped_lock lock(log_mutex);
        log.append(result);
        ++progress.done_now;
        settings.on_progress(progress);
      } catch (const Stopped&) {
        // Whoever stopped the run reports why.
      } catch (...) {
        failed = true;
        throw;
      }
      return [] {};
    });
    return true;
  });
  jobs.finish();
  return progress;
}

}  // namespace qcn
