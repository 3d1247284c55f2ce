// flock() for our own marks, and fcntl() for the game's lock.
#include "io/file_locks.hpp"

#include "io/safe_files.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>

namespace nbtflow::detail {
namespace {

/// The lock that would stand in the way of an exclusive one, asked for with `command`.
struct flock obstacle(int descriptor, int command) {
    struct flock lock {};
    lock.l_type = F_WRLCK;
    if (::fcntl(descriptor, command, &lock) != 0) lock.l_type = F_UNLCK;
    return lock;
}

/// A lock belongs either to a process or to an open file, and each kind sees the other as foreign.
bool owns_lock(int descriptor) {
    const struct flock seen_by_file = obstacle(descriptor, F_OFD_GETLK);
    if (seen_by_file.l_type != F_UNLCK) return seen_by_file.l_pid == ::getpid();
    return obstacle(descriptor, F_GETLK).l_type == F_WRLCK;
}

}  // namespace

void mark_in_use(const File& file) noexcept { ::flock(file.descriptor(), LOCK_EX); }

bool is_in_use(const File& file) noexcept {
    return ::flock(file.descriptor(), LOCK_SH | LOCK_NB) != 0 && errno == EWOULDBLOCK;
}

std::shared_ptr<void> keep_open(File file) {
    // A mapping holds the open file as a descriptor does.
    void* const mapping = ::mmap(nullptr, 1, PROT_NONE, MAP_PRIVATE, file.descriptor(), 0);
    if (mapping == MAP_FAILED) return std::make_shared<File>(std::move(file));
    return {mapping, [](void* start) { ::munmap(start, 1); }};
}

bool is_locked_by_us(const std::string& path) {
    struct stat wanted {};
    if (::stat(path.c_str(), &wanted) != 0) return false;
    const auto is_locked_through = [&](int descriptor) {
        struct stat status {};
        return ::fstat(descriptor, &status) == 0 && status.st_ino == wanted.st_ino &&
               status.st_dev == wanted.st_dev && owns_lock(descriptor);
    };
    if (::access("/proc/self/fd", R_OK) == 0) {
        for (const std::string& name : names_in_folder("/proc/self/fd")) {
            if (is_locked_through(static_cast<int>(std::strtol(name.c_str(), nullptr, 10))))
                return true;
        }
        return false;
    }
    const long descriptors = std::min(::sysconf(_SC_OPEN_MAX), 65536L);
    for (int descriptor = 0; descriptor < descriptors; ++descriptor) {
        if (is_locked_through(descriptor)) return true;
    }
    return false;
}

SharedLock SharedLock::take(const std::string& path) {
    if (::access(path.c_str(), F_OK) != 0 || is_locked_by_us(path)) return {};
    File file{::open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC), path};
    if (file.descriptor() < 0) throw_io(path, "tell whether a game has the world open", errno);
    // Unlike a plain POSIX lock, this kind survives our closing the file elsewhere, as a copy does.
    struct flock lock {};
    lock.l_type = F_RDLCK;
    if (::fcntl(file.descriptor(), F_OFD_SETLK, &lock) == 0) return {keep_open(std::move(file))};
    if (errno == EAGAIN || errno == EACCES) return {.is_taken = true};
    return {.failure = errno};
}

}  // namespace nbtflow::detail
