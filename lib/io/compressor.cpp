// Compresses whole inputs, and names the codecs.
#include "io/compressor.hpp"

#include "io/lz4_block.hpp"

#ifdef NBTFLOW_HAVE_LIBDEFLATE
#include <libdeflate.h>
#else
#include "io/codec_streams.hpp"
#endif

#include <algorithm>
#include <array>

namespace nbtflow {
namespace {

constexpr std::array<std::string_view, 4> compression_names{"none", "gzip", "zlib", "lz4"};

}  // namespace

std::string_view to_string(Compression compression) noexcept {
    return compression_names[static_cast<std::size_t>(compression)];
}

std::optional<Compression> compression_named(std::string_view name) noexcept {
    const auto* const found = std::find(compression_names.begin(), compression_names.end(), name);
    if (found == compression_names.end()) return std::nullopt;
    return static_cast<Compression>(found - compression_names.begin());
}

Bytes compress(BytesView bytes, Compression compression) {
    detail::Compressor compressor;
    const BytesView stored = compressor.compress(bytes, compression);
    return {stored.begin(), stored.end()};
}

namespace detail {

BytesView Compressor::compress(BytesView bytes, Compression compression) {
    if (compression == Compression::none) return bytes;
    if (compression != Compression::lz4) return deflate(bytes, compression);

    const std::size_t blocks = bytes.size() / Lz4Block::usual_bytes + 2;
    std::byte* const out = buffer_.reserve(bytes.size() + blocks * Lz4Block::header_bytes);
    for (std::size_t size = 0;;) {
        const BytesView content = bytes.first(std::min(bytes.size(), Lz4Block::usual_bytes));
        size += Lz4Block::encode(content, out + size);
        if (content.empty()) return buffer_.first(size);
        bytes = bytes.subspan(content.size());
    }
}

#ifdef NBTFLOW_HAVE_LIBDEFLATE

BytesView Compressor::deflate(BytesView bytes, Compression compression) {
    if (!tables_) tables_.reset(libdeflate_alloc_compressor(level_), libdeflate_free_compressor);
    auto* const tables = static_cast<libdeflate_compressor*>(tables_.get());
    if (tables == nullptr) throw std::bad_alloc{};
    const std::size_t bound = libdeflate_gzip_compress_bound(tables, bytes.size());
    const auto pack =
        compression == Compression::gzip ? libdeflate_gzip_compress : libdeflate_zlib_compress;
    // libdeflate passes even an empty input to memcpy.
    const void* const in = bytes.empty() ? static_cast<const void*>("") : bytes.data();
    const std::size_t size = pack(tables, in, bytes.size(), buffer_.reserve(bound), bound);
    return buffer_.first(size);
}

#else

BytesView Compressor::deflate(BytesView bytes, Compression compression) {
    static_cast<void>(level_);
    std::size_t size = 0;
    const CompressingSink sink = compressing(
        [&](BytesView piece) {
            if (size + piece.size() > buffer_.capacity()) buffer_.reserve(2 * size + piece.size());
            std::copy(piece.begin(), piece.end(), buffer_.data() + size);
            size += piece.size();
            return true;
        },
        compression);
    sink.write(bytes);
    sink.close();
    return buffer_.first(size);
}

#endif

}  // namespace detail
}  // namespace nbtflow
