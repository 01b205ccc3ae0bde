#pragma once

#include <map>
#include <vector>

#include "experiments/result_log.hpp"
#include "generators/generate.hpp"

namespace qcn {

// The networks of a plan.
class Instances {
 public:
  // Reads the plan's files and records their sizes and fingerprints in it. Throws an Error for a bad row.
  Instances(Plan& plan, const Notify& notify);

  [[nodiscard]] NetworkData get(InstanceId id) const;

 private:
  std::uint64_t seed_;
  std::map<std::size_t, Generator> generators_;
  std::map<std::size_t, std::vector<NetworkData>> files_;
};

}  // namespace qcn
