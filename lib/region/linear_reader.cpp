// Reads both layouts of `.linear` regions.
#include "internals.hpp"
#include "io/sources.hpp"
#include "io/zstd.hpp"
#include "layout.hpp"
#include "sniff.hpp"

#include <nbtflow/region/linear_reader.hpp>

#include <bit>

namespace nbtflow {

using detail::big_endian_at;

/// Layout 1 is one zstd stream. Layout 2 is a grid of buckets, each a stream of its own.
class LinearReader::State {
public:
    State(detail::File file, const Limits& limits)
        : file_(std::move(file)),
          limits_(limits),
          size_(file_.stamp().value_or(FileStamp{}).size),
          position_(RegionPosition::from_name(file_.name())) {
        if (size_ == 0) return;
        constexpr std::size_t first_layout_header = 32;
        const Bytes header = read(0, std::min<std::uint64_t>(size_, first_layout_header));
        if (!detail::starts_like_linear(header))
            fail("not a .linear region: its signature is wrong");
        if (header.size() < first_layout_header) fail_truncated();
        if (!detail::has_zstd()) fail("this build lacks the feature zstd", Errc::unsupported);
        const auto version = static_cast<unsigned>(header[8]);
        if (version == 1 || version == 2) {
            buckets_.push_back({first_layout_header, big_endian_at<std::uint32_t>(header, 20), 0});
        } else if (version == 3) {
            read_grid(header);
        } else {
            fail("unknown .linear version " + std::to_string(version) + " (1 to 3 are known)",
                 Errc::unsupported);
        }
        is_footer_checked_ = false;
    }

    [[nodiscard]] std::optional<RegionPosition> position() const noexcept { return position_; }

    const LinearChunk* next() {
        try {
            return advance();
        } catch (const Exception& exception) {
            Problem problem = exception.problem();
            problem.file = file_.name();
            if (!problem.chunk) {
                stream_ = nullptr;
                problem.message =
                    (problem.message.empty() ? problem.error.message() : problem.message) + lost_;
            }
            throw Exception{std::move(problem)};
        }
    }

private:
    struct Bucket {
        std::uint64_t offset;
        std::uint32_t size;
        std::uint64_t hash;
    };

    [[noreturn]] void fail(std::string message, Errc code = Errc::bad_region) const {
        throw Exception{
            Problem{.error = {code}, .message = std::move(message), .file = file_.name()}};
    }

    [[noreturn]] void fail_truncated() const {
        fail("truncated: the .linear data ends early", Errc::truncated);
    }

    [[nodiscard]] Bytes read(std::uint64_t offset, std::uint64_t size) const {
        if (offset + size > size_) fail_truncated();
        Bytes bytes(size);
        if (file_.read_at(offset, bytes) != size) fail_truncated();
        return bytes;
    }

    void read_grid(BytesView header) {
        grid_ = static_cast<std::uint32_t>(header[17]);
        if (!std::has_single_bit(grid_) || grid_ > 32) {
            fail("the grid size is " + std::to_string(grid_) + ", expected 1, 2, 4, 8, 16 or 32");
        }
        // The name places a region, as it does for the servers that write these.
        if (!position_) {
            position_ = RegionPosition::from_name(
                detail::region_name({big_endian_at<std::int32_t>(header, 18),
                                     big_endian_at<std::int32_t>(header, 22)}));
        }
        std::uint64_t at = 154;
        while (const auto name_size = static_cast<unsigned>(read(at++, 1)[0])) at += name_size + 4;

        constexpr std::size_t record_bytes = 13;
        const Bytes table = read(at, record_bytes * grid_ * grid_);
        at += table.size();
        for (std::size_t record = 0; record < table.size(); record += record_bytes) {
            const auto size = big_endian_at<std::uint32_t>(table, record);
            buckets_.push_back({at, size, big_endian_at<std::uint64_t>(table, record + 5)});
            at += size;
        }
    }

    [[nodiscard]] RegionPosition origin() const { return position_.value_or(RegionPosition{}); }
    [[nodiscard]] std::uint32_t width() const { return grid_ == 0 ? 32 : 32 / grid_; }

    [[nodiscard]] ChunkPosition chunk_of(std::uint32_t record) const {
        if (grid_ == 0) return origin().chunk(record);
        const std::uint32_t bucket = opened_ - 1;
        const std::uint32_t x = bucket / grid_ * width() + record / width();
        const std::uint32_t z = bucket % grid_ * width() + record % width();
        return origin().chunk(x + 32 * z);
    }

    const LinearChunk* advance() {
        for (;;) {
            if (stream_ && record_ < width() * width()) {
                if (read_record()) return &chunk_;
            } else if (stream_) {
                finish_bucket();
            } else if (opened_ < buckets_.size()) {
                open_bucket(buckets_[opened_++]);
            } else {
                check_footer();
                return nullptr;
            }
        }
    }

