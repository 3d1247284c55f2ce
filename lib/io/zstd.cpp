// libzstd's streaming decoder as a ByteSource.
#include "io/zstd.hpp"

#include "io/faults.hpp"
#include "io/sources.hpp"

#ifdef NBTFLOW_HAVE_ZSTD
#include <xxhash.h>
#include <zstd.h>
#include <zstd_errors.h>
#endif

namespace nbtflow::detail {

#ifdef NBTFLOW_HAVE_ZSTD

namespace {

class ZstdSource {
public:
    explicit ZstdSource(ByteSource stored)
        : stored_(std::move(stored)), stream_(ZSTD_createDStream(), ZSTD_freeDStream) {
        if (!stream_) throw std::bad_alloc{};
    }

    std::ptrdiff_t operator()(std::span<std::byte> buffer) {
        ZSTD_outBuffer out{buffer.data(), buffer.size(), 0};
        while (out.pos == 0 && out.size != 0) {
            const bool has_input = taken_ < piece_.size() || read_piece();
            if (!has_input && between_frames_) break;
            decode(out);
            if (!has_input && out.pos == 0 && !between_frames_) {
                throw Exception{Errc::truncated, "the zstd data is truncated"};
            }
        }
        return static_cast<std::ptrdiff_t>(out.pos);
    }

private:
    bool read_piece() {
        piece_.resize(std::size_t{64} << 10);
        piece_.resize(read_fully(stored_, piece_));
        taken_ = 0;
        return !piece_.empty();
    }

    void decode(ZSTD_outBuffer& out) {
        ZSTD_inBuffer in{piece_.data(), piece_.size(), taken_};
        const std::size_t result = ZSTD_decompressStream(stream_.get(), &out, &in);
        if (ZSTD_getErrorCode(result) == ZSTD_error_checksum_wrong) {
            throw Exception{Errc::bad_checksum, "the zstd checksum is wrong"};
        }
        if (ZSTD_isError(result) != 0) {
            throw Exception{
                Errc::bad_compression,
                "the zstd data is damaged (" + std::string{ZSTD_getErrorName(result)} + ")"};
        }
        taken_ = in.pos;
        between_frames_ = result == 0;
    }

    ByteSource stored_;
    std::shared_ptr<ZSTD_DStream> stream_;
    Bytes piece_;
    std::size_t taken_ = 0;
    bool between_frames_ = false;
};

}  // namespace

bool has_zstd() noexcept { return true; }

ByteSource unzstd(ByteSource stored) { return ZstdSource{std::move(stored)}; }

std::optional<std::uint64_t> xxh64(BytesView bytes) noexcept {
    return XXH64(bytes.data(), bytes.size(), 0);
}

#else

bool has_zstd() noexcept { return false; }

ByteSource unzstd(ByteSource /*stored*/) { throw missing_feature("zstd", "zstd"); }

std::optional<std::uint64_t> xxh64(BytesView /*bytes*/) noexcept { return std::nullopt; }

#endif

}  // namespace nbtflow::detail
