// The DataVersion from which the game reads each way of storing a chunk.
#pragma once

#include <nbtflow/io/compression.hpp>

namespace nbtflow::detail {

/// A way of storing a chunk that older games take for an absent chunk, and generate over.
struct StorageFeature {
    std::string_view name;
    std::int64_t first_version;
    /// The first release with it.
    std::string_view release;
};

inline constexpr StorageFeature external_chunks{"an .mcc file", 2203, "1.15"};
inline constexpr StorageFeature uncompressed_chunks{"an uncompressed chunk", 2225, "1.15"};
inline constexpr StorageFeature lz4_chunks{"an lz4 chunk", 3806, "1.20.5"};

/// Null for a codec that every game reads.
[[nodiscard]] constexpr const StorageFeature* feature_of(Compression compression) noexcept {
    if (compression == Compression::lz4) return &lz4_chunks;
    return compression == Compression::none ? &uncompressed_chunks : nullptr;
}

}  // namespace nbtflow::detail
