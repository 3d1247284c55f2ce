// The numbers and ids of the region formats.
#pragma once

#include <nbtflow/region/region_reader.hpp>

#include <array>

namespace nbtflow::detail {

inline constexpr std::size_t sector_bytes = RegionReader::sector_bytes;
/// A chunk's length and compression id.
inline constexpr std::size_t chunk_header_bytes = 5;
inline constexpr std::uint32_t most_sectors = 255;
inline constexpr std::uint8_t external_flag = 128;
inline constexpr std::uint8_t custom_compression_id = 127;

/// By id, from 1.
inline constexpr std::array<Compression, 4> compression_by_id{Compression::gzip, Compression::zlib,
                                                              Compression::none, Compression::lz4};

/// The first and the last bytes of a `.linear` file.
inline constexpr std::string_view linear_signature = "\xc3\xff\x13\x18\x3c\xca\x9d\x9a";

[[nodiscard]] constexpr std::uint64_t sectors_for(std::uint64_t bytes) noexcept {
    return (bytes + sector_bytes - 1) / sector_bytes;
}

/// Whether a chunk's compressed data needs more sectors than an entry can count.
[[nodiscard]] constexpr bool is_oversized(std::uint64_t data_bytes) noexcept {
    return sectors_for(data_bytes + chunk_header_bytes) > most_sectors;
}

template <class T>
[[nodiscard]] T big_endian_at(BytesView bytes, std::size_t offset) noexcept {
    std::uint64_t number = 0;
    for (const std::byte byte : bytes.subspan(offset, sizeof(T))) {
        number = number << 8U | static_cast<std::uint8_t>(byte);
    }
    return static_cast<T>(number);
}

inline void put_big_endian(std::span<std::byte> bytes, std::size_t offset,
                           std::uint32_t number) noexcept {
    for (std::size_t i = 0; i < 4; ++i) {
        bytes[offset + i] = static_cast<std::byte>(number >> (24 - 8 * i));
    }
}

}  // namespace nbtflow::detail
