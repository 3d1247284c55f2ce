// Locks, renames and removes the stage of a folder.
#include "io/os/staged_folder.hpp"

#include "io/permissions.hpp"
#include "io/safe_files.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

#include <cerrno>
#include <cstdio>
#include <filesystem>

namespace nbtflow::detail {
namespace {

File open_folder(const std::string& path) {
    const int descriptor = ::open(path.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor < 0) throw_io(path, "open the folder", errno);
    return {descriptor, path};
}

void remove_tree(const std::string& path) noexcept {
    std::error_code ignored;
    std::filesystem::remove_all(path, ignored);
}

}  // namespace

StagedFolder::StagedFolder(std::string destination)
    : destination_(std::move(destination)), stage_(temporary_path(destination_)) {
    const auto lock = [&] {
        stage_lock_ = open_folder(stage_);
        if (::flock(stage_lock_.descriptor(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
            throw Exception{Problem{.error = {Errc::changed},
                                    .message = "another process is writing the folder",
                                    .file = destination_}};
        }
    };
    if (path_exists(stage_)) {
        lock();
        remove_tree(stage_);
    }
    if (::mkdir(stage_.c_str(), 0700) != 0) throw_io(destination_, "make the folder", errno);
    lock();
}

StagedFolder::~StagedFolder() { remove_tree(stage_); }

/// What was there ends up under the temporary name, and goes with the destructor.
void StagedFolder::put_in_place(bool replaces) const {
    if (replaces) {
#ifdef RENAME_EXCHANGE
        if (::renameat2(AT_FDCWD, stage_.c_str(), AT_FDCWD, destination_.c_str(),
                        RENAME_EXCHANGE) == 0) {
            return;
        }
        if (errno != EINVAL && errno != ENOSYS) throw_io(destination_, "replace the folder", errno);
#endif
        remove_tree(destination_);  // The file system cannot exchange two names.
    }
    if (::rename(stage_.c_str(), destination_.c_str()) != 0) {
        throw_io(destination_, "put the copy in place", errno);
    }
}

void inherit_folder_permissions(const std::string& model, const std::string& folder) {
    inherit_permissions(model, open_folder(folder));
}

}  // namespace nbtflow::detail
