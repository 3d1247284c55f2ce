// A file's bytes, mapped into memory.
#pragma once

#include <nbtflow/core/api.hpp>
#include <nbtflow/core/bytes.hpp>

#include <memory>
#include <string>

namespace nbtflow {

/// Maps a regular file for reading; copies share the mapping. If another process shortens the file,
/// touching the lost bytes raises SIGBUS: FileReader and load_file() are safe from that.
///
///     const MappedFile file{"huge.nbt"};
///     Reader reader{file.bytes()};
class NBTFLOW_API MappedFile {
public:
    /// Throws Errc::io if the file cannot be opened, or is no regular file. It is not decompressed.
    explicit MappedFile(const std::string& path);

    /// All of the file's bytes. They last as long as this object or a copy of it.
    [[nodiscard]] BytesView bytes() const& noexcept { return bytes_; }
    /// Deleted, because the bytes would outlive the temporary.
    void bytes() const&& = delete;

private:
    std::shared_ptr<const void> mapping_;
    BytesView bytes_;
};

}  // namespace nbtflow
