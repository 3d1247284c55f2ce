// What the library's own jobs do with regions, beyond the public interface.
#pragma once

#include <nbtflow/region/region_writer.hpp>

namespace nbtflow::detail {

/// Such as "r.-1.0.mca". RegionPosition::from_name() reads it.
[[nodiscard]] std::string region_name(RegionPosition position, std::string_view extension = ".mca");

/// The `.mcc` file beside a region that holds an oversized chunk.
[[nodiscard]] std::string external_chunk_path(std::string_view region_path, ChunkPosition chunk);

/// Throws if the chunk belongs in another region than the one at `path`.
[[nodiscard]] std::uint32_t slot_in_region(const std::string& path,
                                           std::optional<RegionPosition> region,
                                           ChunkPosition chunk);

/// Throws unless the document is a whole compound that could be read again within the limits.
void check_chunk_document(const std::string& path, ChunkPosition chunk, BytesView document,
                          const Limits& limits);

[[noreturn]] void throw_region_full(const std::string& path);

/// Throws on damage, and for a root that no chunk may have.
[[nodiscard]] BytesView inflate_chunk_data(BytesView data, Compression compression,
                                           Decompressor& decompressor,
                                           const ProblemHandler& on_warning);

/// A warning about a region that can be read all the same.
[[nodiscard]] Problem odd_region(std::string message);

/// The warning for a chunk that has data in the region and in an `.mcc` file.
[[nodiscard]] std::optional<Problem> stored_twice(const StoredChunk& chunk);

struct RegionAccess {
    /// Fills `out` from a place in the file, and returns the part that the file had bytes for.
    [[nodiscard]] static BytesView read_at(const RegionReader& region, std::uint64_t offset,
                                           std::span<std::byte> out) {
        return region.read_at(offset, out);
    }

    /// For a caller that has read many chunks at once: `sectors` are the bytes from this one's
    /// first sector on.
    [[nodiscard]] static StoredChunk read_stored(const RegionReader& region,
                                                 const RegionEntry& entry, Bytes& buffer,
                                                 BytesView sectors) {
        return region.read_stored(entry, buffer, sectors);
    }

    /// Whether the file now gives one of these chunks another place or timestamp. If so, what was
    /// read from its sectors may be another chunk.
    [[nodiscard]] static bool has_changed(const RegionReader& region,
                                          std::span<const RegionEntry> entries) {
        return region.has_changed(entries);
    }

    /// As put_compressed(), but never into an `.mcc` file. An oversized chunk gets the count 255,
    /// which modified servers read as "as many sectors as its length needs".
    static void put_inline(RegionWriter& to, ChunkPosition chunk, BytesView data,
                           Compression compression, std::int64_t saved_at) {
        to.put_inline(chunk, data, compression, saved_at);
    }

    /// Carries over the data of a chunk that the header has lost, and leaves it unlisted.
    static void copy_unlisted(RegionWriter& to, const RegionReader& from, std::uint32_t sector) {
        to.copy_unlisted(from, sector);
    }

    /// Sets the timestamp of an absent chunk, as the game does on deleting one.
    static void stamp(RegionWriter& region, ChunkPosition chunk, std::int64_t saved_at) {
        region.stamp(chunk, saved_at);
    }
};

}  // namespace nbtflow::detail
