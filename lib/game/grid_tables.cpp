// One row for each block other than air, or for each biome cell: a column before 1.15, then a cube
// of 4 blocks, and from 26.4 a block.
#include "grid_rows.hpp"
#include "schematics/schematic.hpp"
#include "tables.hpp"

namespace nbtflow::detail {
namespace {

template <Terrain::Layer layer>
class GridReader final : public GameReader {
public:
    explicit GridReader(RowSink& sink) : rows_(sink, layer) {}

    [[nodiscard]] bool is_bulky() const override { return rows_.is_bulky(); }

    void read(const GameDocument& document) override {
        if (document.is_schematic()) return read_schematic(document);
        if (!decoder_.read(document) || !rows_.begin(document, decoder_.terrain().facts)) return;
        decoder_.decode(rows_);
        rows_.finish();
    }

    void flush() override { rows_.flush(); }

private:
    void read_schematic(const GameDocument& document) {
        const Schematic schematic = Schematic::open(document);
        ChunkFacts facts;
        facts.data_version = schematic.data_version();
        document.meet_version(facts.data_version);
        if (!rows_.begin(document, facts)) return;
        schematic.decode(layer, rows_);
        rows_.finish();
    }

    CellDecoder decoder_{layer};
    GridRows rows_;
};

template <Terrain::Layer layer>
GameTable grid_table(std::string_view name) {
    return {name, GridRows::shape(layer), {Folder::region}, make_game_reader<GridReader<layer>>};
}

}  // namespace

GameTable blocks_table() { return grid_table<Terrain::Layer::blocks>("blocks"); }
GameTable biomes_table() { return grid_table<Terrain::Layer::biomes>("biomes"); }

}  // namespace nbtflow::detail
