// Finds the worlds around a path, and shares the lock that the game takes on session.lock or
// db/LOCK.
#include <nbtflow/world/world_lock.hpp>

#include "io/file_locks.hpp"
#include "io/os/disk.hpp"
#include "io/safe_files.hpp"

namespace nbtflow {
namespace {

/// Those that a game locks if the folder is its world, or a Bedrock world's database.
std::vector<std::string> lock_files_of(const std::string& folder) {
    const auto has = [&](const char* name) {
        return detail::status_on_disk(folder + name).kind == detail::EntryKind::file;
    };
    std::vector<std::string> paths{folder + "/session.lock"};
    if (detail::name_of(folder) == "db" && has("/CURRENT")) {
        paths.push_back(folder + "/LOCK");
    } else if (has("/db/CURRENT") && has("/level.dat")) {
        paths.push_back(folder + "/db/LOCK");
    }
    return paths;
}

}  // namespace

void WorldLock::hold(const std::string& path) {
    if (path == "-") return;
    // A link can lead into a world, or out of one to another disk.
    std::vector<std::string> spellings{detail::plain_path(path)};
    try {
        spellings.push_back(detail::resolved_path(path));
    } catch (const Exception&) {
        spellings.resize(1);  // Nor can anything be written there.
    }
    for (const std::string& spelling : spellings) {
        const bool is_folder = detail::status_on_disk(spelling).kind == detail::EntryKind::folder;
        hold_upwards(is_folder ? spelling : detail::folder_of(spelling));
    }
}

void WorldLock::hold_upwards(std::string folder) {
    for (; !seen_.contains(folder); folder = detail::folder_of(folder)) {
        for (const std::string& path : lock_files_of(folder)) {
            detail::SharedLock lock = detail::SharedLock::take(path);
            if (lock.is_taken) {
                seen_.clear();  // The folders below must not pass for held at the next call.
                throw Exception{Problem{.error = {Errc::locked},
                                        .message = "a running game or server has this world open",
                                        .hint = "stop it first, or it will undo the changes",
                                        .file = path}};
            }
            if (lock.held) held_.push_back(std::move(lock.held));
            if (lock.failure == 0 || !on_warning_) continue;
            const Error error{.code = Errc::io, .found = lock.failure};
            on_warning_(
                {.severity = Severity::warning,
                 .error = error,
                 .message = "cannot tell whether a game has the world open: " + error.message(),
                 .hint = "make sure that it is stopped",
                 .file = path});
        }
        seen_.insert(folder);
    }
}

}  // namespace nbtflow
