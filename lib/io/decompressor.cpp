// Decompresses whole inputs: libdeflate for sound data, zlib to judge the rest.
#include "io/buffer.hpp"
#include "io/faults.hpp"
#include "io/inflate_filter.hpp"
#include "io/lz4_block.hpp"

#ifdef NBTFLOW_HAVE_LIBDEFLATE
#include <libdeflate.h>
#endif

#include <algorithm>

namespace nbtflow {

struct Decompressor::State {
    static constexpr std::size_t least_bytes = std::size_t{64} << 10;
    /// One huge input must not keep its memory for the rest of a scan.
    static constexpr std::size_t most_kept_bytes = std::size_t{16} << 20;

    explicit State(std::uint64_t max_bytes) : limit(max_bytes) {}

    void prepare(std::size_t stored_size) {
        if (buffer.capacity() > most_kept_bytes) buffer = {};
        buffer.reserve(std::clamp(8 * stored_size, least_bytes, most_kept_bytes));
        size = 0;
    }

    [[nodiscard]] std::size_t room() const {
        return std::min<std::uint64_t>(buffer.capacity(), limit);
    }

    void grow() {
        if (buffer.capacity() >= limit) throw detail::too_inflated(limit);
        buffer.reserve(std::min<std::uint64_t>(4 * buffer.capacity(), limit));
    }

    /// Returns false for anything but one sound member.
    bool inflate_quickly([[maybe_unused]] BytesView stored,
                         [[maybe_unused]] Compression compression) {
#ifdef NBTFLOW_HAVE_LIBDEFLATE
        if (!tables) tables.reset(libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
        if (!tables) throw std::bad_alloc{};
        const bool is_gzip = compression == Compression::gzip;
        const auto inflate =
            is_gzip ? libdeflate_gzip_decompress_ex : libdeflate_zlib_decompress_ex;
        libdeflate_result result{};
        while ((result = inflate(tables.get(), stored.data(), stored.size(), buffer.data(), room(),
                                 &consumed, &size)) == LIBDEFLATE_INSUFFICIENT_SPACE) {
            // libdeflate reads zeros past the end of truncated data, and may never stop. No sound
            // data inflates more than 1,032 times.
            if (room() / 1032 >= stored.size()) return false;
            size = 0;
            grow();
        }
        return result == LIBDEFLATE_SUCCESS && (!is_gzip || consumed == stored.size());
#else
        return false;
#endif
    }

    std::optional<Problem> inflate_tolerantly(BytesView stored, Compression compression) {
        detail::InflateFilter filter{compression};
        const char* in = to_chars(stored).data();
        const char* const in_end = in + stored.size();
        size = 0;
        for (bool more = true; more;) {
            char* const start = reinterpret_cast<char*>(buffer.data());
            char* out = start + size;
            more = filter.filter(in, in_end, out, start + room(), true);
            size = static_cast<std::size_t>(out - start);
            if (more) grow();
        }
        consumed = filter.consumed();
        return filter.problem();
    }

    void decode_lz4(BytesView stored) {
        for (consumed = 0;;) {
            const auto block = detail::Lz4Block::read_header(stored.subspan(consumed));
            consumed += detail::Lz4Block::header_bytes;
            if (block.bytes == 0) return;
            while (room() < size + block.bytes) grow();
            block.decode(stored.subspan(consumed), buffer.data() + size);
            consumed += block.stored_bytes;
            size += block.bytes;
        }
    }

    std::optional<Problem> run(BytesView stored, Compression compression) {
        prepare(stored.size());
        if (compression == Compression::lz4) {
            decode_lz4(stored);
        } else if (!inflate_quickly(stored, compression)) {
            return inflate_tolerantly(stored, compression);
        }
        if (consumed == stored.size()) return std::nullopt;
        return detail::bytes_after_compressed_data(stored.size() - consumed);
    }

    std::uint64_t limit;
    detail::Buffer buffer;
    std::size_t size = 0;
    std::size_t consumed = 0;
#ifdef NBTFLOW_HAVE_LIBDEFLATE
    std::shared_ptr<libdeflate_decompressor> tables;
#endif
};

Decompressor::Decompressor(const Limits& limits)
    : state_(std::make_unique<State>(limits.max_inflated_bytes)) {}
Decompressor::Decompressor(Decompressor&& other) noexcept = default;
Decompressor& Decompressor::operator=(Decompressor&& other) noexcept = default;
Decompressor::~Decompressor() = default;

BytesView Decompressor::decompress(BytesView stored, Compression compression,
                                   const ProblemHandler& on_warning) {
    if (compression == Compression::none) {
        state_->size = 0;
        state_->consumed = stored.size();
        if (stored.size() > state_->limit) throw detail::too_inflated(state_->limit);
        return stored;
    }
    if (const std::optional<Problem> problem = state_->run(stored, compression)) {
        if (problem->severity == Severity::error) throw Exception{*problem};
        if (on_warning) on_warning(*problem);
    }
    return salvaged();
}

BytesView Decompressor::salvaged() const noexcept { return state_->buffer.first(state_->size); }

std::size_t Decompressor::consumed() const noexcept { return state_->consumed; }

}  // namespace nbtflow
