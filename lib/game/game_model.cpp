// Runs the decoders of the tables on demand, and remembers what they gave.
#include "game_folder.hpp"
#include "heightmaps.hpp"
#include "kept_objects.hpp"
#include "kept_sections.hpp"
#include "rows/discarding_sink.hpp"
#include "schematics/schematic.hpp"
#include "world/alpha_chunks.hpp"

#include <nbtflow/game/game_model.hpp>
#include <nbtflow/region/position.hpp>
#include <nbtflow/world/document.hpp>

namespace nbtflow {
namespace {

constexpr PaletteEntry no_entry{};

const PaletteEntry* find_entry(std::span<const Section> sections, const BlockPosition& position) {
    for (const Section& section : sections) {
        if (const PaletteEntry* entry = section.find(position)) return entry;
    }
    return nullptr;
}

bool is_one_whole_root(BytesView bytes, const ReadOptions& options) {
    Reader reader{bytes, options};
    return !reader.validate() && reader.consumed() == bytes.size();
}

/// In the wrong byte order, the length of a short name is a multiple of 256.
bool starts_with_short_names(BytesView bytes, const ReadOptions& options) {
    Reader reader{bytes, options};
    const auto has_short_name = [&] {
        const Event* event = reader.next();
        return event != nullptr && event->name().bytes().size() < 256;
    };
    const bool root_has = has_short_name();
    return root_has && has_short_name();
}

/// The start of the other edition's document may pass for a whole one that holds nothing.
void refuse_other_edition(BytesView bytes, const ReadOptions& given) {
    const bool is_java = given.dialect == Dialect::java;
    if (!is_java && given.dialect != Dialect::bedrock) return;
    const ReadOptions other{is_java ? Dialect::bedrock : Dialect::java, given.limits};
    if (starts_with_short_names(bytes, given) || is_one_whole_root(bytes, given) ||
        !is_one_whole_root(bytes, other))
        return;
    throw Exception{Errc::usage,
                    "this document is in the dialect " + std::string{to_string(other.dialect)} +
                        ", not " + std::string{to_string(given.dialect)},
                    "give its dialect in GameOptions::read"};
}

}  // namespace

class GameModel::State {
public:
    void open(detail::GameDocument document) {
        document_ = std::move(document);
        is_decoded_ = {};
        // That makes the decoders refuse it.
        if (document_.options.dialect == Dialect::bedrock_network) document_.origin.chunk.reset();
        // The options of open() may be a temporary.
        dimension_ = document_.origin.dimension.value_or("");
        document_.origin.dimension = dimension_;
    }

    const std::optional<ChunkHeader>& header() {
        decode_once(is_decoded_.header, [&] {
            using detail::ChunkKey;
            header_.reset();
            const std::uint32_t wanted =
                detail::key_bits(ChunkKey::data_version, ChunkKey::status, ChunkKey::upgrade,
                                 ChunkKey::x, ChunkKey::z);
            if (!terrain_.read(document_, detail::Terrain::Layer::none, wanted)) return;
            const detail::ChunkFacts& facts = terrain_.facts;
            header_ = {detail::place_of_chunk(document_, facts), facts.data_version,
                       facts.status.value_or(TextView{})};
        });
        return header_;
    }

    [[nodiscard]] bool is_bedrock() const noexcept { return document_.is_bedrock(); }

    std::span<const Section> blocks(unsigned layer) {
        decode_once(is_decoded_.blocks, [&] { blocks_.read(document_); });
        return blocks_.sections(layer);
    }

    const std::optional<SchematicHeader>& schematic() {
        decode_once(is_decoded_.schematic, [&] {
            schematic_.reset();
            if (!document_.is_schematic()) return;
            if (const auto found = detail::Schematic::recognize(document_))
                schematic_ = {found->format(), found->data_version()};
        });
        return schematic_;
    }

    std::span<const Section> biomes() {
        decode_once(is_decoded_.biomes, [&] { biomes_.read(document_); });
        return biomes_.sections();
    }

    std::span<const Heightmap> heightmaps() {
        decode_once(is_decoded_.heightmaps, [&] { heightmaps_.read(document_); });
        return heightmaps_.maps();
    }

    std::span<const ObjectView> objects() {
        decode_once(is_decoded_.objects, [&] { objects_.find(document_); });
        return objects_.objects();
    }

