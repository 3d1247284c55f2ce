// Reads a `.linear` region, the zstd format of some third-party servers.
#pragma once

#include <nbtflow/core/bytes.hpp>
#include <nbtflow/core/limits.hpp>
#include <nbtflow/region/position.hpp>

#include <memory>

namespace nbtflow {

namespace detail {
class File;
}

/// One chunk of a `.linear` region.
struct LinearChunk {
    /// In world chunk coordinates; see LinearReader::position().
    ChunkPosition position;
    /// Its timestamp, in Unix seconds.
    std::int64_t saved_at = 0;
    /// Uncompressed NBT, which lasts until the next call.
    BytesView bytes;
};

/// Reads a `.linear` region, the zstd format of some third-party servers. It gives the chunks of
/// either layout in file order, and holds one at a time.
class NBTFLOW_API LinearReader {
public:
    /// Throws if the file cannot be opened or its header is damaged.
    explicit LinearReader(const std::string& path, const Limits& limits = {});
    /// @private Only the library can make a detail::File.
    LinearReader(detail::File file, const Limits& limits);
    LinearReader(const LinearReader&) = delete;
    LinearReader& operator=(const LinearReader&) = delete;
    ~LinearReader();

    /// From the header or the name. Without either, chunks count from 0,0.
    [[nodiscard]] std::optional<RegionPosition> position() const noexcept;

    /// Null after the last chunk. Damage throws, and the next call goes on with what can still
    /// be read.
    [[nodiscard]] const LinearChunk* next();

private:
    class State;
    std::unique_ptr<State> state_;
};

}  // namespace nbtflow
