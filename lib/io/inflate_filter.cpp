// Drives zlib one deflate block at a time, to know which part of a member the input ends in.
#include "io/inflate_filter.hpp"

#include "io/faults.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>

namespace nbtflow::detail {
namespace {

// Bits of z_stream::data_type.
constexpr int in_last_block = 64;
constexpr int between_blocks = 128;

uInt zlib_size(std::ptrdiff_t size) {
    return static_cast<uInt>(std::min<std::ptrdiff_t>(size, std::ptrdiff_t{1} << 30));
}

}  // namespace

void InflateFilter::End::operator()(z_stream_s* stream) const noexcept {
    inflateEnd(stream);
    delete stream;
}

InflateFilter::InflateFilter(Compression compression)
    : compression_(compression), stream_(new z_stream{}) {
    const int window_bits = compression == Compression::gzip ? 16 + MAX_WBITS : MAX_WBITS;
    if (inflateInit2(stream_.get(), window_bits) != Z_OK) throw std::bad_alloc{};
}

void InflateFilter::close() {
    inflateReset(stream_.get());
    stage_ = Stage::header;
    seen_ = consumed_ = produced_ = 0;
    problem_.reset();
}

bool InflateFilter::filter(const char*& in, const char* in_end, char*& out, char* out_end,
                           bool at_end) {
    while (stage_ < Stage::junk && inflate_block(in, in_end, out, out_end)) {}
    if (stage_ == Stage::junk) {
        seen_ += static_cast<std::uint64_t>(in_end - in);
        in = in_end;
    }
    const bool may_hold_output = out == out_end && stage_ == Stage::body;
    if (stage_ != Stage::finished && at_end && in == in_end && !may_hold_output) {
        finish_at_end_of_input();
    }
    return stage_ != Stage::finished;
}

/// Returns whether it got any further.
bool InflateFilter::inflate_block(const char*& in, const char* in_end, char*& out, char* out_end) {
    z_stream& stream = *stream_;
    const uInt offered = stream.avail_in = zlib_size(in_end - in);
    const uInt room = stream.avail_out = zlib_size(out_end - out);
    stream.next_in = reinterpret_cast<const Bytef*>(in);
    stream.next_out = reinterpret_cast<Bytef*>(out);
    const int status = inflate(&stream, Z_BLOCK);
    in += offered - stream.avail_in;
    seen_ += offered - stream.avail_in;
    out += room - stream.avail_out;
    produced_ += room - stream.avail_out;

    if (status == Z_MEM_ERROR) throw std::bad_alloc{};
    if (status == Z_STREAM_END) {
        consumed_ = seen_;
        stage_ = compression_ == Compression::gzip ? Stage::header : Stage::junk;
        inflateReset(&stream);
    } else if (status == Z_OK || status == Z_BUF_ERROR) {
        // zlib says Z_BUF_ERROR also when it ends a block with bits that it already held.
        if ((stream.data_type & between_blocks) == 0) return status == Z_OK;
        stage_ = (stream.data_type & in_last_block) != 0 ? Stage::trailer : Stage::body;
    } else if (stage_ == Stage::header && consumed_ != 0) {
        stage_ = Stage::junk;
    } else if (stage_ == Stage::trailer) {
        finish_with(Severity::error, Errc::bad_checksum, "checksum is wrong");
    } else {
        const std::string cause = stream.msg != nullptr ? stream.msg : "needs a dictionary";
        finish_with(Severity::error, Errc::bad_compression, "data is damaged (" + cause + ")");
    }
    return true;
}

void InflateFilter::finish_at_end_of_input() {
    if (stage_ == Stage::trailer) {
        consumed_ = seen_;
        finish_with(Severity::warning, Errc::truncated,
                    "checksum is cut off, so it goes unchecked");
    } else if (stage_ == Stage::body || consumed_ == 0) {
        finish_with(Severity::error, Errc::truncated,
                    "data is truncated: it ends after " + std::to_string(seen_) + " stored bytes");
    } else {
        if (seen_ > consumed_) problem_ = bytes_after_compressed_data(seen_ - consumed_);
        stage_ = Stage::finished;
    }
}

void InflateFilter::finish_with(Severity severity, Errc code, const std::string& message) {
    problem_ = Problem{.severity = severity,
                       .error = {.code = code, .offset = produced_},
                       .message = "the " + std::string{to_string(compression_)} + " " + message};
    if (stage_ == Stage::body) problem_->offset = produced_;
    stage_ = Stage::finished;
}

}  // namespace nbtflow::detail
