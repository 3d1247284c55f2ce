// The blocks of lz4-java's LZ4BlockOutputStream, which the game uses for chunks.
#pragma once

#include <nbtflow/core/bytes.hpp>

#include <cstdint>

namespace nbtflow::detail {

/// Every function throws Errc::unsupported in a build without LZ4.
struct Lz4Block {
    static constexpr std::string_view magic = "LZ4Block";
    static constexpr std::size_t header_bytes = 21;
    /// What the game puts into one block.
    static constexpr std::size_t usual_bytes = std::size_t{64} << 10;

    bool is_compressed = false;
    std::size_t stored_bytes = 0;
    /// 0 for the block that ends a stream.
    std::size_t bytes = 0;
    std::uint32_t checksum = 0;

    /// Reads and checks the header at the start of `stored`.
    [[nodiscard]] static Lz4Block read_header(BytesView stored);

    /// Decodes the body at the start of `stored` into `bytes` bytes, and checks the checksum.
    void decode(BytesView stored, std::byte* out) const;

    /// Writes one block of at most usual_bytes, and returns its size, which is at most header_bytes
    /// more. Empty content makes the block that ends a stream.
    static std::size_t encode(BytesView content, std::byte* out);
};

}  // namespace nbtflow::detail
