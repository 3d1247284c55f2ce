// Paths, folder syncs and litter.
#include "io/safe_files.hpp"

#include "io/file_locks.hpp"
#include "io/journal.hpp"
#include "io/permissions.hpp"

#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <filesystem>

namespace nbtflow::detail {
namespace {

constexpr std::string_view temporary_suffix = ".nbtflow-tmp";

/// Only the links among the folders are resolved.
std::string in_real_folder(const std::string& path) {
    return std::filesystem::path{real_path(folder_of(path))} / name_of(path);
}

void record_now(Backup* backup, const std::string& path, const std::optional<Fingerprint>& after) {
    if (backup == nullptr) return;
    Journal::of(*backup).record_file(in_real_folder(path), after);
    Journal::of(*backup).sync();
}

void remove_if_abandoned(const std::string& litter) {
    const File file{::open(litter.c_str(), O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC), litter};
    if (file.descriptor() < 0) return;
    if (is_in_use(file)) return;
    if (file.stamp() == FileStamp::of(litter)) ::unlink(litter.c_str());
}

}  // namespace

std::string folder_of(const std::string& path) {
    const std::size_t slash = path.rfind('/');
    if (slash == std::string::npos) return ".";
    return slash == 0 ? "/" : path.substr(0, slash);
}

std::string name_of(const std::string& path) { return path.substr(path.rfind('/') + 1); }

std::string without_closing_slashes(std::string path) {
    while (path.size() > 1 && path.ends_with('/')) path.pop_back();
    return path;
}

std::string absolute_path(const std::string& path) {
    std::error_code error;
    const std::string whole = std::filesystem::absolute(path, error);
    if (error) throw_io(path, "find its folder", error.value());
    return without_closing_slashes(whole);
}

std::string resolved_path(const std::string& path) {
    std::error_code error;
    const std::string whole = std::filesystem::weakly_canonical(absolute_path(path), error);
    if (error) throw_io(path, "follow the path", error.value());
    return without_closing_slashes(whole);
}

bool may_write(const std::string& path) noexcept {
    return ::faccessat(AT_FDCWD, path.c_str(), W_OK, AT_EACCESS) == 0;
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
        return (folder == "/" ? "" : folder) + "/" + name_of(at);
    }
}

std::string temporary_path(const std::string& path) {
    constexpr std::size_t longest = NAME_MAX - 1 - temporary_suffix.size();
    return folder_of(path) + "/." + name_of(path).substr(0, longest) +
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

void make_empty_file(const std::string& path, Backup* backup) {
    if (FileStamp::of(path)) return;
    record_now(backup, path, Fingerprint{});
    static_cast<void>(File::create(path));
}

void make_folders(const std::string& path, Backup* backup, unsigned mode) {
    const std::string folder = without_closing_slashes(path);
    if (FileStamp::of(folder + "/.")) return;
    if (folder_of(folder) != folder) make_folders(folder_of(folder), backup);
    if (backup != nullptr && !FileStamp::of(folder)) {
        Journal::of(*backup).record_new_folder(in_real_folder(folder));
        Journal::of(*backup).sync();
    }
    if (::mkdir(folder.c_str(), mode) == 0) return sync_folder(folder_of(folder));
    const int failure = errno;
    if (!FileStamp::of(folder + "/.")) throw_io(folder, "make the folder", failure);
}

void remove_empty_folder(const std::string& path) {
    if (::rmdir(path.c_str()) == 0) sync_folder(folder_of(path));
}

void copy_file(const std::string& from, const std::string& to,
               const std::function<void()>& on_progress) {
    const File input = File::open(from);
    struct stat status {};
    if (::fstat(input.descriptor(), &status) != 0) throw_io(from, "look at the file", errno);
    const File output = File::create(to, 0600);
    // The kernel's copy shares blocks where the file system can. Reading tells why it stopped.
    constexpr std::size_t step = std::size_t{16} << 20;
    while (::copy_file_range(input.descriptor(), nullptr, output.descriptor(), nullptr, step, 0) >
           0) {
        on_progress();
    }
    std::array<std::byte, std::size_t{64} << 10> piece;
    while (const std::size_t size = input.read(piece)) {
        output.write(BytesView{piece}.first(size));
        on_progress();
    }
    inherit_permissions(from, output);
    const std::array times{status.st_atim, status.st_mtim};
    ::futimens(output.descriptor(), times.data());
    output.sync();
}

bool link_file(const std::string& from, const std::string& to) {
    return ::linkat(AT_FDCWD, from.c_str(), AT_FDCWD, to.c_str(), AT_SYMLINK_FOLLOW) == 0;
}

bool replace_with_link(const std::string& from, const std::string& to) {
    const std::string temporary = temporary_path(to);
    if (!link_file(from, temporary)) return false;
    if (::rename(temporary.c_str(), to.c_str()) != 0) {
        ::unlink(temporary.c_str());
        return false;
    }
    sync_folder(folder_of(to));
    return true;
}

void remove_file(const std::string& path, Backup* backup) {
    if (FileStamp::of(path)) record_now(backup, path, std::nullopt);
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
