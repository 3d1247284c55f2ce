// How a file stores its document.
#pragma once

#include <nbtflow/core/tag.hpp>
#include <nbtflow/io/compression.hpp>

namespace nbtflow {

/// What must be known to save a file as it was found. The default is the game's usual form.
struct FileForm {
    /// Of the whole file.
    Compression compression = Compression::gzip;
    /// Of the document inside the compression.
    Dialect dialect = Dialect::java;
    /// The storage version in the eight-byte header of a Bedrock level.dat; unset without one.
    std::optional<std::int32_t> header_version{};
    /// Several roots follow one another.
    bool multi = false;

    bool operator==(const FileForm&) const = default;
};

}  // namespace nbtflow
