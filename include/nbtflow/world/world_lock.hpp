// Keeps writes away from a world that a game has open.
#pragma once

#include <nbtflow/core/problem.hpp>

#include <memory>
#include <set>
#include <vector>

namespace nbtflow {

/// While it lasts, no game can open the worlds that it holds. Every job that writes takes one, and
/// several may hold the same world. A server that has locked `session.lock` itself, with `fcntl`,
/// owns its world: it may write, and its lock is left as it is.
///
///     WorldLock lock;
///     lock.hold("world/level.dat");
///     save_tree(level, "world/level.dat");
class NBTFLOW_API WorldLock {
public:
    /// `on_warning` hears of a file system that cannot lock.
    explicit WorldLock(ProblemHandler on_warning = {}) : on_warning_(std::move(on_warning)) {}

    /// Holds the `session.lock`, or Bedrock's `db/LOCK`, in each folder around a path, which need
    /// not exist, and in the path itself if it is a folder. Throws Errc::locked if another process
    /// has one.
    void hold(const std::string& path);

private:
    void hold_upwards(std::string folder);

    ProblemHandler on_warning_;
    std::set<std::string> seen_;
    std::vector<std::shared_ptr<void>> held_;
};

}  // namespace nbtflow
