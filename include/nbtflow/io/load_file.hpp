// Loads a whole file of any compression and dialect.
#pragma once

#include <nbtflow/io/atomic_file.hpp>
#include <nbtflow/io/load_options.hpp>

namespace nbtflow {

/// What load_file() returns.
struct FileContent {
    /// Decompressed, and without a Bedrock header. Bytes that follow the root are included.
    Bytes bytes{};
    /// How the file was stored. Give it to a FileWriter to save the file in the same way.
    FileForm form{};
    /// The bytes are text, as stored: no binary NBT. Of the form, only the compression counts.
    bool is_text = false;
    /// Of a regular file, from just before it was read.
    std::optional<FileStamp> stamp{};
};

/// Reads a file or pipe, or standard input for "-", up to Limits::max_inflated_bytes. Binary
/// content is valid: a damaged file throws the error of its most plausible dialect.
///
///     const FileContent content = load_file("level.dat");
///     Reader reader{content.bytes, {.dialect = content.form.dialect}};
[[nodiscard]] NBTFLOW_API FileContent load_file(const std::string& path,
                                                const LoadOptions& options = {});

/// The same for the bytes of a file that are in memory. `name` is for messages.
[[nodiscard]] NBTFLOW_API FileContent load_file(BytesView stored, const std::string& name,
                                                const LoadOptions& options = {});

}  // namespace nbtflow
