// Writes a new region file and its external chunks.
#include "internals.hpp"
#include "io/compressor.hpp"
#include "io/file.hpp"
#include "io/os/live_file.hpp"
#include "io/safe_files.hpp"
#include "layout.hpp"

#include <nbtflow/region/region_writer.hpp>

#include <algorithm>
#include <bitset>

namespace nbtflow {
namespace {

using detail::declared_bytes;
using detail::last_sector;
using detail::most_sectors;

bool is_same_file(const std::string& one, const std::string& other) {
    const std::optional<FileStamp> stamp = FileStamp::of(one);
    return stamp && stamp == FileStamp::of(other);
}

/// A copy such as `r.0.0.old.mca` would use the same .mcc names as the `r.0.0.mca` beside it.
bool has_rival(const std::string& path, RegionPosition position) {
    const std::string usual = path.substr(0, path.rfind('/') + 1) + detail::region_name(position);
    return FileStamp::of(usual) && !is_same_file(usual, path);
}

bool is_external_stub(const RegionReader& region, const RegionEntry& entry) {
    std::array<std::byte, detail::chunk_header_bytes> head{};
    if (entry.fault != ChunkFault::none) return false;
    static_cast<void>(detail::RegionAccess::read_at(
        region, std::uint64_t{entry.sector} * detail::sector_bytes, head));
    return (head[4] & std::byte{detail::external_flag}) != std::byte{0};
}

}  // namespace

class RegionWriter::State {
public:
    State(const std::string& path, const ReplaceOptions& options)
        : path_(path),
          options_(options),
          position_(RegionPosition::from_name(path)),
          file_(path, options) {
        detail::LiveFile::refuse_if_open(path_);
        file_.write(header_);
    }

    void put(ChunkPosition chunk, BytesView document, Compression compression, std::int64_t time) {
        // The limits are for whoever reads the region to choose.
        detail::check_chunk_document(
            path_, chunk, document,
            {.max_depth = UINT32_MAX, .max_inflated_bytes = Limits::unlimited});
        put_compressed(chunk, compressor_.compress(document, compression), compression, time);
    }

    void put_compressed(ChunkPosition chunk, BytesView data, Compression compression,
                        std::int64_t saved_at, bool stays_inline = false) {
        const std::uint32_t slot = claim(slot_in_region(chunk));
        std::uint8_t id = detail::id_of(compression);
        if (!stays_inline && detail::is_oversized(data.size())) {
            AtomicFile external = open_external(slot);
            external.write(data);
            keep(std::move(external), slot);
            data = {};
            id |= detail::external_flag;
        }
        const auto head = detail::chunk_header(data.size(), id);
        const std::uint32_t first = next_sector_;
        file_.write(head);
        file_.write(data);
        enter(slot, first, std::min(pad(head.size() + data.size()), most_sectors), saved_at);
    }

    void copy(const RegionReader& from, const RegionEntry& entry) {
        const std::uint32_t slot = claim(RegionPosition::slot_of(entry.position));
        const std::uint64_t offset = std::uint64_t{entry.sector} * detail::sector_bytes;
        if (entry.fault == ChunkFault::inside_header || offset >= from.size()) {
            const bool is_inside = entry.fault == ChunkFault::inside_header;
            return enter(slot, is_inside ? entry.sector : last_sector, entry.sectors,
                         entry.saved_at);
        }
        std::uint64_t room = std::max(entry.sectors, 1U) * std::uint64_t{detail::sector_bytes};
        BytesView bytes = read(from, offset, room);
        const std::uint64_t needed = declared_bytes(bytes);
        // Data that overruns its sectors goes along, so that it can still be recovered.
        const bool is_unbounded = entry.sectors == most_sectors && offset + needed <= from.size();
        if (needed > room && (is_unbounded || detail::sectors_for(needed) <= most_sectors)) {
            bytes = read(from, offset, needed);
        }
        const bool is_external = bytes.size() >= detail::chunk_header_bytes &&
                                 (bytes[4] & std::byte{detail::external_flag}) != std::byte{0};
        // Padding must not pass for the lost end of a truncated chunk, so that one gets no sectors.
        const bool is_cut = !is_external && needed > bytes.size() && bytes.size() < room;

        const std::uint32_t first = next_sector_;
        file_.write(bytes);
        const std::uint32_t written = pad(bytes.size());
        enter(slot, first, is_cut ? 0 : std::min(entry.sectors, written), entry.saved_at);
        if (is_external)
            copy_external(detail::external_chunk_path(from.path(), entry.position), slot);
        carried_[slot] = from.path() == path_;
    }

