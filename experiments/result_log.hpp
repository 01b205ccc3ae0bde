#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <utility>

#include "base/input/byte_source.hpp"
#include "base/input/descriptor.hpp"
#include "experiments/plan.hpp"

namespace qcn {

struct InstanceId {
  std::size_t row = 0;
  std::uint64_t index = 0;

  auto operator<=>(const InstanceId&) const = default;
};

struct Shard {
  std::uint64_t number = 1;  // from 1
  std::uint64_t count = 1;

  // Every shard gets its share of every row.
  static std::uint64_t number_for(InstanceId id, std::uint64_t count) {
    return (id.index + id.row) % count + 1;
  }
};

// One heuristic on one instance.
struct HeuristicRun {
  std::string verdict;  // "unknown" if a limit stopped it
  std::uint64_t nodes = 0;
  double cpu_seconds = 0;
  std::string chosen;  // by Oracle
};

struct InstanceResult {
  InstanceId id;
  std::string name;
  std::map<std::string, HeuristicRun> runs;
};

// All the logs of a folder, each instance once.
struct Results {
  std::optional<Plan> plan;
  std::map<InstanceId, InstanceResult> instances;
  std::set<std::string> machines;  // "qcn VERSION on HARDWARE"
  std::uint64_t shard_count = 1;   // the largest in any log
};

// Adds one log's results.
void read_log(ByteSource log, Results& results);

// A log's last line is passed over if it was never finished. Any other damage is an Error.
Results read_results(const std::string& folder);

// Appends to one shard's log, which no other process may then open.
class ResultLog {
 public:
  ResultLog(const std::string& folder, const Plan& plan, Shard shard);

  void append(const InstanceResult& result);

 private:
  void append_line(const std::string& line);

  std::string path_;
  Descriptor file_;
  std::string header_;  // written with the first result
  bool failed_ = false;
};

}  // namespace qcn
