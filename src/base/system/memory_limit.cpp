#include "base/system/memory_limit.hpp"

#include <sys/resource.h>
#include <sys/sysinfo.h>

#include <algorithm>
#include <string>

#include "base/utility/resources.hpp"

namespace qcn {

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
