// Reads the affinity mask, and the quotas of control groups of both versions.
#include "io/os/cpu_count.hpp"

#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <limits>
#include <thread>

namespace nbtflow::detail {
namespace {

/// Empty if it cannot be read, which is usual here.
std::string system_file(const std::string& path) {
    std::FILE* const file = std::fopen(path.c_str(), "re");
    if (file == nullptr) return {};
    std::array<char, 4096> text{};
    const std::size_t size = std::fread(text.data(), 1, text.size(), file);
    static_cast<void>(std::fclose(file));
    return {text.data(), size};
}

/// From "QUOTA PERIOD", where no quota is "max" or -1.
std::optional<unsigned> parse_quota(const std::string& text) {
    char* rest = nullptr;
    const long long quota = std::strtoll(text.c_str(), &rest, 10);
    const long long period = std::strtoll(rest, nullptr, 10);
    if (quota <= 0 || period <= 0) return std::nullopt;
    return static_cast<unsigned>(std::min((quota - 1) / period + 1, 1LL << 20));
}

/// The group of the line in /proc/self/cgroup that has one of these controller lists.
std::optional<std::string> group_of(const std::string& lines,
                                    std::initializer_list<std::string_view> controllers) {
    for (const std::string_view controller : controllers) {
        const std::size_t found = lines.find(controller);
        if (found == std::string::npos) continue;
        const std::size_t start = found + controller.size();
        return lines.substr(start, lines.find('\n', start) - start);
    }
    return std::nullopt;
}

}  // namespace

std::optional<unsigned> cpu_quota(const std::string& root) {
    const std::string lines = system_file(root + "/proc/self/cgroup");
    const auto old_group = group_of(lines, {":cpu:/", ":cpu,cpuacct:/", ":cpuacct,cpu:/"});
    std::string group = "/" + old_group.value_or(group_of(lines, {"::/"}).value_or(""));
    const std::string mount = root + (old_group ? "/sys/fs/cgroup/cpu" : "/sys/fs/cgroup");

    std::optional<unsigned> least;
    for (;; group.resize(group.rfind('/'))) {
        const std::string folder = mount + group;
        const std::optional<unsigned> quota =
            parse_quota(old_group ? system_file(folder + "/cpu.cfs_quota_us") +
                                        system_file(folder + "/cpu.cfs_period_us")
                                  : system_file(folder + "/cpu.max"));
        if (quota && (!least || quota < least)) least = quota;
        if (group.size() <= 1) return least;
    }
}

unsigned allowed_cpus() {
    unsigned cpus = 0;
#if defined(__linux__)
    cpu_set_t set;
    if (sched_getaffinity(0, sizeof set, &set) == 0) cpus = static_cast<unsigned>(CPU_COUNT(&set));
#endif
    if (cpus == 0) cpus = std::max(1U, std::thread::hardware_concurrency());
    return std::min(cpus, cpu_quota().value_or(cpus));
}

std::uint64_t allowed_memory(const std::string& root) {
    const long pages = ::sysconf(_SC_PHYS_PAGES);
    std::uint64_t least = pages > 0 ? static_cast<std::uint64_t>(pages) *
                                          static_cast<std::uint64_t>(::sysconf(_SC_PAGESIZE))
                                    : std::numeric_limits<std::uint64_t>::max();
    const std::string lines = system_file(root + "/proc/self/cgroup");
    const auto old_group = group_of(lines, {":memory:/"});
    std::string group = "/" + old_group.value_or(group_of(lines, {"::/"}).value_or(""));
    const std::string mount = root + (old_group ? "/sys/fs/cgroup/memory" : "/sys/fs/cgroup");
    for (;; group.resize(group.rfind('/'))) {
        const std::string folder = mount + group;
        const std::string text =
            system_file(folder + (old_group ? "/memory.limit_in_bytes" : "/memory.max"));
        // No limit is "max".
        if (const std::uint64_t limit = std::strtoull(text.c_str(), nullptr, 10); limit > 0)
            least = std::min(least, limit);
        if (group.size() <= 1) return least;
    }
}

}  // namespace nbtflow::detail
