// Finds the worlds around a path, and shares the lock that the game takes on session.lock.
#include <nbtflow/world/world_lock.hpp>

#include "io/file_locks.hpp"
#include "io/safe_files.hpp"

#include <filesystem>

namespace nbtflow {

void WorldLock::hold(const std::string& path) {
    namespace fs = std::filesystem;
    if (path == "-") return;
    // A link can lead into a world, or out of one to another disk.
    std::error_code error;
    const fs::path named = fs::absolute(path, error);
    for (const fs::path& spelling :
         {named.lexically_normal(), fs::weakly_canonical(named, error)}) {
        if (spelling.empty()) continue;
        const std::string folder =
            fs::is_directory(spelling, error) ? spelling : spelling.parent_path();
        hold_upwards(detail::without_closing_slashes(folder));
    }
}

void WorldLock::hold_upwards(std::string folder) {
    for (; !seen_.contains(folder); folder = detail::folder_of(folder)) {
        const std::string path = folder + "/session.lock";
        detail::SharedLock lock = detail::SharedLock::take(path);
        if (lock.is_taken) {
            seen_.clear();  // The folders below must not pass for held at the next call.
            throw Exception{Problem{.error = {Errc::locked},
                                    .message = "a running game or server has this world open",
                                    .hint = "stop it first, or it will undo the changes",
                                    .file = path}};
        }
        seen_.insert(folder);
        if (lock.held) held_.push_back(std::move(lock.held));
        if (lock.failure == 0 || !on_warning_) continue;
        const Error error{.code = Errc::io, .found = lock.failure};
        on_warning_({.severity = Severity::warning,
                     .error = error,
                     .message = "cannot tell whether a game has the world open: " + error.message(),
                     .hint = "make sure that it is stopped",
                     .file = path});
    }
}

}  // namespace nbtflow
