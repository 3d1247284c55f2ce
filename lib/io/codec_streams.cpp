// Chains a codec to a ByteSource or ByteSink.
#include "io/codec_streams.hpp"

#include "io/buffer.hpp"
#include "io/faults.hpp"
#include "io/inflate_filter.hpp"
#include "io/lz4_block.hpp"
#include "io/sources.hpp"

#include <boost/iostreams/filter/symmetric.hpp>
#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <utility>

namespace nbtflow::detail {
namespace {

namespace bio = boost::iostreams;

constexpr std::streamsize filter_buffer_bytes = std::streamsize{64} << 10;

struct SourceDevice {
    using char_type = char;
    using category = bio::source_tag;

    std::streamsize read(char* chars, std::streamsize size) const {
        const std::ptrdiff_t got =
            source({reinterpret_cast<std::byte*>(chars), static_cast<std::size_t>(size)});
        if (got < 0) throw Exception{Errc::io, "reading failed"};
        return got == 0 ? -1 : got;
    }

    ByteSource source;
};

struct SinkDevice {
    void put(BytesView bytes) const {
        if (!bytes.empty() && !sink(bytes)) throw Exception{Errc::io, "writing failed"};
    }

    ByteSink sink;
};

/// The filters are called directly: a filtering_stream would copy every byte once more, and would
/// close the chain from its destructor after a failure.
class InflatingSource {
public:
    InflatingSource(ByteSource stored, Compression compression, ProblemHandler on_warning)
        : filter_(filter_buffer_bytes, compression),
          device_{std::move(stored)},
          on_warning_(std::move(on_warning)) {}

    std::ptrdiff_t operator()(std::span<std::byte> buffer) {
        const std::streamsize got = filter_.read(device_, reinterpret_cast<char*>(buffer.data()),
                                                 static_cast<std::streamsize>(buffer.size()));
        if (got >= 0) return got;
        if (const std::optional<Problem>& problem = filter_.filter().problem()) {
            if (problem->severity == Severity::error) throw Exception{*problem};
            if (on_warning_) std::exchange(on_warning_, {})(*problem);
        }
        return 0;
    }

private:
    bio::symmetric_filter<InflateFilter> filter_;
    SourceDevice device_;
    ProblemHandler on_warning_;
};

class Lz4Source {
public:
    Lz4Source(ByteSource stored, ProblemHandler on_warning)
        : stored_(std::move(stored)), on_warning_(std::move(on_warning)) {}

    std::ptrdiff_t operator()(std::span<std::byte> buffer) {
        if (taken_ == content_.size() && !ended_) read_block();
        const std::size_t size = std::min(buffer.size(), content_.size() - taken_);
        std::copy_n(content_.data() + taken_, size, buffer.data());
        taken_ += size;
        return static_cast<std::ptrdiff_t>(size);
    }

private:
    BytesView read_next(std::size_t size) {
        piece_.clear();
        read_up_to(stored_, piece_, size);
        return piece_;
    }

    void read_block() {
        const Lz4Block block = Lz4Block::read_header(read_next(Lz4Block::header_bytes));
        const BytesView body = read_next(block.stored_bytes);
        taken_ = block.bytes;  // Nothing is given of a block that fails.
        content_.resize(block.bytes);
        ended_ = block.bytes == 0;
        if (!ended_) {
            block.decode(body, content_.data());
            taken_ = 0;
            return;
        }
        std::uint64_t left = 0;
        while (!read_next(Lz4Block::usual_bytes).empty()) left += piece_.size();
        if (left != 0 && on_warning_) on_warning_(bytes_after_compressed_data(left));
    }

