// Finds the parts of a terrain chunk, in one pass and in any key order.
#pragma once

#include "bedrock/chunk.hpp"
#include "game_document.hpp"

#include <nbtflow/game/section.hpp>

namespace nbtflow::detail {

/// The blocks or the biomes of one section, still encoded.
struct StoredSection {
    std::size_t index = 0;  ///< In its list.
    std::optional<std::int64_t> y{};
    std::uint64_t y_byte = 0;  ///< Its offset in the document, if it is stored as a byte.
    bool has_blocks = false;

    /// A range of Terrain::palettes.
    std::size_t first_entry = 0;
    std::optional<std::size_t> entries{};
    std::optional<BytesView> indexes{};
    /// From 1.18 palette and indexes share a compound.
    bool is_nested = false;
    /// Its biomes are those of `noise_biomes`, since it has no others.
    bool is_noise = false;
    /// It has a biome for each block, and not for each cube of 4.
    bool has_biome_per_block = false;
    /// If not 0, a mod has widened its ids, and read_wide_blocks() decodes it.
    std::uint32_t wide = 0;

    /// With Layer::blocks: its `biomes`, unread, for Terrain::biomes_of().
    BytesView biomes{};

    // Before 1.13.
    std::optional<BytesView> ids{};
    std::optional<BytesView> high_ids{};
    std::optional<BytesView> variants{};

    [[nodiscard]] bool is_empty() const noexcept {
        return !entries && !indexes && !is_nested && !ids && wide == 0;
    }
};

/// Parts that have the game's own shape and do not fit one another, such as an index past its
/// palette. Any other unknown shape may be a mod's, and sound.
class Contradiction : public Exception {
public:
    using Exception::Exception;
};

/// It borrows from the document, and keeps its memory from one chunk to the next.
class Terrain {
public:
    using Layer = TerrainLayer;

    /// Reads the facts, and the sections of `layer`. Without a layer it stops as soon as it has the
    /// facts that are `wanted`, as a set of bits by ChunkKey. Returns false for a document that is
    /// not meant to be terrain, and throws for one that should be and is not.
    bool read(const GameDocument& document, Layer layer, std::uint32_t wanted = ~0U);

    /// The section as Layer::biomes gives it, but for its palette, which is only checked.
    [[nodiscard]] StoredSection biomes_of(const StoredSection& section);

    /// Throws an error at a section's path.
    [[noreturn]] void fail(const StoredSection& section, std::string message) const;

    /// Throws a Contradiction at a section's path.
    [[noreturn]] void contradict(const StoredSection& section, std::string message) const;

    /// One of a section's arrays. Throws unless it is there, with that many bytes.
    [[nodiscard]] BytesView sized(const StoredSection& section, std::string_view name,
                                  const std::optional<BytesView>& array, std::size_t size) const;

    /// The path of an entry beside the sections.
    [[nodiscard]] std::string path_of(std::string_view name) const;

    /// The elements of one of the arrays that a mod has added to a section.
    [[nodiscard]] std::optional<BytesView> wide_array(const StoredSection& section,
                                                      WideKey key) const;

    ChunkFacts facts;

    /// Then `bedrock` has its parts, and none of the members after that one is set.
    bool is_bedrock = false;
    BedrockChunk bedrock;

    /// Those that hold something of the layer; each has a different, valid y.
    std::vector<StoredSection> sections;
    std::vector<PaletteEntry> palettes;
    bool has_sections = false;
    /// The lowest section that has blocks, or 0 if that is lower. Known for Layer::biomes.
    std::int64_t lowest_section = 0;

    /// With Layer::blocks: whether it has biomes that no StoredSection::biomes holds.
    bool has_other_biomes = false;

    /// The sections that differ from the one before only in the byte of their Y.
    struct Repeats {
        std::vector<BytesView> runs;
        /// Where the first section starts, behind the size of the list.
        std::size_t list_start = 0;
        /// How many sections are in no run.
        std::size_t others = 0;
    } repeats;

    /// McRegion's one array for the whole chunk.
    std::optional<BytesView> column_ids;
    std::optional<BytesView> column_variants;
    /// Before 1.18.
    std::optional<ArrayView> biome_numbers;
    /// The 256 biomes of a mod that has widened them, or none. They replace `biome_numbers`.
    std::vector<std::int32_t> wide_biomes;

private:
    enum class Pace : bool { steady, hopping };

    using WideArrays = std::array<std::optional<BytesView>, std::size(wide_keys)>;

    [[nodiscard]] std::string path_of(const StoredSection& section) const;
    void clear();
    std::uint32_t read_root(std::uint32_t wanted, Pace pace);
    void open_at(std::optional<Reader>& reader, std::uint64_t offset, std::uint32_t depth) const;
    void read_layer_entry(Reader& reader, ChunkKey key, const Event& event);
    void begin_sections(const Reader& reader, const Event& list);
    void read_sections(Reader& reader);
    std::uint64_t hop_sections(std::uint64_t at, std::size_t count, std::uint32_t depth);
    void note_repeat(BytesView section);
    void keep(const StoredSection& section);
    void read_section(Reader& reader, StoredSection& section);
    void read_block_entry(Reader& reader, SectionKey key, const Event& event,
                          StoredSection& section);
    void read_biomes(Reader& reader, SectionKey key, const Event& event, StoredSection& section);
    void read_wide_array(Reader& reader, WideKey key, const Event& event, StoredSection& section);
    void read_wide_biomes(Reader& reader, ChunkKey key, const Event& event);
    void settle_biome_cells();
    void read_paletted(Reader& reader, const Event& compound, StoredSection& section);
    void read_palette(Reader& reader, const Event& list, StoredSection& section);
    void read_palette_entry(Reader& reader, PaletteEntry& entry) const;
    void check_heights() const;

    BytesView bytes_;
    ReadOptions options_;
    std::uint64_t consumed_ = 0;
    Layer layer_ = Layer::none;
    bool has_level_ = false;
    bool has_noise_biomes_ = false;
    std::vector<WideArrays> wide_arrays_;  // By StoredSection::wide, from 1.
    std::string_view sections_name_;
};

/// Throws for an array that is missing, or has not that many bytes.
[[noreturn]] void fail_size(std::string_view name, const std::optional<BytesView>& array,
                            std::size_t size, std::string path);

template <class... K>
constexpr std::uint32_t key_bits(K... keys) noexcept {
    return (0U | ... | (1U << static_cast<unsigned>(keys)));
}

}  // namespace nbtflow::detail
