// The numbers and ids of the region formats.
#pragma once

#include <nbtflow/region/region_reader.hpp>

#include <algorithm>
#include <array>

namespace nbtflow::detail {

inline constexpr std::size_t sector_bytes = RegionReader::sector_bytes;
/// A chunk's length and compression id.
inline constexpr std::size_t chunk_header_bytes = 5;
inline constexpr std::uint32_t most_sectors = 255;
inline constexpr std::uint32_t first_data_sector = 2;
inline constexpr std::uint32_t last_sector = 0xffffff;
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

[[nodiscard]] inline std::uint8_t id_of(Compression compression) noexcept {
    const auto& ids = compression_by_id;
    return static_cast<std::uint8_t>(std::find(ids.begin(), ids.end(), compression) - ids.begin() +
                                     1);
}

/// What goes before a chunk's data.
[[nodiscard]] inline std::array<std::byte, chunk_header_bytes> chunk_header(
    std::size_t data_bytes, std::uint8_t id) noexcept {
    std::array<std::byte, chunk_header_bytes> head{};
    put_big_endian(head, 0, static_cast<std::uint32_t>(data_bytes + 1));
    head[4] = std::byte{id};
    return head;
}

/// The size that the chunk at the start of `bytes` claims, with its length field.
[[nodiscard]] inline std::uint64_t declared_bytes(BytesView bytes) noexcept {
    if (bytes.size() < chunk_header_bytes) return chunk_header_bytes;
    return std::uint64_t{4} + std::max(big_endian_at<std::int32_t>(bytes, 0), 0);
}

}  // namespace nbtflow::detail
