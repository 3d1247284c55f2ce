// Frames liblz4's blocks as lz4-java does.
#include "io/lz4_block.hpp"

#include "io/faults.hpp"

#ifdef NBTFLOW_HAVE_LZ4
#include "io/little_endian.hpp"

#include <lz4.h>
#include <xxhash.h>

#include <algorithm>
#endif

namespace nbtflow::detail {

#ifdef NBTFLOW_HAVE_LZ4

namespace {

// The token's high half is the method. Its low half n allows blocks of 1024 << n bytes.
constexpr unsigned method_stored = 0x10;
constexpr unsigned method_lz4 = 0x20;
constexpr unsigned usual_size_code = 6;

/// lz4-java keeps only 28 bits.
std::uint32_t block_checksum(BytesView content) {
    return XXH32(content.data(), content.size(), 0x9747b28c) & 0x0fffffffU;
}

Exception damaged_lz4(const std::string& cause) {
    return {Errc::bad_compression, "the LZ4 data is damaged (" + cause + ")"};
}

Exception truncated_lz4() {
    return {Errc::truncated, "the LZ4 data is truncated: it ends before its closing block"};
}

}  // namespace

Lz4Block Lz4Block::read_header(BytesView stored) {
    const std::string_view start = to_chars(stored).substr(0, magic.size());
    if (!magic.starts_with(start)) throw damaged_lz4("a block does not start with LZ4Block");
    if (stored.size() < header_bytes) throw truncated_lz4();

    const auto token = std::to_integer<unsigned>(stored[8]);
    const unsigned method = token & 0xf0U;
    const Lz4Block block{.is_compressed = method == method_lz4,
                         .stored_bytes = load_little_32(&stored[9]),
                         .bytes = load_little_32(&stored[13]),
                         .checksum = load_little_32(&stored[17])};
    if (method != method_lz4 && method != method_stored) throw damaged_lz4("unknown method");
    if (block.bytes > std::size_t{1024} << (token & 0x0fU))
        throw damaged_lz4("a block is too long");
    const bool lengths_fit = block.is_compressed
                                 ? block.stored_bytes <= LZ4_COMPRESSBOUND(block.bytes) &&
                                       (block.stored_bytes == 0) == (block.bytes == 0)
                                 : block.stored_bytes == block.bytes;
    if (!lengths_fit) throw damaged_lz4("a block's two lengths do not fit together");
    if (block.bytes == 0 && block.checksum != 0)
        throw damaged_lz4("the closing block has a checksum");
    return block;
}

void Lz4Block::decode(BytesView stored, std::byte* out) const {
    if (stored.size() < stored_bytes) throw truncated_lz4();
    if (!is_compressed) {
        std::copy_n(stored.data(), bytes, out);
    } else if (LZ4_decompress_safe(to_chars(stored).data(), reinterpret_cast<char*>(out),
                                   static_cast<int>(stored_bytes),
                                   static_cast<int>(bytes)) != static_cast<int>(bytes)) {
        throw damaged_lz4("a block does not decode to its stated length");
    }
    if (block_checksum({out, bytes}) != checksum) {
        throw Exception{Errc::bad_checksum, "the LZ4 checksum is wrong"};
    }
}

std::size_t Lz4Block::encode(BytesView content, std::byte* out) {
    std::byte* const body = out + header_bytes;
    const auto size = static_cast<int>(content.size());
    // With room for one byte less, liblz4 gives up on a block that would not shrink.
    const int packed = size == 0
                           ? 0
                           : LZ4_compress_default(to_chars(content).data(),
                                                  reinterpret_cast<char*>(body), size, size - 1);
    if (packed == 0) std::copy(content.begin(), content.end(), body);
    const auto stored = static_cast<std::uint32_t>(packed == 0 ? size : packed);

    std::copy_n(to_bytes(magic).data(), magic.size(), out);
    out[8] = static_cast<std::byte>((packed == 0 ? method_stored : method_lz4) | usual_size_code);
    store_little_32(out + 9, stored);
    store_little_32(out + 13, static_cast<std::uint32_t>(size));
    store_little_32(out + 17, size == 0 ? 0 : block_checksum(content));
    return header_bytes + stored;
}

#else

Lz4Block Lz4Block::read_header(BytesView /*stored*/) { throw missing_feature("LZ4", "lz4"); }

void Lz4Block::decode(BytesView /*stored*/, std::byte* /*out*/) const {
    throw missing_feature("LZ4", "lz4");
}

std::size_t Lz4Block::encode(BytesView /*content*/, std::byte* /*out*/) {
    throw missing_feature("LZ4", "lz4");
}

#endif

}  // namespace nbtflow::detail
