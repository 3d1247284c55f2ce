// Replaces a file all at once, or not at all.
#pragma once

#include <nbtflow/core/api.hpp>
#include <nbtflow/core/bytes.hpp>

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

namespace nbtflow {

class Backup;

namespace detail {
struct AtomicFileAccess;
}

/// Tells one state of a file from a later one.
struct NBTFLOW_API FileStamp {
    std::uint64_t device = 0;      ///< The file system that holds it.
    std::uint64_t inode = 0;       ///< Its number there, which changes when it is replaced.
    std::uint64_t size = 0;        ///< In bytes.
    std::int64_t modified_at = 0;  ///< In nanoseconds since 1970.

    bool operator==(const FileStamp&) const = default;

    /// The file's stamp now, or none if there is no such file. It follows symbolic links, and
    /// throws Errc::io if the system refuses to tell.
    [[nodiscard]] static std::optional<FileStamp> of(const std::string& path);
};

/// What to do about a file that is there already.
struct ReplaceOptions {
    /// If false, an existing file is refused with Errc::io and EEXIST.
    bool overwrite = true;
    /// If set, a file that no longer has this stamp is refused with Errc::changed. No other
    /// AtomicFile can come between the check and the replacement.
    std::optional<FileStamp> unchanged_since{};
    /// The file whose mode and owner the new one takes. By default, the one it replaces.
    std::string permissions_of{};
    /// If set, it gets the old file first.
    Backup* backup = nullptr;
};

/// Writes a temporary file beside the target; commit() syncs it, renames it and syncs the folder.
/// Until then the old file is untouched, and without commit() nothing is left behind. Mode and
/// owner are kept, and a symbolic link is written through. A device or pipe, or standard output for
/// "-", is written directly. Every failure throws.
///
///     AtomicFile file{"notes.txt"};
///     file.write(to_bytes("hello"));
///     file.commit();
class NBTFLOW_API AtomicFile {
public:
    /// Starts a new, empty version of the file at `path`, which need not exist.
    explicit AtomicFile(const std::string& path, const ReplaceOptions& options = {});
    AtomicFile(AtomicFile&& other) noexcept;
    AtomicFile& operator=(AtomicFile&& other) noexcept;
    ~AtomicFile();

    /// Appends. Small writes are buffered.
    void write(BytesView bytes);

    /// Overwrites bytes that were written before, such as a header.
    void write_at(std::uint64_t offset, BytesView bytes);

    /// Calls write(). It lasts as long as this object.
    [[nodiscard]] ByteSink sink();

    /// The part of commit() that a full disk can fail. For files that change together, prepare all
    /// before committing the first.
    void prepare();

    /// Puts the new file in place. Once this returns, it survives a power cut.
    void commit();

private:
    friend struct detail::AtomicFileAccess;

    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace nbtflow
