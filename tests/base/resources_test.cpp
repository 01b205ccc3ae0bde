#include "base/utility/resources.hpp"

#include <gmock/gmock.h>

#include "helpers/files.hpp"

namespace qcn::test {
namespace {

TEST(MemoryLimit, IsTheLeastOfAControlGroupAndItsParents) {
  const Scratch root;
  EXPECT_EQ(control_group_memory(root.path()), std::nullopt);
  root.write("proc/self/cgroup", "0::/jobs/7\n");
  root.write("sys/fs/cgroup/jobs/7/memory.max", "max\n");
  root.write("sys/fs/cgroup/jobs/memory.max", "5000\n");
  root.write("sys/fs/cgroup/memory.max", "9000\n");
  EXPECT_EQ(control_group_memory(root.path()), 5000);
  root.write("proc/self/cgroup", "5:cpu:/x\n4:memory:/box\n");
  root.write("sys/fs/cgroup/memory/box/memory.limit_in_bytes", "700\n");
  EXPECT_EQ(control_group_memory(root.path()), 700);
}

TEST(ThreadCount, HeedsAControlGroupsShareOfTheProcessor) {
  const Scratch root;
  root.write("proc/self/cgroup", "0::/jobs/7\n");
  root.write("sys/fs/cgroup/jobs/7/cpu.max", "max 100000\n");
  EXPECT_EQ(control_group_cores(root.path()), std::nullopt);
  root.write("sys/fs/cgroup/jobs/cpu.max", "250000 100000\n");
  EXPECT_EQ(control_group_cores(root.path()), 3);
  root.write("proc/self/cgroup", "6:cpuset:/\n5:cpu,cpuacct:/box\n");
  root.write("sys/fs/cgroup/cpu/box/cpu.cfs_quota_us", "50000\n");
  root.write("sys/fs/cgroup/cpu/box/cpu.cfs_period_us", "100000\n");
  EXPECT_EQ(control_group_cores(root.path()), 1);
}

}  // namespace
}  // namespace qcn::test
