// Finds the columns of a chunk or a schematic, and turns them into colours and heights.
#include "map/surface.hpp"

#include "game/schematics/schematic.hpp"
#include "map/biome_finder.hpp"
#include "map/floor_finder.hpp"

namespace nbtflow::detail {
namespace {

/// Until then a chunk is air or bare stone, which no player ever sees.
bool lacks_surface(const ChunkFacts& facts) {
    constexpr std::string_view early[]{"empty", "structure_starts", "structure_references",
                                       "biomes", "noise"};
    return facts.status && std::ranges::count(early, facts.status->bytes()) > 0;
}

/// Takes a schematic's boxes, which may lie anywhere.
class SchematicView final : public CellSink {
public:
    explicit SchematicView(PaletteLooks& looks) noexcept : looks_(looks) {}

    void name_numbers(const ForgeIds& names) override { looks_.name_numbers(names); }

    bool set_palette(std::span<const PaletteEntry> palette) override {
        blocks_.clear();
        for (const PaletteEntry& entry : palette) blocks_.push_back(&looks_.of_block(entry));
        return true;
    }
    void add_uniform(const Grid& /*grid*/) override {}
    bool add(const Grid& /*grid*/, const Indexes& /*indexes*/) override { return true; }

    void add_run(const Section& box, std::uint64_t first,
                 std::span<const std::uint16_t> indexes) override {
        auto row = rows_.end();
        for (std::size_t i = 0; i < indexes.size(); ++i) {
            PaletteLooks::Block& block = *blocks_[indexes[i]];
            if (block.kind == BlockLook::clear) continue;
            const BlockPosition at = box.position_of(static_cast<std::size_t>(first) + i);
            const std::pair start{at.z, at.x & ~std::int64_t{15}};
            if (row == rows_.end() || row->first != start) row = rows_.try_emplace(start).first;
            constexpr std::int64_t far = 1 << 30;
            row->second[static_cast<std::size_t>(at.x & 15)].meet(
                block, static_cast<std::int32_t>(std::clamp(at.y, -far, far)));
        }
    }

    void finish(std::vector<Surface>& surfaces) const {
        const BiomeLook plains = look_of_biome({});
        for (const auto& [start, row] : rows_) {
            Surface& surface = surfaces.emplace_back(Surface{start.second, start.first});
            for (const BlockColumn& column : row) surface.columns.push_back(column.finish(plains));
        }
    }

private:
    PaletteLooks& looks_;
    std::vector<PaletteLooks::Block*> blocks_;
    std::map<std::pair<std::int64_t, std::int64_t>, std::array<BlockColumn, 16>> rows_;
};

}  // namespace

class SurfaceReader::ChunkView {
public:
    explicit ChunkView(PaletteLooks& looks)
        : looks_(looks), floors_(looks), biomes_(looks, floors_.columns) {}

    bool read(const GameDocument& document, std::vector<Surface>& surfaces) {
        if (!block_decoder_.read(document)) return false;
        const ChunkFacts& facts = block_decoder_.terrain().facts;
        if (lacks_surface(facts)) return true;
        looks_.begin(document, facts.data_version);
        floors_.begin(document.origin.dimension == "minecraft:the_nether");
        block_decoder_.decode(floors_);
        if (biomes_.begin() && !biomes_.recall(block_decoder_.terrain())) find_biomes(document);

        const ChunkPosition chunk = place_of_chunk(document, facts);
        Surface surface{std::int64_t{16} * chunk.x, std::int64_t{16} * chunk.z,
                        std::vector<Ground>(layer_blocks)};
        for (std::size_t at = 0; at < layer_blocks; ++at)
            surface.columns[at] = floors_.columns[at].finish(*biomes_.biomes[at]);
        if (std::ranges::any_of(surface.columns, &Ground::is_terrain))
            surfaces.push_back(std::move(surface));
        return true;
    }

private:
    void find_biomes(const GameDocument& document) {
        try {
            if (biome_decoder_.read(document)) biome_decoder_.decode(biomes_);
        } catch (const Exception&) {
            return;  // The blocks are sound, and get the colours of the plains.
        }
    }

    PaletteLooks& looks_;
    CellDecoder block_decoder_{TerrainLayer::blocks};
    CellDecoder biome_decoder_{TerrainLayer::biomes};
    FloorFinder floors_;
    BiomeFinder biomes_;
};

SurfaceReader::SurfaceReader() : chunk_(std::make_unique<ChunkView>(looks_)) {}
SurfaceReader::~SurfaceReader() = default;

bool SurfaceReader::read(const GameDocument& document, std::vector<Surface>& surfaces) {
    if (!document.is_schematic()) return chunk_->read(document, surfaces);
    looks_.begin(document, std::nullopt);
    SchematicView view{looks_};
    Schematic::open(document).decode(TerrainLayer::blocks, view);
    view.finish(surfaces);
    return true;
}

}  // namespace nbtflow::detail
