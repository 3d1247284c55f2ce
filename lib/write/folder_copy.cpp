// Stages, fills and renames the copy of a folder.
#include "write/folder_copy.hpp"

#include "io/file_locks.hpp"
#include "io/permissions.hpp"
#include "io/safe_files.hpp"
#include "world/folder_layout.hpp"
#include "world/tally.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <filesystem>

namespace nbtflow::detail {
namespace {

namespace fs = std::filesystem;

bool lies_within(const std::string& inner, const std::string& outer) {
    return join_path(inner, "").starts_with(join_path(outer, ""));
}

File open_folder(const std::string& path) {
    const int descriptor = ::open(path.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor < 0) throw_io(path, "open the folder", errno);
    return {descriptor, path};
}

void remove_tree(const std::string& path) noexcept {
    std::error_code ignored;
    fs::remove_all(path, ignored);
}

void copy_plain_file(const std::string& from, const std::string& to, const InputOptions& options) {
    if (name_of(from) != "session.lock" || !is_locked_by_us(from))
        return copy_file(from, to, [&] { check_cancel(options); });
    // Every game that locks the file writes this snowman into it.
    const File file = File::create(to);
    file.write(to_bytes("\xe2\x98\x83"));
    file.sync();
}

void copy_link(const std::string& from, const std::string& to) {
    std::error_code error;
    fs::copy_symlink(from, to, error);
    if (error) throw_io(from, "copy the link", error.value());
}

[[noreturn]] void refuse_destination(const std::string& path, std::string message,
                                     std::string hint) {
    throw Exception{Problem{.error = {.code = Errc::io, .found = EEXIST},
                            .message = std::move(message),
                            .hint = std::move(hint),
                            .file = path}};
}

}  // namespace

FolderCopy::FolderCopy(std::string source, const std::string& destination, bool overwrite)
    : source_(std::move(source)),
      destination_(real_path(without_closing_slashes(destination))),
      stage_(temporary_path(destination_)) {
    check_destination(destination, overwrite);
    open_stage();
}

FolderCopy::~FolderCopy() { remove_tree(stage_); }

void FolderCopy::check_destination(const std::string& given, bool overwrite) {
    const std::string source = real_path(source_);
    if (lies_within(destination_, source) || lies_within(source, destination_)) {
        refuse_destination(given, "the copy and its input must not lie one inside the other",
                           "--in-place changes the input itself");
    }
    if (!path_exists(destination_)) return;
    std::error_code error;
    if (!fs::is_directory(destination_, error)) {
        refuse_destination(given, "the input is a folder, but this is a file", {});
    }
    for (const std::string& name : names_in_folder(destination_)) {
        if (!overwrite)
            refuse_destination(given, "the folder exists already", "--force replaces it");
        if (!path_exists(join_path(source_, name))) {
            refuse_destination(
                given, "replacing the folder would delete " + name + ", which the input lacks",
                "remove the folder yourself, or name another");
        }
        replaces_ = true;
    }
}

void FolderCopy::open_stage() {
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

std::string FolderCopy::path_for(const std::string& file) const {
    std::string path = join_path(stage_, file.substr(join_path(source_, "").size()));
    make_folders(folder_of(path));
    return path;
}

void FolderCopy::leave_out(const std::string& file) { left_out_.insert(file); }

void FolderCopy::commit(const InputOptions& options) {
    copy_folder(source_, stage_, options);
    check_cancel(options);
    put_in_place();
    sync_folder(folder_of(destination_));
}

// The length of a path bounds the depth.
void FolderCopy::copy_folder(const std::string& from, const std::string& to,
                             const InputOptions& options) {
    const std::string real = real_path(from);
    if (real == stage_ || !entered_.insert(real).second) return;
    make_folders(to);
    for (const std::string& name : names_in_folder(from)) {
        check_cancel(options);
        const std::string inner = join_path(from, name);
        const std::string copy = join_path(to, name);
        if (is_temporary_path(name) || left_out_.contains(inner)) continue;
        struct stat status {};
        if (::stat(inner.c_str(), &status) != 0) {
            if (errno != ENOENT && errno != ELOOP) throw_io(inner, "look at the file", errno);
            copy_link(inner, copy);
        } else if (S_ISDIR(status.st_mode)) {
            copy_folder(inner, copy, options);
        } else if (S_ISREG(status.st_mode) && !path_exists(copy)) {
            copy_plain_file(inner, copy, options);
        }
    }
    sync_folder(to);
    inherit_permissions(from, open_folder(to));
    entered_.erase(real);
}

/// What was there ends up under the temporary name, and goes with the destructor.
void FolderCopy::put_in_place() const {
    if (replaces_) {
        if (::renameat2(AT_FDCWD, stage_.c_str(), AT_FDCWD, destination_.c_str(),
                        RENAME_EXCHANGE) == 0) {
            return;
        }
        if (errno != EINVAL && errno != ENOSYS) throw_io(destination_, "replace the folder", errno);
        remove_tree(destination_);  // The file system cannot exchange two names.
    }
    if (::rename(stage_.c_str(), destination_.c_str()) != 0) {
        throw_io(destination_, "put the copy in place", errno);
    }
}

}  // namespace nbtflow::detail
