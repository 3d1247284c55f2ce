// Chains Boost.Iostreams filters to a ByteSource or ByteSink.
#include "io/codec_streams.hpp"

#include "io/buffer.hpp"
#include "io/faults.hpp"
#include "io/inflate_filter.hpp"
#include "io/lz4_block.hpp"
#include "io/sources.hpp"

#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filter/symmetric.hpp>

#include <algorithm>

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
    using char_type = char;
    using category = bio::sink_tag;

    std::streamsize write(const char* chars, std::streamsize size) const {
        put(to_bytes({chars, static_cast<std::size_t>(size)}));
        return size;
    }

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

template <class Filter>
CompressingSink deflating(const SinkDevice& device) {
    struct Chain {
        Filter filter;
        SinkDevice device;
    };
    auto chain = std::make_shared<Chain>(
        Chain{Filter{bio::zlib::default_compression, filter_buffer_bytes}, device});
    return {[chain](BytesView bytes) {
                // Boost passes sizes to zlib in 32 bits.
                constexpr std::size_t most = std::size_t{1} << 30;
                for (std::size_t done = 0; done < bytes.size(); done += most) {
                    const std::string_view piece = to_chars(bytes).substr(done, most);
                    chain->filter.write(chain->device, piece.data(),
                                        static_cast<std::streamsize>(piece.size()));
                }
            },
            [chain] { chain->filter.close(chain->device, std::ios_base::out); }};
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
    if (compression == Compression::gzip) return deflating<bio::gzip_compressor>(device);
    if (compression == Compression::zlib) return deflating<bio::zlib_compressor>(device);
    if (compression == Compression::none) {
        return {[device](BytesView bytes) { device.put(bytes); }, [] {}};
    }
    auto sink = std::make_shared<Lz4Sink>(device);
    return {[sink](BytesView bytes) { sink->write(bytes); }, [sink] { sink->close(); }};
}

}  // namespace nbtflow::detail
