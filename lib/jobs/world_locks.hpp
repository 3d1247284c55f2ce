// Keeps writes away from a world that a game has open.
#pragma once

#include "io/file.hpp"

#include <set>

namespace nbtflow::detail {

/// While it lasts, no game can open the worlds that it holds. Several may hold the same world.
class WorldLocks {
public:
    /// Holds the `session.lock` in each folder around a path, which need not exist, and in the path
    /// itself if it is a folder. Throws Errc::locked if a game has one.
    void hold(const std::string& path);

private:
    void hold_upwards(std::string folder);

    std::set<std::string> seen_;
    std::vector<File> held_;
};

}  // namespace nbtflow::detail