    void copy_unlisted(const RegionReader& from, std::uint32_t sector) {
        const std::uint64_t offset = std::uint64_t{sector} * detail::sector_bytes;
        if (is_prepared_ || offset >= from.size()) refuse(origin().chunk(0), "it cannot be copied");
        const std::uint64_t size = declared_bytes(read(from, offset, detail::chunk_header_bytes));
        const BytesView bytes = read(from, offset, size);
        file_.write(bytes);
        pad(bytes.size());
    }

    void stamp(ChunkPosition chunk, std::int64_t saved_at) {
        put_timestamp(slot_in_region(chunk), saved_at);
    }

    void prepare() {
        if (is_prepared_) return;
        file_.write_at(0, header_);
        file_.prepare();
        find_stale_externals();
        is_prepared_ = true;
    }

    void commit() {
        prepare();
        detail::LiveFile::refuse_if_open(path_);
        // Another writer must not be able to win the region once its .mcc files are ours.
        if (!externals_.empty()) detail::AtomicFileAccess::reserve(file_);
        for (AtomicFile& external : externals_) external.commit();
        file_.commit();
        for (const std::string& stale : stale_) detail::remove_file(stale, options_.backup);
    }

private:
    [[nodiscard]] RegionPosition origin() const { return position_.value_or(RegionPosition{}); }

    [[noreturn]] void refuse(ChunkPosition chunk, std::string message,
                             std::string hint = {}) const {
        throw Exception{Problem{.error = {Errc::usage},
                                .message = std::move(message),
                                .hint = std::move(hint),
                                .file = path_,
                                .chunk = chunk}};
    }

    [[nodiscard]] std::uint32_t slot_in_region(ChunkPosition chunk) const {
        return detail::slot_in_region(path_, position_, chunk);
    }

    std::uint32_t claim(std::uint32_t slot) {
        if (is_prepared_) refuse(origin().chunk(slot), "the region is finished already");
        if (used_[slot]) refuse(origin().chunk(slot), "it was given twice");
        used_[slot] = true;
        return slot;
    }

    BytesView read(const RegionReader& from, std::uint64_t offset, std::uint64_t size) {
        size = std::min(size, from.size() - offset);
        const BytesView bytes =
            detail::RegionAccess::read_at(from, offset, std::span(buffer_.reserve(size), size));
        if (bytes.size() == size) return bytes;
        throw Exception{Problem{.error = {Errc::changed}, .file = from.path()}};
    }

    /// Fills the last sector of what was just written, and returns the sectors that it took.
    std::uint32_t pad(std::size_t written) {
        static constexpr std::array<std::byte, detail::sector_bytes> zeros{};
        const std::uint64_t sectors = detail::sectors_for(written);
        if (next_sector_ + sectors >= last_sector) detail::throw_region_full(path_);
        file_.write(BytesView{zeros}.first(sectors * detail::sector_bytes - written));
        next_sector_ += static_cast<std::uint32_t>(sectors);
        return static_cast<std::uint32_t>(sectors);
    }

    void enter(std::uint32_t slot, std::uint32_t first, std::uint32_t sectors, std::int64_t time) {
        detail::put_big_endian(header_, std::size_t{4} * slot, first << 8U | sectors);
        put_timestamp(slot, time);
    }

    void put_timestamp(std::uint32_t slot, std::int64_t time) {
        detail::put_big_endian(header_, detail::sector_bytes + std::size_t{4} * slot,
                               static_cast<std::uint32_t>(time));
    }