    ByteSource stored_;
    ProblemHandler on_warning_;
    Bytes piece_;
    Bytes content_;
    std::size_t taken_ = 0;
    bool ended_ = false;
};

/// It calls zlib itself, since Boost's compressors are compiled code, which WebAssembly lacks.
class DeflatingSink {
public:
    DeflatingSink(SinkDevice device, Compression compression) : device_(std::move(device)) {
        constexpr int gzip_flag = 16;
        constexpr int usual_memory_level = 8;
        const bool is_gzip = compression == Compression::gzip;
        if (deflateInit2(&stream_, Z_DEFAULT_COMPRESSION, Z_DEFLATED,
                         MAX_WBITS + (is_gzip ? gzip_flag : 0), usual_memory_level,
                         Z_DEFAULT_STRATEGY) != Z_OK)
            throw std::bad_alloc{};
        header_.os = 255;  // Unknown, so that every system writes the same bytes.
        if (is_gzip) deflateSetHeader(&stream_, &header_);
    }
    DeflatingSink(const DeflatingSink&) = delete;
    DeflatingSink& operator=(const DeflatingSink&) = delete;
    ~DeflatingSink() { deflateEnd(&stream_); }

    void write(BytesView bytes) {
        // zlib takes sizes in 32 bits.
        constexpr std::size_t most = std::size_t{1} << 30;
        for (std::size_t done = 0; done < bytes.size(); done += most) {
            stream_.next_in = reinterpret_cast<const Bytef*>(bytes.data() + done);
            stream_.avail_in = static_cast<uInt>(std::min(most, bytes.size() - done));
            while (stream_.avail_in > 0) step(Z_NO_FLUSH);
        }
    }

    void close() {
        while (step(Z_FINISH) == Z_OK) {}
        device_.put(out_.first(std::exchange(filled_, 0)));
    }

private:
    int step(int flush) {
        constexpr auto room = static_cast<std::size_t>(filter_buffer_bytes);
        if (filled_ == room) device_.put(out_.first(std::exchange(filled_, 0)));
        stream_.next_out = reinterpret_cast<Bytef*>(out_.reserve(room) + filled_);
        stream_.avail_out = static_cast<uInt>(room - filled_);
        const int result = deflate(&stream_, flush);
        filled_ = room - stream_.avail_out;
        if (result == Z_STREAM_ERROR) throw Exception{Errc::usage, "the output is already closed"};
        return result;
    }

    SinkDevice device_;
    z_stream stream_{};
    gz_header header_{};
    Buffer out_;
    std::size_t filled_ = 0;
};

template <class Sink>
CompressingSink compressing_with(const std::shared_ptr<Sink>& sink) {
    return {[sink](BytesView bytes) { sink->write(bytes); }, [sink] { sink->close(); }};
}

class Lz4Sink {
public:
    explicit Lz4Sink(SinkDevice device) : device_(std::move(device)) {}

    void write(BytesView bytes) {
        while (!bytes.empty()) {
            const BytesView piece =
                bytes.first(std::min(bytes.size(), Lz4Block::usual_bytes - content_.size()));
            content_.insert(content_.end(), piece.begin(), piece.end());
            bytes = bytes.subspan(piece.size());
            if (content_.size() == Lz4Block::usual_bytes) write_block();
        }
    }

    void close() {
        if (!content_.empty()) write_block();
        write_block();
    }

private:
    void write_block() {
        std::byte* const out = block_.reserve(Lz4Block::header_bytes + Lz4Block::usual_bytes);
        device_.put({out, Lz4Block::encode(content_, out)});
        content_.clear();
    }

    SinkDevice device_;
    Bytes content_;
    Buffer block_;
};

}  // namespace

ByteSource decompressing(ByteSource stored, Compression compression, ProblemHandler on_warning) {
    if (compression == Compression::none) return stored;
    if (compression == Compression::lz4) return Lz4Source{std::move(stored), std::move(on_warning)};
    return InflatingSource{std::move(stored), compression, std::move(on_warning)};
}

CompressingSink compressing(ByteSink stored, Compression compression) {
    const SinkDevice device{std::move(stored)};
    if (compression == Compression::none) {
        return {[device](BytesView bytes) { device.put(bytes); }, [] {}};
    }
    if (compression == Compression::lz4) return compressing_with(std::make_shared<Lz4Sink>(device));
    return compressing_with(std::make_shared<DeflatingSink>(device, compression));
}

}  // namespace nbtflow::detail
