// The one decoder of blocks and biomes: it gives those of every version a palette and indexes.
#pragma once

#include "numbered_cells.hpp"

namespace nbtflow::detail {

/// Where some cells lie. They are numbered by y, then z, then x.
struct Grid {
    /// Of the lowest layer; none for biomes that have no height.
    std::optional<std::int64_t> y{};
    unsigned side = 16;
    unsigned layers = 16;

    [[nodiscard]] std::size_t area() const noexcept { return std::size_t{side} * side; }
    [[nodiscard]] std::size_t cells() const noexcept { return area() * layers; }
    /// The width of a cell in blocks.
    [[nodiscard]] std::int64_t step() const noexcept { return 16 / side; }
};

/// Takes a chunk's sections, or a schematic's boxes, one at a time. What an entry has that is not
/// in the document lasts only until the next palette.
class CellSink {
public:
    virtual ~CellSink() = default;

    /// Sets the palette for the next cells, and returns false if those can be left out.
    virtual bool set_palette(std::span<const PaletteEntry> palette) = 0;

    /// Every cell holds the palette's first entry.
    virtual void add_uniform(const Grid& grid) = 0;

    /// Returns false if an index is past the palette.
    [[nodiscard]] virtual bool add(const Grid& grid, const Indexes& indexes) = 0;

    /// The next blocks are of this layer; only Bedrock has any but 0. Returns false if they are not
    /// wanted.
    virtual bool begin_block_layer(unsigned layer) { return layer == 0; }

    /// Takes the cells from `first` on of a schematic's box, of which only the place and the shape
    /// are set. The runs of a box come in order, and have at most section_blocks indexes, all
    /// within the palette.
    virtual void add_run(const Section& box, std::uint64_t first,
                         std::span<const std::uint16_t> indexes) = 0;

    /// What the numbers of this document's blocks stand for. It lasts until its last run.
    virtual void name_numbers(const ForgeIds& /*names*/) {}

    // What follows spares work for a sink that needs less than everything.

    /// Whether it looks for some ids only. Any other sink is given even a section of air, so that a
    /// bad index is never taken for air.
    [[nodiscard]] virtual bool is_search() const noexcept { return false; }
    [[nodiscard]] virtual bool needs_variants() const noexcept { return true; }

    /// Whether a chunk's blocks must come from its highest section down.
    [[nodiscard]] virtual bool starts_at_top() const noexcept { return false; }

    /// Whether it needs the 16 layers of a chunk from this y up. If not, they are not checked.
    [[nodiscard]] virtual bool needs_section(std::int64_t /*bottom*/) const { return true; }

    /// Whether add_bytes() may stand for add(), for a section's blocks with a small palette.
    [[nodiscard]] virtual bool takes_bytes() const noexcept { return false; }

    /// If not, add_bytes() only counts, and its indexes may come in any order.
    [[nodiscard]] virtual bool needs_places() const noexcept { return true; }

    /// All indexes lie within the palette.
    virtual void add_bytes(const Grid& /*grid*/, const ByteIndexes& /*indexes*/) {}

    /// Offers the bytes that were a section's block ids before 1.13. True means that they are
    /// enough.
    virtual bool take_plain_ids(BytesView /*ids*/) { return false; }
};

/// Decodes either blocks or biomes. It keeps its memory from one chunk to the next.
class CellDecoder {
public:
    explicit CellDecoder(Terrain::Layer layer) noexcept : layer_(layer) {}

    /// Finds the sections. Returns false for a document that is no terrain.
    bool read(const GameDocument& document) { return terrain_.read(document, layer_); }

    /// Decodes what read() has found.
    void decode(CellSink& sink);

    [[nodiscard]] Terrain::Layer layer() const noexcept { return layer_; }
    [[nodiscard]] const Terrain& terrain() const noexcept { return terrain_; }

private:
    void decode_blocks(CellSink& sink);
    void decode_biomes(CellSink& sink);
    void add_paletted(const StoredSection& section, const Grid& grid, CellSink& sink);
    void add_numbered(const Grid& grid, CellSink& sink);
    void add_numbered_blocks(const StoredSection& section, const Grid& grid, CellSink& sink);
    void add_wide_blocks(const StoredSection& section, const Grid& grid, CellSink& sink);
    void add_block_columns(CellSink& sink);
    void add_columns(BytesView ids, BytesView variants, std::int64_t bottom, CellSink& sink);
    void add_biome_array(const ArrayView& numbers, CellSink& sink);
    void add_numbered_biomes(const ArrayView& numbers, std::size_t first, const Grid& grid,
                             CellSink& sink);

    // In bedrock/cells.cpp.
    void decode_bedrock_blocks(CellSink& sink);
    void decode_bedrock_biomes(CellSink& sink);
    void add_subchunk(std::size_t index, CellSink& sink);
    [[nodiscard]] std::optional<std::string> add_storage(const BedrockStorage& storage,
                                                         std::span<const PaletteEntry> palette,
                                                         const Grid& grid, CellSink& sink);

    ByteIndexes bytes_{};
    Terrain::Layer layer_;
    const IndexKernels& kernels_ = best_kernels();
    Terrain terrain_;
    NumberedCells numbered_;
    Indexes indexes_{};  // Or the states of numbered blocks.
    std::unique_ptr<WideStates> wide_states_;
};

/// The game loads a chunk at its slot, whatever xPos says.
[[nodiscard]] ChunkPosition place_of_chunk(const GameDocument& document, const ChunkFacts& facts);

/// The lowest y of a chunk before 1.18, which has that many biomes.
[[nodiscard]] std::int64_t bottom_of_old_chunk(const Terrain& terrain, std::size_t biomes);

}  // namespace nbtflow::detail
