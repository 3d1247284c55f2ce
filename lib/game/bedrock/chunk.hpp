// Finds the parts of a chunk of Bedrock Edition, in the shape that docs/bedrock.md gives it.
#pragma once

#include "game/bedrock/palette.hpp"
#include "game/bedrock/shapes.hpp"
#include "game/game_document.hpp"

namespace nbtflow::detail {

/// A palette and its indexes, still packed.
struct BedrockStorage {
    std::optional<std::int64_t> bits{};
    BytesView words{};
    /// Of blocks: a range of BedrockChunk::palettes.
    std::size_t first_entry = 0;
    std::size_t entries = 0;
    /// Of biomes: little-endian ints.
    BytesView numbers{};
    /// An empty compound among biomes stands for the storage below it.
    bool is_empty = true;
};

struct Subchunk {
    std::int64_t y = 0;
    /// A range of BedrockChunk::storages.
    std::size_t first_layer = 0;
    std::size_t layers = 0;
    // Versions 0 and 2 to 7.
    std::optional<BytesView> ids{};
    std::optional<BytesView> variants{};
};

/// It borrows from the document, and keeps its memory from one chunk to the next.
class BedrockChunk {
public:
    /// Reads the facts, the heights and that part. Throws for a shape that no version has.
    void read(const GameDocument& document, TerrainLayer part, ChunkFacts& facts);

    /// The y at which its heights and its storages of biomes start.
    [[nodiscard]] std::int64_t bottom() const;

    /// Without one the game sees no chunk there.
    bool has_version = false;
    /// In the order of the document, each with a different y.
    std::vector<Subchunk> subchunks;
    /// Those of the subchunks, or those of the biomes from the bottom up.
    std::vector<BedrockStorage> storages;
    BedrockPalettes palettes;
    /// Before 1.18.
    std::optional<BytesView> flat_biomes;
    /// Before 1.0, the whole chunk in one array.
    std::optional<BytesView> columns;
    /// It has biomes only in a form from before 1.0.
    bool has_old_biomes = false;
    /// Tag::end if it has none.
    RawView heights;

private:
    void read_entry(Reader& reader, BedrockChunkKey key, const Event& event);
    void read_subchunks(Reader& reader, const Event& list);
    void read_subchunk(Reader& reader);
    void read_storages(Reader& reader, const Event& list);
    void read_storage(Reader& reader, BedrockStorage& storage);

    BytesView bytes_;
    TerrainLayer part_ = TerrainLayer::none;
    std::string_view dimension_;
    bool has_tall_biomes_ = false;
};

/// Notes an entry of a chunk's root if it is one of the facts. Returns false if it has the wrong
/// tag for that.
[[nodiscard]] bool take_bedrock_fact(ChunkFacts& facts, BedrockChunkKey key, const Event& event);

}  // namespace nbtflow::detail
