// The checksum of LevelDB's log records and table blocks.
#pragma once

#include <bit>
#include <cstdint>
#include <string_view>

namespace nbtflow::detail::leveldb {

/// By the processor's own instruction, where it has one.
[[nodiscard]] std::uint32_t crc32c(std::string_view bytes) noexcept;
[[nodiscard]] std::uint32_t crc32c_by_table(std::string_view bytes) noexcept;

/// As the files hold it.
[[nodiscard]] inline std::uint32_t stored_checksum(std::string_view bytes) noexcept {
    return std::rotr(crc32c(bytes), 15) + 0xa282ead8U;
}

}  // namespace nbtflow::detail::leveldb
