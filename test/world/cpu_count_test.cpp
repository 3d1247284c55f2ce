// The quotas of control groups.
#include "io/os/cpu_count.hpp"
#include "support/support.hpp"

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(cpu_count)

BOOST_AUTO_TEST_CASE(the_tightest_quota_above_the_process_counts) {
    const Scratch root;
    BOOST_TEST(!detail::cpu_quota(root.path()));
    root.write("proc/self/cgroup", "0::/jobs/scan\n");
    root.write("sys/fs/cgroup/jobs/scan/cpu.max", "max 100000\n");
    BOOST_TEST(!detail::cpu_quota(root.path()));
    root.write("sys/fs/cgroup/cpu.max", "800000 100000\n");
    root.write("sys/fs/cgroup/jobs/cpu.max", "250000 100000\n");
    BOOST_TEST(detail::cpu_quota(root.path()).value_or(0) == 3U);
}

BOOST_AUTO_TEST_CASE(a_container_of_the_first_version_sees_its_group_as_the_root) {
    const Scratch root;
    root.write("proc/self/cgroup", "5:cpuset:/x\n4:cpu,cpuacct:/docker/abc\n0::/\n");
    root.write("sys/fs/cgroup/cpu/cpu.cfs_quota_us", "50000\n");
    root.write("sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n");
    BOOST_TEST(detail::cpu_quota(root.path()).value_or(0) == 1U);
}

BOOST_AUTO_TEST_CASE(memory_is_that_of_the_tightest_group) {
    const Scratch root;
    root.write("proc/self/cgroup", "0::/jobs/scan\n");
    root.write("sys/fs/cgroup/jobs/scan/memory.max", "max\n");
    BOOST_TEST(detail::allowed_memory(root.path()) > 1048576U);
    root.write("sys/fs/cgroup/jobs/memory.max", "1048576\n");
    BOOST_TEST(detail::allowed_memory(root.path()) == 1048576U);
    root.write("proc/self/cgroup", "4:memory:/docker/abc\n0::/\n");
    root.write("sys/fs/cgroup/memory/memory.limit_in_bytes", "4096\n");
    BOOST_TEST(detail::allowed_memory(root.path()) == 4096U);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
