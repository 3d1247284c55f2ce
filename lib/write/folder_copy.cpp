// Stages, fills and renames the copy of a folder.
#include "write/folder_copy.hpp"

#include "io/file_locks.hpp"
#include "io/safe_files.hpp"
#include "world/tally.hpp"

#include <cerrno>

namespace nbtflow::detail {
namespace {

void copy_plain_file(const std::string& from, const std::string& to, const InputOptions& options) {
    const std::string name = name_of(from);
    if ((name != "session.lock" && name != "LOCK") || !is_locked_by_us(from))
        return copy_file(from, to, [&] { check_cancel(options); });
    const File file = File::create(to);
    // Every game that locks this file writes a snowman into it. LevelDB leaves its own empty.
    if (name == "session.lock") file.write(to_bytes("\xe2\x98\x83"));
    file.sync();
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
    : source_(std::move(source)), destination_(real_path(without_closing_slashes(destination))) {
    check_destination(destination, overwrite);
    stage_ = std::make_unique<StagedFolder>(destination_);
}

void FolderCopy::check_destination(const std::string& given, bool overwrite) {
    const std::string source = resolved_path(source_);
    if (lies_within(destination_, source) || lies_within(source, destination_)) {
        refuse_destination(given, "the copy and its input must not lie one inside the other",
                           "--in-place changes the input itself");
    }
    if (!path_exists(destination_)) return;
    if (status_of(destination_).kind != EntryKind::folder) {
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

std::string FolderCopy::path_for(const std::string& file) const {
    std::string path = join_path(stage_->path(), file.substr(join_path(source_, "").size()));
    make_folders(folder_of(path));
    return path;
}

void FolderCopy::leave_out(const std::string& file) { left_out_.insert(file); }

void FolderCopy::fill(const InputOptions& options) {
    copy_folder(source_, stage_->path(), options);
    check_cancel(options);
}

void FolderCopy::commit() {
    stage_->put_in_place(replaces_);
    sync_folder(folder_of(destination_));
}

// The length of a path bounds the depth.
void FolderCopy::copy_folder(const std::string& from, const std::string& to,
                             const InputOptions& options) {
    const std::string real = resolved_path(from);
    if (real == stage_->path() || !entered_.insert(real).second) return;
    make_folders(to);
    for (const std::string& name : names_in_folder(from)) {
        check_cancel(options);
        const std::string inner = join_path(from, name);
        const std::string copy = join_path(to, name);
        if (is_temporary_path(name) || left_out_.contains(inner)) continue;
        const EntryStatus status = status_of(inner);
        if (status.kind == EntryKind::missing) {
            if (status.failure != ENOENT && status.failure != ELOOP)
                throw_io(inner, "look at the file", status.failure);
            copy_link(inner, copy);
        } else if (status.kind == EntryKind::folder) {
            copy_folder(inner, copy, options);
        } else if (status.kind == EntryKind::file && !path_exists(copy)) {
            copy_plain_file(inner, copy, options);
        }
    }
    sync_folder(to);
    // An archive is a file, whose mode would not suit a folder.
    if (FileStamp::of(from + "/.")) {
        inherit_folder_permissions(from, to);
    } else if (to == stage_->path()) {
        const std::string usual = temporary_path(join_path(to, "usual"));
        make_folders(usual);
        inherit_folder_permissions(usual, to);
        remove_empty_folder(usual);
    }
    entered_.erase(real);
}

}  // namespace nbtflow::detail
