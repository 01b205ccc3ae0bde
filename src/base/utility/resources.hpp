#pragma once
// What this process may use, which in a container or under taskset is less than the machine has.

#include <cstdint>
#include <filesystem>
#include <optional>

namespace qcn {

// These two give the least limit of this process's control group and the groups above it. `root` is "/"
// except in tests.
std::optional<std::uint64_t> control_group_memory(const std::filesystem::path& root);
// A share of a core counts as a whole one.
std::optional<std::uint64_t> control_group_cores(const std::filesystem::path& root);

// The number of cores that the affinity mask and the control group allow. It is at least 1.
unsigned available_cores();

}  // namespace qcn
