#include "system/memory_limit.hpp"

#include <sys/resource.h>
#include <sys/sysinfo.h>

#include <algorithm>
#include <fstream>
#include <string>

#include "system/ordered_jobs.hpp"

namespace qcn {

std::optional<std::uint64_t> control_group_memory(const std::filesystem::path& root) {
  std::optional<std::uint64_t> least;
  std::ifstream groups(root / "proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    const bool unified = line.starts_with("0::");
    if (!unified && line.find(":memory:") == std::string::npos) continue;
    const std::filesystem::path top = root / (unified ? "sys/fs/cgroup" : "sys/fs/cgroup/memory");
    for (std::filesystem::path group = line.substr(line.find(":/") + 2);; group = group.parent_path()) {
      std::uint64_t bytes = 0;
      if (std::ifstream(top / group / (unified ? "memory.max" : "memory.limit_in_bytes")) >> bytes)
        least = std::min(bytes, least.value_or(bytes));
      if (!group.has_relative_path()) break;
    }
  }
  return least;
}

void refuse_memory_beyond_what_there_is() {
  struct sysinfo machine {};
  rlimit limit{};
  if (is_sanitized || sysinfo(&machine) != 0 || getrlimit(RLIMIT_DATA, &limit) != 0) return;
  std::uint64_t bytes = (std::uint64_t{machine.totalram} + machine.totalswap) * machine.mem_unit;
  bytes = std::min(bytes, control_group_memory("/").value_or(bytes));
  bytes -= bytes / 16;  // code and page tables take their share
  constexpr std::uint64_t stack = std::uint64_t{8}
                                  << 20U;  // counted whole for each thread, though barely touched
  limit.rlim_cur = std::min<rlim_t>(limit.rlim_cur, bytes + (available_cores() - 1) * stack);
  setrlimit(RLIMIT_DATA, &limit);
}

}  // namespace qcn
