// Reads a region's header and its chunks.
#include "internals.hpp"
#include "io/file.hpp"
#include "io/volume.hpp"
#include "layout.hpp"

#include <nbtflow/core/tag.hpp>
#include <nbtflow/region/region_reader.hpp>

#include <algorithm>

namespace nbtflow {
namespace {

using detail::big_endian_at;
using detail::chunk_header_bytes;

ChunkFault header_fault(const RegionEntry& entry, std::uint64_t file_size) {
    if (entry.sector < 2) return ChunkFault::inside_header;
    if (entry.sectors == 0) return ChunkFault::no_sectors;
    const std::uint64_t start = std::uint64_t{entry.sector} * detail::sector_bytes;
    return start >= file_size ? ChunkFault::past_end : ChunkFault::none;
}

void mark_shared_sectors(std::vector<RegionEntry>& entries) {
    RegionEntry* furthest = nullptr;
    for (RegionEntry& entry : entries) {
        if (entry.fault != ChunkFault::none) continue;
        const std::uint32_t reach = furthest != nullptr ? furthest->sector + furthest->sectors : 0;
        if (furthest != nullptr && entry.sector < reach) {
            entry.shares_sectors = furthest->shares_sectors = true;
        }
        if (entry.sector + entry.sectors > reach) furthest = &entry;
    }
}

std::span<std::byte> room_in(Bytes& buffer, std::uint64_t size) {
    if (buffer.size() < size) buffer.resize(size);
    return {buffer.data(), static_cast<std::size_t>(size)};
}

Problem placed(Problem problem, const std::string& file, ChunkPosition chunk) {
    problem.file = file;
    problem.chunk = chunk;
    return problem;
}

[[noreturn]] void refuse_size(const std::string& file, ChunkPosition chunk, std::uint64_t limit) {
    const Error error{.code = Errc::too_inflated, .expected = static_cast<std::int64_t>(limit)};
    throw Exception{Problem{.error = error, .file = file, .chunk = chunk}};
}

/// Every codec can store data with less overhead than this.
bool exceeds(std::uint64_t stored_bytes, const Limits& limits) {
    return stored_bytes - stored_bytes / 64 > limits.max_inflated_bytes &&
           stored_bytes > detail::most_sectors * detail::sector_bytes;
}

}  // namespace

BytesView detail::inflate_chunk_data(BytesView data, Compression compression,
                                     Decompressor& decompressor, const ProblemHandler& on_warning) {
    const BytesView document = decompressor.decompress(data, compression, on_warning);
    if (document.empty()) throw Exception{Errc::not_nbt, "the chunk holds no data"};
    if (document[0] != static_cast<std::byte>(Tag::compound))
        throw Exception{Errc::not_nbt, "the chunk's data is not an NBT compound"};
    return document;
}

Problem detail::odd_region(std::string message) {
    return {
        .severity = Severity::warning, .error = {Errc::bad_region}, .message = std::move(message)};
}

std::optional<Problem> detail::stored_twice(const StoredChunk& chunk) {
    if (!chunk.external || chunk.length <= 1) return std::nullopt;
    return odd_region("the chunk has data both here and in its .mcc file, which is what counts");
}

std::optional<Compression> StoredChunk::compression() const noexcept {
    if (compression_id == 0 || compression_id > detail::compression_by_id.size()) return {};
    return detail::compression_by_id[compression_id - 1U];
}

RegionReader::RegionReader(const std::string& path, const Limits& limits)
    : RegionReader(detail::File::open(path), limits) {}

RegionReader::RegionReader(detail::File file, const Limits& limits)
    : limits_(limits),
      file_(std::make_unique<detail::File>(std::move(file))),
      position_(RegionPosition::from_name(file_->name())) {
    const std::optional<FileStamp> stamp = file_->stamp();
    if (!stamp) {
        throw Exception{Problem{.error = {Errc::usage},
                                .message = "a region cannot be read from a pipe or device here",
                                .hint = "save it as a file first",
                                .file = path()}};
    }
    size_ = stamp->size;
    if (size_ != 0) read_header();
}

RegionReader::~RegionReader() = default;

const std::string& RegionReader::path() const noexcept { return file_->name(); }

void RegionReader::read_header() {
    // The length of any chunk starts with a zero byte, even if the header is all overwritten.
    std::array<std::byte, header_bytes + chunk_header_bytes> header{};
    const std::string_view start = to_chars(read_at(0, header));
    if (!start.empty() && start.find('\0') == std::string_view::npos) {
        throw Exception{Problem{.error = {Errc::bad_region},
                                .message = "not a region file: it holds text or other data",
                                .file = path()}};
    }
    // A running game writes a chunk before its entry, so only a later size is sure to cover it.
    size_ = file_->stamp().value_or(FileStamp{}).size;

    const RegionPosition origin = position_.value_or(RegionPosition{});
    std::vector<std::uint64_t> used;  // Location and slot in one number, which sorts quickly.
    used.reserve(RegionPosition::slots);
    timestamps_.resize(RegionPosition::slots);
    for (std::size_t slot = 0; slot < RegionPosition::slots; ++slot) {
        timestamps_[slot] = big_endian_at<std::uint32_t>(header, sector_bytes + 4 * slot);
        const std::uint64_t location = big_endian_at<std::uint32_t>(header, 4 * slot);
        if (location != 0) used.push_back(location >> 8U << 32U | slot << 8U | (location & 0xffU));
    }
    std::sort(used.begin(), used.end());

    entries_.reserve(used.size());
    for (const std::uint64_t key : used) {
        const std::uint32_t slot = static_cast<std::uint32_t>(key) >> 8U;
        RegionEntry entry{.position = origin.chunk(slot),
                          .sector = static_cast<std::uint32_t>(key >> 32U),
                          .sectors = static_cast<std::uint32_t>(key & 0xffU),
                          .saved_at = timestamps_[slot]};
        entry.fault = header_fault(entry, size_);
        entries_.push_back(entry);
    }
    mark_shared_sectors(entries_);
}

const RegionEntry* RegionReader::find(ChunkPosition chunk) const noexcept {
    const auto wanted = position_.value_or(RegionPosition{}).resolve(chunk);
    for (const RegionEntry& entry : entries_) {
        if (entry.position == wanted) return &entry;
    }
    return nullptr;
}

std::int64_t RegionReader::saved_at(std::uint32_t slot) const noexcept {
    return slot < timestamps_.size() ? timestamps_[slot] : 0;
}

BytesView RegionReader::read_at(std::uint64_t offset, std::span<std::byte> out) const {
    return out.first(file_->read_at(offset, out));
}

StoredChunk RegionReader::read_stored(const RegionEntry& entry, Bytes& buffer,
                                      BytesView sectors) const {
    StoredChunk chunk{.entry = entry, .fault = entry.fault};
    if (entry.fault != ChunkFault::none) return chunk;

    const std::uint64_t offset = std::uint64_t{entry.sector} * sector_bytes;
    std::uint64_t room = std::uint64_t{entry.sectors} * sector_bytes;
    const bool is_at_hand = sectors.size() >= std::min(room, size_ - std::min(offset, size_));
    sectors = is_at_hand ? sectors.first(std::min<std::uint64_t>(room, sectors.size()))
                         : read_at(offset, room_in(buffer, room));
    if (sectors.size() < chunk_header_bytes) {
        chunk.fault = ChunkFault::truncated;
        return chunk;
    }
    chunk.length = big_endian_at<std::int32_t>(sectors, 0);
    const auto id = static_cast<std::uint8_t>(sectors[4]);
    chunk.external = (id & detail::external_flag) != 0;
    chunk.compression_id = id & 0x7fU;

    const std::uint64_t needed = static_cast<std::uint64_t>(std::max(chunk.length, 1)) + 4;
    // Spigot and Paper write the count 255 for "as many as the length needs".
    if (entry.sectors == detail::most_sectors && needed > room && offset + needed <= size_) {
        if (exceeds(needed, limits_))
            refuse_size(path(), entry.position, limits_.max_inflated_bytes);
        room = needed;
        sectors = read_at(offset, room_in(buffer, room));
    }
    const BytesView body = sectors.subspan(std::min(sectors.size(), chunk_header_bytes));
    chunk.data = body.first(std::min<std::uint64_t>(needed - chunk_header_bytes, body.size()));
    chunk.slack = body.subspan(chunk.data.size());

    if (chunk.length <= 0) {
        chunk.fault = ChunkFault::bad_length;
    } else if (!chunk.external && needed > sectors.size()) {
        chunk.fault = needed > room ? ChunkFault::too_few_sectors : ChunkFault::truncated;
    } else if (chunk.compression_id == detail::custom_compression_id) {
        chunk.fault = ChunkFault::custom_compression;
    } else if (!chunk.compression()) {
        chunk.fault = ChunkFault::unknown_compression;
    } else if (chunk.external) {
        read_external(chunk, buffer);
    }
    return chunk;
}

void RegionReader::read_external(StoredChunk& chunk, Bytes& buffer) const {
    chunk.data = chunk.slack = {};
    const std::string external = detail::external_chunk_path(path(), chunk.entry.position);
    if (!detail::stamp_of(external)) {
        chunk.fault = ChunkFault::missing_external;
        return;
    }
    const detail::File file = detail::File::open(external);
    const std::uint64_t size = file.stamp().value_or(FileStamp{}).size;
    if (exceeds(size, limits_))
        refuse_size(path(), chunk.entry.position, limits_.max_inflated_bytes);
    const std::span<std::byte> room = room_in(buffer, size);
    chunk.data = room.first(file.read_at(0, room));
    file.throw_if_damaged();
}

BytesView RegionReader::inflate(const StoredChunk& chunk, Decompressor& decompressor,
                                const ProblemHandler& on_warning) const {
    const std::optional<Compression> compression = chunk.compression();
    if (chunk.fault != ChunkFault::none || !compression) throw Exception{describe(chunk)};
    const auto warn = [&](const Problem& problem) {
        if (on_warning) on_warning(placed(problem, path(), chunk.entry.position));
    };
    if (const std::optional<Problem> warning = detail::stored_twice(chunk)) warn(*warning);
    try {
        return detail::inflate_chunk_data(chunk.data, *compression, decompressor, std::cref(warn));
    } catch (const Exception& exception) {
        throw Exception{placed(exception.problem(), path(), chunk.entry.position)};
    }
}

Bytes RegionReader::read(const RegionEntry& entry, const ProblemHandler& on_warning) const {
    Bytes buffer;
    Decompressor decompressor{limits_};
    const BytesView document = inflate(read_stored(entry, buffer), decompressor, on_warning);
    return {document.begin(), document.end()};
}

bool RegionReader::has_changed(std::span<const RegionEntry> entries) const {
    std::array<std::byte, header_bytes> header{};
    static_cast<void>(read_at(0, header));
    return std::any_of(entries.begin(), entries.end(), [&](const RegionEntry& entry) {
        const std::size_t at = std::size_t{4} * RegionPosition::slot_of(entry.position);
        return big_endian_at<std::uint32_t>(header, at) != (entry.sector << 8U | entry.sectors) ||
               big_endian_at<std::uint32_t>(header, sector_bytes + at) != entry.saved_at;
    });
}

}  // namespace nbtflow
