// What one document means in the game, decoded without a tree.
#pragma once

#include <nbtflow/core/problem.hpp>
#include <nbtflow/core/read_options.hpp>
#include <nbtflow/game/object_view.hpp>
#include <nbtflow/game/section.hpp>

#include <memory>

namespace nbtflow {

class Document;

/// What GameModel::open() cannot tell from a document's bytes.
struct GameOptions {
    /// The document's dialect, and the limits.
    ReadOptions read{};
    /// The place of a chunk in its region, which is where the game loads it. Without it, a chunk is
    /// known by its content, and lies where its `xPos` and `zPos` say.
    std::optional<ChunkPosition> chunk{};
    /// Gets the first fault that costs objects() only a part of its answer. Without it, an error is
    /// thrown.
    ProblemHandler on_problem{};
    /// The dimension of a Bedrock chunk, whose biomes and heights count from the bottom of it.
    /// Empty is the Overworld.
    std::string dimension{};
};

/// The plain facts of a chunk of terrain.
struct ChunkHeader {
    /// Where the chunk lies; see GameOptions::chunk.
    ChunkPosition position{};
    /// The number of the game version that saved it. None before 1.9, and in Bedrock.
    std::optional<std::int64_t> data_version{};
    /// How far it is generated, without a namespace. It is `full` for a finished chunk of any
    /// version, and may be empty.
    TextView status{};
};

/// The plain facts of a structure, a schematic or an Indev level.
struct SchematicHeader {
    /// `structure`, `sponge`, `mcedit`, `litematic`, `mcstructure` or `indev`. It lasts for ever.
    std::string_view format{};
    /// The number of the game version that saved it, if the file records one.
    std::optional<std::int64_t> data_version{};
};

/// Decodes a chunk, a schematic, a player or any other document, in every edition and version that
/// list_table() reads and with the same code. Each part is decoded when it is first asked for, and
/// that call throws an Exception for damage or for a shape that no version has.
///
/// All that it returns lasts until the next open(), and needs the document's bytes. It keeps its
/// memory from one document to the next, so give each thread one of its own.
///
///     GameModel model;
///     model.open(document);
///     if (model.chunk() && model.block_at({8, 64, 8}).id == "minecraft:chest") ...
class NBTFLOW_API GameModel {
public:
    GameModel();
    GameModel(GameModel&& other) noexcept;
    GameModel& operator=(GameModel&& other) noexcept;
    ~GameModel();

    /// Takes an uncompressed document, which it borrows. Throws Errc::usage if it is in the other
    /// edition's dialect.
    void open(BytesView document, const GameOptions& options = {});
    /// Deleted, because the model would outlive the temporary.
    void open(Bytes&& document, const GameOptions& options = {}) = delete;

    /// Takes a whole document of a scan, for the length of its visit. Faults are reported to it.
    void open(const Document& document);

    /// None for a document that is no chunk of terrain, such as one under `entities/`. Such a
    /// document has no heightmaps, and blocks and biomes only if it is a schematic.
    [[nodiscard]] std::optional<ChunkHeader> chunk();

    /// None for a document that is no structure, schematic or Indev level. The sections of one
    /// that is have any size, and an entry with an empty id stands for void: no block, not even
    /// air. block_at() and biome_at() give such an entry for all that lies outside them.
    [[nodiscard]] std::optional<SchematicHeader> schematic();

    /// The stored sections, from the bottom up. What lies in none of them is air. Only Bedrock has
    /// a layer other than 0.
    [[nodiscard]] std::span<const Section> blocks(unsigned layer = 0);
    /// The same for biomes.
    [[nodiscard]] std::span<const Section> biomes();

    /// The block at a position in the world's coordinates. Where no section is stored, that is
    /// `minecraft:air`, or the number 0 before 1.13. Throws Errc::usage if x or z lies outside the
    /// chunk.
    [[nodiscard]] const PaletteEntry& block_at(const BlockPosition& position, unsigned layer = 0);
    /// The same for the stored biome, whose id is empty if there is none.
    [[nodiscard]] const PaletteEntry& biome_at(const BlockPosition& position);

    /// The chunk's stored heightmaps, in the order of the document.
    [[nodiscard]] std::span<const Heightmap> heightmaps();

    /// Every block entity, entity, player and stack, however deeply it is nested, in the order of
    /// the document. Each comes before what it holds.
    [[nodiscard]] std::span<const ObjectView> objects();

private:
    class State;
    std::unique_ptr<State> state_;
};

}  // namespace nbtflow