    void open_bucket(const Bucket& bucket) {
        record_ = 0;
        if (grid_ != 0 && bucket.size == 0) return;
        const auto name = [&](std::uint32_t record) {
            const ChunkPosition chunk = chunk_of(record);
            return "(" + std::to_string(chunk.x) + ", " + std::to_string(chunk.z) + ")";
        };
        lost_ = ", among the chunks " + name(0) + " to " + name(width() * width() - 1);
        if (grid_ == 0) return open_first_layout(bucket);

        if (bucket.offset + bucket.size > size_) fail_truncated();
        if (bucket.size > limits_.max_inflated_bytes) throw Exception{past_limit()};
        stored_ = read(bucket.offset, bucket.size);
        if (detail::xxh64(stored_).value_or(bucket.hash) != bucket.hash) {
            fail("a bucket's checksum is wrong", Errc::bad_checksum);
        }
        stream_ = detail::unzstd(detail::source_of_bytes(stored_));
    }

    void open_first_layout(const Bucket& all) {
        stream_ = detail::unzstd(
            [this, at = all.offset, end = all.offset + all.size](std::span<std::byte> out) mutable {
                const std::size_t got =
                    file_.read_at(at, out.first(std::min<std::uint64_t>(out.size(), end - at)));
                at += got;
                return static_cast<std::ptrdiff_t>(got);
            });
        take(table_, std::size_t{8} * RegionPosition::slots);
    }

    void take(Bytes& bytes, std::uint64_t size) {
        bytes.clear();
        detail::read_up_to(stream_, bytes, size);
        if (bytes.size() != size) fail_truncated();
    }

    /// False for an absent chunk.
    bool read_record() {
        const std::uint32_t record = record_++;
        chunk_.position = chunk_of(record);
        std::uint32_t size = 0;
        if (grid_ == 0) {
            size = big_endian_at<std::uint32_t>(table_, std::size_t{8} * record);
            chunk_.saved_at = big_endian_at<std::uint32_t>(table_, std::size_t{8} * record + 4);
        } else {
            take(table_, 12);
            size = big_endian_at<std::uint32_t>(table_, 0);
            chunk_.saved_at = big_endian_at<std::int64_t>(table_, 4);
            if (size != 0 && size < 8) fail("a chunk's size is less than its timestamp's 8 bytes");
            size -= size == 0 ? 0 : 8;
        }
        if (size == 0) return false;
        if (size > limits_.max_inflated_bytes) refuse_chunk(size);
        take(document_, size);
        chunk_.bytes = document_;
        return true;
    }

    [[nodiscard]] Problem past_limit() const {
        return {.error = {.code = Errc::too_inflated,
                          .expected = static_cast<std::int64_t>(limits_.max_inflated_bytes)}};
    }

    /// Passes over it, since the chunks after it can be reached in no other way.
    [[noreturn]] void refuse_chunk(std::uint32_t size) {
        for (std::uint32_t left = size; left != 0;) {
            const std::uint32_t piece = std::min(left, 1U << 16U);
            take(document_, piece);
            left -= piece;
        }
        Problem problem = past_limit();
        problem.chunk = chunk_.position;
        throw Exception{std::move(problem)};
    }

    /// Reading to the end is what checks the stream's own checksum.
    void finish_bucket() {
        std::array<std::byte, 1> more{};
        if (detail::read_fully(stream_, more) != 0) fail("data follows the last chunk");
        stream_ = nullptr;
    }

    void check_footer() {
        if (std::exchange(is_footer_checked_, true)) return;
        lost_.clear();
        const std::size_t size = detail::linear_signature.size();
        if (!detail::starts_like_linear(read(size_ - size, size))) {
            fail("truncated: the closing signature is missing", Errc::truncated);
        }
    }

    detail::File file_;
    Limits limits_;
    std::uint64_t size_;
    std::optional<RegionPosition> position_;
    std::uint32_t grid_ = 0;  // 0 in layout 1.
    std::vector<Bucket> buckets_;
    std::uint32_t opened_ = 0;
    std::uint32_t record_ = 0;
    bool is_footer_checked_ = true;
    std::string lost_;  // The end of a message about the open bucket.
    Bytes stored_;
    ByteSource stream_;
    Bytes table_;
    Bytes document_;
    LinearChunk chunk_;
};

LinearReader::LinearReader(const std::string& path, const Limits& limits)
    : LinearReader(detail::File::open(path), limits) {}

LinearReader::LinearReader(detail::File file, const Limits& limits)
    : state_(std::make_unique<State>(std::move(file), limits)) {}

LinearReader::~LinearReader() = default;

std::optional<RegionPosition> LinearReader::position() const noexcept { return state_->position(); }

const LinearChunk* LinearReader::next() { return state_->next(); }

}  // namespace nbtflow
