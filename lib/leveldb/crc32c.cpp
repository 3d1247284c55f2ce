// CRC-32C with SSE 4.2, with ARM's CRC extension, and by tables.
#include "leveldb/crc32c.hpp"

#include "leveldb/fields.hpp"

#include <array>

#if defined(__x86_64__)
#include <nmmintrin.h>
#elif defined(__ARM_FEATURE_CRC32)
#include <arm_acle.h>
#endif

namespace nbtflow::detail::leveldb {
namespace {

/// Table n holds the effect of a byte that n more bytes follow.
constexpr auto crc_tables = [] {
    std::array<std::array<std::uint32_t, 256>, 8> tables{};
    for (std::uint32_t byte = 0; byte < 256; ++byte) {
        std::uint32_t crc = byte;
        for (std::array<std::uint32_t, 256>& table : tables) {
            for (int bit = 0; bit < 8; ++bit) crc = (crc >> 1U) ^ ((crc & 1U) * 0x82f63b78U);
            table[byte] = crc;
        }
    }
    return tables;
}();

std::uint32_t finish_crc(std::uint32_t crc, std::string_view rest) noexcept {
    for (const char byte : rest)
        crc = (crc >> 8U) ^ crc_tables[0][(crc ^ static_cast<unsigned char>(byte)) & 0xffU];
    return ~crc;
}

#if defined(__x86_64__)
[[gnu::target("sse4.2")]] std::uint32_t crc32c_by_sse(std::string_view bytes) noexcept {
    std::uint64_t crc = 0xffffffffU;
    for (; bytes.size() >= 8; bytes.remove_prefix(8))
        crc = _mm_crc32_u64(crc, load_little<std::uint64_t>(bytes.data()));
    return finish_crc(static_cast<std::uint32_t>(crc), bytes);
}
#endif

}  // namespace

std::uint32_t crc32c_by_table(std::string_view bytes) noexcept {
    std::uint32_t crc = 0xffffffffU;
    for (; bytes.size() >= 8; bytes.remove_prefix(8)) {
        const std::uint64_t word = load_little<std::uint64_t>(bytes.data()) ^ crc;
        crc = 0;
        for (std::size_t i = 0; i < 8; ++i) crc ^= crc_tables[7 - i][(word >> (8 * i)) & 0xffU];
    }
    return finish_crc(crc, bytes);
}

std::uint32_t crc32c(std::string_view bytes) noexcept {
#if defined(__x86_64__)
    return __builtin_cpu_supports("sse4.2") ? crc32c_by_sse(bytes) : crc32c_by_table(bytes);
#elif defined(__ARM_FEATURE_CRC32)
    std::uint32_t crc = 0xffffffffU;
    for (; bytes.size() >= 8; bytes.remove_prefix(8))
        crc = __crc32cd(crc, load_little<std::uint64_t>(bytes.data()));
    return finish_crc(crc, bytes);
#else
    return crc32c_by_table(bytes);
#endif
}

}  // namespace nbtflow::detail::leveldb
