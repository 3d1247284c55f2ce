// Reads the chunks of an `.mca` or `.mcr` file.
#pragma once

#include <nbtflow/core/limits.hpp>
#include <nbtflow/io/compression.hpp>
#include <nbtflow/region/position.hpp>

#include <memory>

namespace nbtflow {

namespace detail {
class File;
struct RegionAccess;
}  // namespace detail

/// Why the game would take a chunk for absent, and generate it again.
enum class ChunkFault : std::uint8_t {
    none,                 ///< The chunk can be read.
    inside_header,        ///< Its first sector is 0 or 1.
    no_sectors,           ///< Its sector count is 0.
    past_end,             ///< It starts at or after the end of the file.
    bad_length,           ///< Its length is 0 or negative.
    too_few_sectors,      ///< Its length exceeds its sectors.
    truncated,            ///< The file ends within it.
    unknown_compression,  ///< No codec has its id.
    custom_compression,   ///< Id 127, a mod's own codec.
    missing_external,     ///< Its `.mcc` file does not exist.
};

/// A used slot of the header.
struct RegionEntry {
    /// In world chunk coordinates; see RegionReader::position().
    ChunkPosition position;
    /// Its first sector, counted from the start of the file.
    std::uint32_t sector = 0;
    /// How many sectors are its own.
    std::uint32_t sectors = 0;
    /// Its timestamp, in Unix seconds.
    std::int64_t saved_at = 0;
    /// What the header alone shows: inside_header, no_sectors or past_end.
    ChunkFault fault = ChunkFault::none;
    /// Another entry claims one of its sectors. The game reads both, and later ruins one.
    bool shares_sectors = false;
};

/// A chunk as it is stored.
struct NBTFLOW_API StoredChunk {
    /// What the region's header says of it.
    RegionEntry entry;
    /// Why it cannot be read. RegionReader::describe() puts that into words.
    ChunkFault fault = ChunkFault::none;
    /// Its length field, in bytes. That counts the compression id too.
    std::int32_t length = 0;
    /// The id of its codec, without the flag for an external chunk.
    std::uint8_t compression_id = 0;
    /// Its data comes from an `.mcc` file.
    bool external = false;
    /// Compressed. With a fault, what could be read of it.
    BytesView data{};
    /// The rest of its sectors, after the data or the stub of an external chunk.
    BytesView slack{};

    /// The codec of `data`, or none for an id that is unknown.
    [[nodiscard]] std::optional<Compression> compression() const noexcept;
};

/// Holds a region's header, and reads by position: any number of threads may share it, and a file
/// that shrinks gives errors rather than a signal.
class NBTFLOW_API RegionReader {
public:
    /// The unit in which a region gives space to chunks.
    static constexpr std::size_t sector_bytes = 4096;
    /// The header is a sector of locations and a sector of timestamps.
    static constexpr std::size_t header_bytes = 2 * sector_bytes;

    /// Throws if the file cannot be opened, or is plainly something else. Bytes that a short header
    /// lacks count as zero.
    explicit RegionReader(const std::string& path, const Limits& limits = {});
    /// @private Only the library can make a detail::File.
    RegionReader(detail::File file, const Limits& limits);
    RegionReader(const RegionReader&) = delete;
    RegionReader& operator=(const RegionReader&) = delete;
    ~RegionReader();

    /// The file's name as it was given.
    [[nodiscard]] const std::string& path() const noexcept;
    /// The file's size in bytes when it was opened.
    [[nodiscard]] std::uint64_t size() const noexcept { return size_; }
    /// From the name. Without one, chunks count from 0,0.
    [[nodiscard]] std::optional<RegionPosition> position() const noexcept { return position_; }

    /// In order of sector, then of slot. Entries last as long as the reader.
    [[nodiscard]] std::span<const RegionEntry> entries() const noexcept { return entries_; }
    /// By world coordinates, or 0 to 31. Null if the chunk is absent.
    [[nodiscard]] const RegionEntry* find(ChunkPosition chunk) const noexcept;
    /// A slot's timestamp, which an absent chunk may have too.
    [[nodiscard]] std::int64_t saved_at(std::uint32_t slot) const noexcept;

    /// Reads a chunk into `buffer`, which the result borrows. Damage is told by its fault; only
    /// the system's refusal and an external file past the limit throw.
    [[nodiscard]] StoredChunk read_stored(const RegionEntry& entry, Bytes& buffer) const {
        return read_stored(entry, buffer, {});
    }

    /// The document of a stored chunk, which lasts as long as its data and until the next use of
    /// the decompressor. Throws on damage, with file and chunk.
    [[nodiscard]] BytesView inflate(const StoredChunk& chunk, Decompressor& decompressor,
                                    const ProblemHandler& on_warning = {}) const;

    /// Both steps, for a chunk or two.
    [[nodiscard]] Bytes read(const RegionEntry& entry, const ProblemHandler& on_warning = {}) const;

    /// A fault in words, with file and chunk.
    [[nodiscard]] Problem describe(const StoredChunk& chunk) const;

private:
    friend struct detail::RegionAccess;

    [[nodiscard]] StoredChunk read_stored(const RegionEntry& entry, Bytes& buffer,
                                          BytesView sectors) const;
    [[nodiscard]] BytesView read_at(std::uint64_t offset, std::span<std::byte> out) const;
    [[nodiscard]] bool has_changed(std::span<const RegionEntry> entries) const;
    void read_header();
    void read_external(StoredChunk& chunk, Bytes& buffer) const;

    Limits limits_;
    std::unique_ptr<detail::File> file_;
    std::uint64_t size_ = 0;
    std::optional<RegionPosition> position_;
    std::vector<RegionEntry> entries_;
    std::vector<std::uint32_t> timestamps_;
};

}  // namespace nbtflow
