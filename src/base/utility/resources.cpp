#include "base/utility/resources.hpp"

#include <sched.h>

#include <algorithm>
#include <fstream>
#include <thread>

#include "base/text/text.hpp"

namespace qcn {
namespace {

namespace fs = std::filesystem;
using Limit = std::optional<std::uint64_t>;

// `limit_in(folder, is_unified)` reads the limit of one control group. In the older hierarchy, each
// controller has a tree of its own.
template <class Read>
Limit least_limit(const fs::path& root, const std::string& controller, Read limit_in) {
  Limit least;
  std::ifstream groups(root / "proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    const bool is_unified = line.starts_with("0::");
    const std::size_t path = line.find(":/");
    if (path == std::string::npos ||
        (!is_unified && !is_among(controller, replaced(replaced(line.substr(0, path), ":", " "), ",", " "))))
      continue;
    const fs::path top = root / "sys/fs/cgroup" / (is_unified ? "" : controller);
    for (fs::path group = line.substr(path + 2);; group = group.parent_path()) {
      if (const Limit limit = limit_in(top / group, is_unified))
        least = std::min(*limit, least.value_or(*limit));
      if (!group.has_relative_path()) break;
    }
  }
  return least;
}

}  // namespace

Limit control_group_memory(const fs::path& root) {
  return least_limit(root, "memory", [](const fs::path& folder, bool is_unified) {
    std::uint64_t bytes = 0;
    return std::ifstream(folder / (is_unified ? "memory.max" : "memory.limit_in_bytes")) >> bytes
               ? Limit(bytes)
               : std::nullopt;
  });
}

Limit control_group_cores(const fs::path& root) {
  return least_limit(root, "cpu", [](const fs::path& folder, bool is_unified) {
    std::int64_t quota = 0;
    std::int64_t period = 0;
    if (is_unified) {
      std::ifstream(folder / "cpu.max") >> quota >> period;
    } else if (std::ifstream(folder / "cpu.cfs_quota_us") >> quota) {
      std::ifstream(folder / "cpu.cfs_period_us") >> period;
    }
    return quota > 0 && period > 0 ? Limit((quota + period - 1) / period) : std::nullopt;
  });
}

unsigned available_cores() {
  static const Limit quota = control_group_cores("/");
  cpu_set_t allowed;
  const unsigned cores = sched_getaffinity(0, sizeof allowed, &allowed) == 0
                             ? static_cast<unsigned>(CPU_COUNT(&allowed))
                             : std::thread::hardware_concurrency();
  return std::max(1U, static_cast<unsigned>(std::min<std::uint64_t>(cores, quota.value_or(cores))));
}

}  // namespace qcn
