// One row for each biome cell: a column before 1.15, then a cube of 4 blocks, and from 26.4 a
// block.
#include "grid_rows.hpp"
#include "numbered_cells.hpp"
#include "tables.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

class BiomesReader : public GameReader {
public:
    explicit BiomesReader(RowSink& sink) : rows_(sink, Terrain::Layer::biomes) {}

    [[nodiscard]] bool is_bulky() const override { return rows_.is_bulky(); }

    void read(const GameDocument& document) override {
        if (!terrain_.read(document, Terrain::Layer::biomes)) return;
        if (!rows_.begin(document, terrain_.facts)) return;
        for (const StoredSection& section : terrain_.sections) {
            const std::int64_t y = 16 * section.y.value_or(0);
            rows_.add_section(terrain_, section,
                              section.has_biome_per_block ? Grid{.y = y} : cubes_at(y));
        }
        if (!terrain_.wide_biomes.empty()) {
            add(terrain_.wide_biomes, {.layers = 1});
        } else if (terrain_.sections.empty()) {
            read_numbers(terrain_.biome_numbers.value_or(ArrayView{}));
        }
        rows_.finish();
    }

private:
    static Grid cubes_at(std::int64_t y) { return {.y = y, .side = 4, .layers = 4}; }

    void read_numbers(const ArrayView& numbers) {
        constexpr std::size_t most = std::size_t{64} * 256;
        const std::size_t size = numbers.size();
        if (size == 0) return check_absence();
        const bool has_cubes = numbers.element_tag() == Tag::int32 && size % 64 == 0 &&
                               size <= most &&
                               (size != 256 || terrain_.facts.data_version >= since::biome_cubes);
        if (has_cubes) {
            for (std::size_t first = 0; first < size; first += 64) {
                add(numbers, first, cubes_at(bottom(size) + static_cast<std::int64_t>(first / 4)));
            }
        } else if (size == 256 && numbers.element_tag() != Tag::int64) {
            add(numbers, 0, {.layers = 1});
        } else {
            throw Exception{unknown_shape("unknown shape: no version has " + std::to_string(size) +
                                              " biomes of type " +
                                              std::string{to_string(numbers.element_tag())},
                                          terrain_.path_of("Biomes"))};
        }
    }

    /// Older versions work out the biomes that a chunk lacks.
    void check_absence() const {
        const ChunkFacts& facts = terrain_.facts;
        if (facts.data_version >= since::biome_palettes &&
            facts.status == TextView{finished_status}) {
            throw Exception{unknown_shape("unknown shape: a finished chunk has no biomes", {})};
        }
    }

    /// A chunk of 1.17 does not say where its world starts. The game's own tall preview starts at
    /// -64, and any other world is taken to start at 0 or with its lowest blocks.
    [[nodiscard]] std::int64_t bottom(std::size_t cells) const {
        constexpr std::size_t tall_preview = 1536;
        return 16 * std::clamp<std::int64_t>(terrain_.lowest_section, -128,
                                             cells == tall_preview ? -4 : 0);
    }

    void add(const ArrayView& numbers, std::size_t first, const Grid& grid) {
        std::array<std::int32_t, 256> ids{};
        for (std::size_t i = 0; i < grid.cells(); ++i) {
            ids[i] = static_cast<std::int32_t>(numbers[first + i]);
            // Bytes are unsigned, except that 255 stays -1: not set.
            if (numbers.element_tag() == Tag::int8 && ids[i] < -1) ids[i] += 256;
        }
        add({ids.data(), grid.cells()}, grid);
    }

    void add(std::span<const std::int32_t> ids, const Grid& grid) {
        numbered_.set_biomes(ids);
        if (rows_.set_palette(numbered_.palette)) (void)rows_.add(grid, numbered_.indexes);
    }

    Terrain terrain_;
    GridRows rows_;
    NumberedCells numbered_;
};

}  // namespace

GameTable biomes_table() {
    return {"biomes",
            GridRows::shape(Terrain::Layer::biomes),
            {Folder::region},
            make_game_reader<BiomesReader>};
}

}  // namespace nbtflow::detail
