// Shares the POSIX lock that the game takes on session.lock.
#include "jobs/world_locks.hpp"

#include "io/safe_files.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>

namespace nbtflow::detail {

void WorldLocks::hold(const std::string& path) {
    namespace fs = std::filesystem;
    if (path == "-") return;
    // A link can lead into a world, or out of one to another disk.
    std::error_code error;
    const fs::path named = fs::absolute(path, error);
    for (const fs::path& spelling :
         {named.lexically_normal(), fs::weakly_canonical(named, error)}) {
        if (spelling.empty()) continue;
        hold_upwards(fs::is_directory(spelling, error) ? spelling : spelling.parent_path());
    }
}

void WorldLocks::hold_upwards(std::string folder) {
    for (; seen_.insert(folder).second; folder = folder_of(folder)) {
        const std::string path = folder + "/session.lock";
        File file{::open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC), path};
        if (file.descriptor() < 0) {
            if (errno == EACCES && ::access(path.c_str(), F_OK) == 0) {
                throw_io(path, "tell whether a game has the world open", EACCES);
            }
            continue;
        }
        // Unlike a plain POSIX lock, this kind survives our closing the file elsewhere, as a copy
        // does.
        struct flock lock {};
        lock.l_type = F_RDLCK;
        if (::fcntl(file.descriptor(), F_OFD_SETLK, &lock) == 0) {
            held_.push_back(std::move(file));
        } else if (errno == EAGAIN || errno == EACCES) {
            throw Exception{Problem{.error = {Errc::locked},
                                    .message = "a running game or server has this world open",
                                    .hint = "stop it first, or it will undo the changes",
                                    .file = path}};
        }
    }
}

}  // namespace nbtflow::detail
