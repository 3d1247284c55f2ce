// Region files made by hand, without the library's writer.
#pragma once

#include "support/support.hpp"

#include <nbtflow/region/region_reader.hpp>

namespace nbtflow {

inline std::ostream& operator<<(std::ostream& out, ChunkFault fault) {
    return out << "fault " << static_cast<int>(fault);
}

inline std::ostream& operator<<(std::ostream& out, ChunkPosition chunk) {
    return out << chunk.x << ',' << chunk.z;
}

}  // namespace nbtflow

namespace nbtflow::test {

inline std::string raw(std::string_view digits) { return std::string{to_chars(hex(digits))}; }

// `{a:1b}`, plain and compressed.
inline std::string plain_a() { return raw("0a 0000 01 0001 61 01 00"); }
inline std::string zlib_a() { return raw("789c e362606064604c646400 00 0192006f"); }
inline std::string gzip_a() {
    return raw("1f8b08000000000000 03 e362606064604c646400 00 a6bac950 09000000");
}

inline std::string big_endian(std::uint32_t number) {
    return {static_cast<char>(number >> 24U), static_cast<char>(number >> 16U),
            static_cast<char>(number >> 8U), static_cast<char>(number)};
}

struct HandChunk {
    std::uint32_t slot = 0;
    std::string data = zlib_a();
    int id = 2;
    std::uint32_t saved_at = 0;
};

/// The chunks follow one another from sector 2, padded.
inline std::string region_of(const std::vector<HandChunk>& chunks) {
    std::string file(8192, '\0');
    for (const HandChunk& chunk : chunks) {
        const auto sector = static_cast<std::uint32_t>(file.size() / 4096);
        const auto length = static_cast<std::uint32_t>(chunk.data.size() + 1);
        const std::uint32_t sectors = (length + 4 + 4095) / 4096;
        file.replace(std::size_t{4} * chunk.slot, 4,
                     big_endian(sector << 8U | std::min(sectors, 255U)));
        file.replace(4096 + std::size_t{4} * chunk.slot, 4, big_endian(chunk.saved_at));
        file += big_endian(length) + static_cast<char>(chunk.id) + chunk.data;
        file.resize(std::size_t{sector + sectors} * 4096);
    }
    return file;
}

/// `{a:1b}` in slot 0.
inline std::string one_chunk_region() { return region_of({HandChunk{}}); }

inline std::string patched(std::string file, std::size_t offset, std::string_view digits) {
    const std::string bytes = raw(digits);
    return file.replace(offset, bytes.size(), bytes);
}

/// An uncompressed document of exactly `size` bytes, `{b:[B;...]}`, that does not compress.
inline std::string noise_document(std::uint32_t size) {
    std::string document = raw("0a 0000 07 0001 62") + big_endian(size - 12);
    for (std::uint32_t state = size; document.size() < size - 1;) {
        state = state * 1664525U + 1013904223U;
        document += static_cast<char>(state >> 24U);
    }
    return document + '\0';
}

/// Decorates a test that needs an optional library.
inline boost::unit_test::precondition needs_feature(bool is_built) {
    return boost::unit_test::precondition{[is_built](boost::unit_test::test_unit_id) {
        boost::test_tools::assertion_result result{is_built};
        result.message() << "the build lacks the feature";
        return result;
    }};
}

inline bool has_lz4() {
    try {
        return !compress(to_bytes("x"), Compression::lz4).empty();
    } catch (const Exception&) {
        return false;
    }
}

}  // namespace nbtflow::test
