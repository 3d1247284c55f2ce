// What zips and tars share: the tree of folders that their members' names make.
#pragma once

#include "io/archive/member_reader.hpp"
#include "io/volume.hpp"

#include <map>
#include <mutex>

namespace nbtflow::detail {

class ArchiveVolume : public Volume {
public:
    [[nodiscard]] EntryStatus status(const std::string& path) const final;
    [[nodiscard]] std::vector<std::string> names(const std::string& folder) const final;
    /// Those who have a member open at once share its content.
    [[nodiscard]] std::shared_ptr<const FileBackend> open(const std::string& path) const final;

protected:
    struct Member {
        /// Counts every header from 0.
        std::uint64_t number = 0;
        std::uint64_t offset = 0;
        std::uint64_t size = 0;
        std::int64_t modified_at = 0;
        bool is_folder = false;
        bool is_encrypted = false;
        bool is_sparse = false;

        [[nodiscard]] FileStamp stamp() const noexcept;
    };

    explicit ArchiveVolume(File file) : file_(std::move(file)) {}

    /// One call at a time.
    [[nodiscard]] virtual std::shared_ptr<const FileBackend> open_member(
        const Member& found) const = 0;

    /// Adds all that the reader has, and calls `on_file` while it stands at a file's data. Damage
    /// ends it and becomes a problem. Returns whether it came to the end.
    bool list(MemberReader& reader, const std::atomic<bool>* cancel,
              const std::function<void(const std::string& path, Member& member)>& on_file);

    /// Makes a problem of damage, and throws on every other failure.
    void note_damage(const Exception& exception);

    File file_;  // NOLINT(readability-identifier-naming)
    /// Where the data of the last member ends, in a tar.
    std::uint64_t end_of_members_ = 0;  // NOLINT(readability-identifier-naming)

private:
    /// Null if it is no file, or cannot be had.
    Member* add(const std::string& path, const MemberHeader& header, std::uint64_t number);
    bool add_folders(std::string path);

    std::map<std::string, Member> members_{{"", {.is_folder = true}}};
    std::uint64_t folders_ = 0;
    mutable std::mutex opening_;
    mutable std::map<std::uint64_t, std::weak_ptr<const FileBackend>> open_by_number_;
};

// These list the archive.

[[nodiscard]] Mount open_zip(File file, const std::atomic<bool>* cancel);

/// Makes the tar of the file anew, from its start.
using Unpack = ByteSource (*)(const File& file);

/// `unpack` is null if it is not compressed.
[[nodiscard]] Mount open_tar(File file, Unpack unpack, const std::atomic<bool>* cancel);

}  // namespace nbtflow::detail
