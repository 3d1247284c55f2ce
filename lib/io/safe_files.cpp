// Paths, folder syncs and litter.
#include "io/safe_files.hpp"

#include "io/file.hpp"

#include <dirent.h>
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <climits>
#include <cstdlib>

namespace nbtflow::detail {
namespace {

constexpr std::string_view temporary_suffix = ".nbtflow-tmp";

std::string last_part(const std::string& path) { return path.substr(path.rfind('/') + 1); }

void remove_if_abandoned(const std::string& litter) {
    const File file{::open(litter.c_str(), O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC), litter};
    if (file.descriptor() < 0) return;
    // A writer holds a lock on its temporary file, which ends with its process.
    if (::flock(file.descriptor(), LOCK_SH | LOCK_NB) != 0 && errno == EWOULDBLOCK) return;
    if (file.stamp() == FileStamp::of(litter)) ::unlink(litter.c_str());
}

}  // namespace

std::string folder_of(const std::string& path) {
    const std::size_t slash = path.rfind('/');
    if (slash == std::string::npos) return ".";
    return slash == 0 ? "/" : path.substr(0, slash);
}

std::string real_path(const std::string& path) {
    std::array<char, PATH_MAX> buffer{};
    // Each turn follows one link that leads to a file yet to be made. realpath() finds loops.
    for (std::string at = path;;) {
        if (::realpath(at.c_str(), buffer.data()) != nullptr) return buffer.data();
        if (errno != ENOENT || at.empty()) throw_io(path, "follow the path", errno);
        const ssize_t size = ::readlink(at.c_str(), buffer.data(), buffer.size());
        if (size > 0) {
            const std::string link{buffer.data(), static_cast<std::size_t>(size)};
            at = link.starts_with('/') ? link : folder_of(at).append("/").append(link);
            continue;
        }
        if (::realpath(folder_of(at).c_str(), buffer.data()) == nullptr) {
            throw_io(path, "find its folder", errno);
        }
        const std::string folder = buffer.data();
        return (folder == "/" ? "" : folder) + "/" + last_part(at);
    }
}

std::string temporary_path(const std::string& path) {
    constexpr std::size_t longest = NAME_MAX - 1 - temporary_suffix.size();
    return folder_of(path) + "/." + last_part(path).substr(0, longest) +
           std::string{temporary_suffix};
}

bool is_temporary_path(std::string_view path) noexcept { return path.ends_with(temporary_suffix); }

void sync_folder(const std::string& folder) {
    const File file{::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC), folder};
    // A drop box cannot be opened, and some file systems cannot sync a folder.
    if (file.descriptor() < 0 ? errno != EACCES
                              : ::fsync(file.descriptor()) != 0 && errno != EINVAL) {
        throw_io(folder, "sync the folder", errno);
    }
}

void remove_file(const std::string& path) {
    if (::unlink(path.c_str()) == 0) return sync_folder(folder_of(path));
    if (errno != ENOENT) throw_io(path, "remove", errno);
}

std::vector<std::string> names_in_folder(const std::string& folder) {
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

void remove_litter(const std::string& path) {
    remove_if_abandoned(temporary_path(real_path(path)));
}

void remove_litter_in(const std::string& folder) {
    for (const std::string& name : names_in_folder(folder)) {
        if (is_temporary_path(name)) remove_if_abandoned((folder + "/").append(name));
    }
}

void throw_exists(const std::string& path) {
    throw Exception{Problem{.error = {.code = Errc::io, .found = EEXIST},
                            .message = "the file exists already",
                            .hint = "--force overwrites it",
                            .file = path}};
}

void throw_changed(const std::string& path) {
    throw Exception{
        Problem{.error = {Errc::changed},
                .message = "the file has changed since it was read, so it was left alone",
                .file = path}};
}

}  // namespace nbtflow::detail
