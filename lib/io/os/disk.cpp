// Stats, lists and opens what is on the disk.
#include "io/os/disk.hpp"

#include "io/os/stamp_from.hpp"

#include <dirent.h>
#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>

namespace nbtflow {

std::optional<FileStamp> FileStamp::of(const std::string& path) {
    struct stat status {};
    if (::stat(path.c_str(), &status) == 0) return detail::stamp_from(status);
    if (errno == ENOENT || errno == ENOTDIR) return std::nullopt;
    detail::throw_io(path, "look at the file", errno);
}

namespace detail {

EntryStatus status_on_disk(const std::string& path) noexcept {
    struct stat status {};
    if (::stat(path.c_str(), &status) != 0) return {.failure = errno};
    if (S_ISREG(status.st_mode)) return {EntryKind::file, stamp_from(status)};
    if (S_ISDIR(status.st_mode)) return {EntryKind::folder, stamp_from(status)};
    return {S_ISFIFO(status.st_mode) ? EntryKind::pipe : EntryKind::device, stamp_from(status)};
}

std::vector<std::string> names_on_disk(const std::string& folder) {
    struct Close {
        void operator()(DIR* open) const noexcept { ::closedir(open); }
    };
    const std::unique_ptr<DIR, Close> open{::opendir(folder.c_str())};
    if (!open) throw_io(folder, "list the folder", errno);
    std::vector<std::string> names;
    for (errno = 0; const dirent* const entry = ::readdir(open.get()); errno = 0) {
        const std::string_view name = entry->d_name;
        if (name != "." && name != "..") names.emplace_back(name);
    }
    if (errno != 0) throw_io(folder, "list the folder", errno);
    std::sort(names.begin(), names.end());
    return names;
}

File open_on_disk(const std::string& path) {
    const int descriptor = path == "-" ? ::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                       : ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) throw_io(path, "open", errno);
    File file{descriptor, path};
    struct stat status {};
    if (::fstat(descriptor, &status) == 0 && S_ISDIR(status.st_mode))
        throw_io(path, "read", EISDIR);
    return file;
}

}  // namespace detail
}  // namespace nbtflow
