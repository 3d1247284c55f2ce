// A set of chunks, and the file in which MCA Selector keeps one.
#pragma once

#include <nbtflow/region/position.hpp>
#include <nbtflow/world/input_options.hpp>

#include <bitset>
#include <map>

namespace nbtflow {

/// Chunks of one dimension, which it does not name. As text, a line is
/// `regionX;regionZ;chunkX;chunkZ` in world chunk coordinates, or `regionX;regionZ` for a whole
/// region. A first line `inverted` means all other chunks. A new one holds no chunk.
class NBTFLOW_API ChunkSelection {
public:
    /// Takes the text as editors and spreadsheets save it. A line that it cannot understand throws
    /// Errc::usage with its number. `file` is for messages.
    [[nodiscard]] static ChunkSelection parse(std::string_view text, const std::string& file = {});
    /// The same for a file; "-" is standard input.
    [[nodiscard]] static ChunkSelection load(const std::string& file);

    /// Adds a chunk, by its world chunk coordinates.
    void add(ChunkPosition chunk);
    /// Adds the chunks that touch the box. A box of more than 262,144 regions throws
    /// Errc::too_large.
    void add(const BlockBox& box);
    /// Makes it hold exactly the chunks that it did not.
    void invert() noexcept { is_inverted_ = !is_inverted_; }

    /// Whether it holds the chunk, by its world chunk coordinates.
    [[nodiscard]] bool contains(ChunkPosition chunk) const noexcept;
    /// Whether it holds any chunk of the region.
    [[nodiscard]] bool touches(RegionPosition region) const noexcept;
    /// Whether it holds no chunk.
    [[nodiscard]] bool empty() const noexcept { return !is_inverted_ && listed_.empty(); }

    /// The text as MCA Selector reads it, sorted by region.
    [[nodiscard]] std::string text() const;
    /// Where it was read from, or empty.
    [[nodiscard]] const std::string& file() const noexcept { return file_; }

private:
    using Slots = std::bitset<RegionPosition::slots>;

    void add(RegionPosition region, const Slots& slots);

    /// By a region's x and z, and never without a slot. If it is inverted, what it lacks.
    std::map<std::pair<std::int32_t, std::int32_t>, Slots> listed_;
    bool is_inverted_ = false;
    std::string file_;
};

}  // namespace nbtflow
