// Tries a block in more and more room, with libdeflate or else with zlib.
#include "io/block_inflater.hpp"

#include "io/faults.hpp"

#ifdef NBTFLOW_HAVE_LIBDEFLATE
#include <libdeflate.h>
#else
#define ZLIB_CONST
#include <zlib.h>
#endif

#include <algorithm>
#include <limits>

namespace nbtflow::detail {

BytesView BlockInflater::inflate(BytesView stored, Framing framing, Buffer& into) {
    constexpr std::uint64_t least_room = std::uint64_t{256} << 10;
    constexpr std::uint64_t best_ratio = 1032;  // Of the format.
    for (std::uint64_t wanted = std::max<std::uint64_t>(into.capacity(), least_room);;
         wanted *= 4) {
        const auto size = static_cast<std::size_t>(std::min(wanted, limit_));
        std::span room{into.reserve(size), size};
        const Outcome outcome = try_inflate(stored, framing, room);
        if (outcome == Outcome::done) return room;
        if (outcome == Outcome::damaged || size / best_ratio > stored.size())
            throw Exception{Errc::bad_compression, "the compressed data is damaged"};
        if (size >= limit_) throw too_inflated(limit_);
    }
}

#ifdef NBTFLOW_HAVE_LIBDEFLATE

BlockInflater::Outcome BlockInflater::try_inflate(BytesView stored, Framing framing,
                                                  std::span<std::byte>& room) {
    if (!codec_) codec_.reset(libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
    if (!codec_) throw std::bad_alloc{};
    const auto run =
        framing == Framing::raw ? libdeflate_deflate_decompress : libdeflate_zlib_decompress;
    std::size_t size = 0;
    const libdeflate_result result =
        run(static_cast<libdeflate_decompressor*>(codec_.get()), stored.data(), stored.size(),
            room.data(), room.size(), &size);
    if (result == LIBDEFLATE_INSUFFICIENT_SPACE) return Outcome::needs_room;
    if (result != LIBDEFLATE_SUCCESS) return Outcome::damaged;
    room = room.first(size);
    return Outcome::done;
}

#else

BlockInflater::Outcome BlockInflater::try_inflate(BytesView stored, Framing framing,
                                                  std::span<std::byte>& room) {
    constexpr std::size_t most = std::numeric_limits<uInt>::max();
    if (stored.size() > most) return Outcome::damaged;
    z_stream stream{};
    if (inflateInit2(&stream, framing == Framing::raw ? -MAX_WBITS : MAX_WBITS) != Z_OK)
        throw std::bad_alloc{};
    stream.next_in = reinterpret_cast<Bytef*>(const_cast<std::byte*>(stored.data()));
    stream.avail_in = static_cast<uInt>(stored.size());
    stream.next_out = reinterpret_cast<Bytef*>(room.data());
    stream.avail_out = static_cast<uInt>(std::min(room.size(), most));
    const int result = ::inflate(&stream, Z_FINISH);
    inflateEnd(&stream);
    if (result == Z_BUF_ERROR && stream.avail_out == 0) return Outcome::needs_room;
    if (result != Z_STREAM_END) return Outcome::damaged;
    room = room.first(stream.total_out);
    return Outcome::done;
}

#endif

}  // namespace nbtflow::detail
