// Makes, syncs and removes folders and their entries, durably.
#include "io/file.hpp"
#include "io/journal.hpp"
#include "io/safe_files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

namespace nbtflow::detail {
namespace {

/// Only the links among the folders are resolved.
std::string in_real_folder(const std::string& path) {
    return join_path(real_path(folder_of(path)), name_of(path));
}

void record_now(Backup* backup, const std::string& path, const std::optional<Fingerprint>& after) {
    if (backup == nullptr) return;
    Journal::of(*backup).record_file(in_real_folder(path), after);
    Journal::of(*backup).sync();
}

}  // namespace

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

void remove_file(const std::string& path, Backup* backup) {
    if (FileStamp::of(path)) record_now(backup, path, std::nullopt);
    if (::unlink(path.c_str()) == 0) return sync_folder(folder_of(path));
    if (errno != ENOENT) throw_io(path, "remove", errno);
}

}  // namespace nbtflow::detail