    /// Throws unless the position lies in this chunk, at any height.
    const ChunkHeader& header_around(const BlockPosition& position) {
        const std::optional<ChunkHeader>& chunk = header();
        if (!chunk) throw Exception{Errc::usage, "this document is no chunk of terrain"};
        if (position.x >> 4 == chunk->position.x && position.z >> 4 == chunk->position.z)
            return *chunk;
        const auto range = [](std::int64_t chunks) {
            return std::to_string(16 * chunks) + " to " + std::to_string(16 * chunks + 15);
        };
        throw Exception{Errc::usage,
                        "x " + std::to_string(position.x) + ", z " + std::to_string(position.z) +
                            " lies outside this chunk",
                        "give the world's coordinates: x from " + range(chunk->position.x) +
                            ", and z from " + range(chunk->position.z)};
    }

private:
    class AllColumnsSink final : public detail::DiscardingSink {
    public:
        [[nodiscard]] bool needs(std::size_t /*column*/) const noexcept override { return true; }
    };

    struct Parts {
        bool header = false;
        bool schematic = false;
        bool blocks = false;
        bool biomes = false;
        bool heightmaps = false;
        bool objects = false;
    };

    /// A part that fails is never marked, so each call for it throws.
    template <class Decode>
    static void decode_once(bool& is_decoded, const Decode& decode) {
        if (!is_decoded) decode();
        is_decoded = true;
    }

    detail::GameDocument document_;
    std::string dimension_;
    Parts is_decoded_;
    detail::Terrain terrain_;
    std::optional<ChunkHeader> header_;
    std::optional<SchematicHeader> schematic_;
    detail::KeptSections blocks_{detail::Terrain::Layer::blocks};
    detail::KeptSections biomes_{detail::Terrain::Layer::biomes};
    detail::Heightmaps heightmaps_;
    AllColumnsSink sink_;
    detail::KeptObjects objects_{sink_};
};

GameModel::GameModel() : state_(std::make_unique<State>()) {}
GameModel::GameModel(GameModel&& other) noexcept = default;
GameModel& GameModel::operator=(GameModel&& other) noexcept = default;
GameModel::~GameModel() = default;

void GameModel::open(BytesView document, const GameOptions& options) {
    refuse_other_edition(document, options.read);
    const auto throw_errors = [](const Problem& problem) {
        if (problem.severity == Severity::error) throw Exception{problem};
    };
    state_->open({.bytes = document,
                  .options = options.read,
                  .origin = {.file = {}, .dimension = options.dimension, .chunk = options.chunk},
                  .is_placed = options.chunk.has_value(),
                  .report = options.on_problem ? options.on_problem : throw_errors});
}

void GameModel::open(const Document& document) {
    state_->open({.bytes = document.bytes,
                  .options = {.dialect = document.form.dialect, .limits = document.limits},
                  .origin = {.file = document.file,
                             .dimension = document.dimension,
                             .chunk = document.chunk},
                  .folder = detail::game_folder(document.part),
                  .is_placed = document.chunk && (RegionPosition::from_name(document.file) ||
                                                  detail::alpha_chunk_at(document.file)),
                  .report = [&document](const Problem& problem) { document.report(problem); }});
}

std::optional<ChunkHeader> GameModel::chunk() { return state_->header(); }
std::optional<SchematicHeader> GameModel::schematic() { return state_->schematic(); }
std::span<const Section> GameModel::blocks(unsigned layer) { return state_->blocks(layer); }
std::span<const Section> GameModel::biomes() { return state_->biomes(); }
std::span<const Heightmap> GameModel::heightmaps() { return state_->heightmaps(); }
std::span<const ObjectView> GameModel::objects() { return state_->objects(); }

const PaletteEntry& GameModel::block_at(const BlockPosition& position, unsigned layer) {
    static constexpr PaletteEntry air{.id = "minecraft:air"};
    static constexpr PaletteEntry numbered_air{.id = "0", .number = 0};
    if (const PaletteEntry* entry = find_entry(blocks(layer), position)) return *entry;
    if (state_->schematic()) return no_entry;
    const std::span<const Section> sections = blocks();
    const ChunkHeader& chunk = state_->header_around(position);
    const bool is_numbered =
        sections.empty() ? !state_->is_bedrock() && chunk.data_version < detail::since::named_blocks
                         : sections[0].palette[0].number >= 0;
    return is_numbered ? numbered_air : air;
}

const PaletteEntry& GameModel::biome_at(const BlockPosition& position) {
    if (const PaletteEntry* entry = find_entry(biomes(), position)) return *entry;
    if (!state_->schematic()) (void)state_->header_around(position);
    return no_entry;
}

}  // namespace nbtflow