    [[nodiscard]] std::string external_path(std::uint32_t slot) const {
        return detail::external_chunk_path(path_, origin().chunk(slot));
    }

    [[nodiscard]] AtomicFile open_external(std::uint32_t slot) const {
        const std::string path = external_path(slot);
        if (FileStamp::of(path) && has_rival(path_, origin())) {
            refuse(origin().chunk(slot), path + " belongs to another region in this folder",
                   "write the region into a folder of its own");
        }
        std::string model = options_.permissions_of;
        if (model.empty() && !FileStamp::of(path) && FileStamp::of(path_)) model = path_;
        return AtomicFile{
            path,
            {.overwrite = options_.overwrite, .permissions_of = model, .backup = options_.backup}};
    }

    void keep(AtomicFile external, std::uint32_t slot) {
        detail::AtomicFileAccess::reserve(external);
        externals_.push_back(std::move(external));
        is_external_[slot] = true;
    }

    void copy_external(const std::string& source, std::uint32_t slot) {
        is_external_[slot] = true;
        if (!detail::stamp_of(source) || is_same_file(source, external_path(slot))) return;
        constexpr std::size_t piece_bytes = std::size_t{256} << 10;
        const std::span piece{buffer_.reserve(piece_bytes), piece_bytes};
        const detail::File input = detail::File::open(source);
        AtomicFile external = open_external(slot);
        while (const std::size_t size = input.read(piece)) external.write(piece.first(size));
        keep(std::move(external), slot);
    }

    void find_stale_externals() {
        if (!FileStamp::of(path_) || has_rival(path_, origin())) return;
        try {
            const RegionReader old{path_};
            for (const RegionEntry& entry : old.entries()) {
                const std::uint32_t slot = RegionPosition::slot_of(entry.position);
                if (!is_external_[slot] && !carried_[slot] && is_external_stub(old, entry)) {
                    stale_.push_back(external_path(slot));
                }
            }
        } catch (const Exception& exception) {
            // What is no region has no external chunks.
            if (exception.error().kind() == ErrorKind::io) throw;
        }
    }

    std::string path_;
    ReplaceOptions options_;
    std::optional<RegionPosition> position_;
    AtomicFile file_;
    std::array<std::byte, RegionReader::header_bytes> header_{};
    std::uint32_t next_sector_ = detail::first_data_sector;
    std::bitset<RegionPosition::slots> used_;
    std::bitset<RegionPosition::slots> is_external_;
    std::bitset<RegionPosition::slots> carried_;  // Copied from the file that is replaced.
    std::vector<AtomicFile> externals_;
    std::vector<std::string> stale_;
    detail::Compressor compressor_;
    detail::Buffer buffer_;
    bool is_prepared_ = false;
};

RegionWriter::RegionWriter(const std::string& path, const ReplaceOptions& options)
    : state_(std::make_unique<State>(path, options)) {}

RegionWriter::~RegionWriter() = default;

void RegionWriter::put(ChunkPosition chunk, BytesView document, Compression compression,
                       std::int64_t saved_at) {
    state_->put(chunk, document, compression, saved_at);
}

void RegionWriter::put_compressed(ChunkPosition chunk, BytesView data, Compression compression,
                                  std::int64_t saved_at) {
    state_->put_compressed(chunk, data, compression, saved_at);
}

void RegionWriter::put_inline(ChunkPosition chunk, BytesView data, Compression compression,
                              std::int64_t saved_at) {
    state_->put_compressed(chunk, data, compression, saved_at, true);
}

void RegionWriter::copy(const RegionReader& from, const RegionEntry& entry) {
    state_->copy(from, entry);
}

void RegionWriter::copy_unlisted(const RegionReader& from, std::uint32_t sector) {
    state_->copy_unlisted(from, sector);
}

void RegionWriter::stamp(ChunkPosition chunk, std::int64_t saved_at) {
    state_->stamp(chunk, saved_at);
}

void RegionWriter::prepare() { state_->prepare(); }

void RegionWriter::commit() { state_->commit(); }

}  // namespace nbtflow
