// One row for each block other than air.
#include "grid_rows.hpp"
#include "numbered_cells.hpp"
#include "tables.hpp"

namespace nbtflow::detail {
namespace {

constexpr std::size_t column_height = 128;

/// Puts half-bytes, the low one first, into the states.
void add_nibbles(Indexes& states, BytesView nibbles, unsigned shift) noexcept {
    const auto* const stored = reinterpret_cast<const std::uint8_t*>(nibbles.data());
    for (std::size_t i = 0; i < section_blocks / 2; ++i) {
        states[2 * i] |= static_cast<std::uint16_t>((stored[i] & 15U) << shift);
        states[2 * i + 1] |= static_cast<std::uint16_t>((stored[i] >> 4U) << shift);
    }
}

class BlocksReader : public GameReader {
public:
    explicit BlocksReader(RowSink& sink) : rows_(sink, Terrain::Layer::blocks) {}

    [[nodiscard]] bool is_bulky() const override { return rows_.is_bulky(); }

    void read(const GameDocument& document) override {
        if (!terrain_.read(document, Terrain::Layer::blocks)) return;
        if (!rows_.begin(document, terrain_.facts)) return;
        if (!terrain_.has_sections) read_columns();
        for (const StoredSection& section : terrain_.sections) {
            const Grid grid{.y = 16 * section.y.value_or(0)};
            if (section.wide != 0 && !section.entries) {
                read_wide(section, grid);
            } else if (section.ids && !section.entries) {
                read_numbers(section, grid);
            } else {
                rows_.add_section(terrain_, section, grid);
            }
        }
        rows_.finish();
    }

private:
    void read_numbers(const StoredSection& section, const Grid& grid) {
        const BytesView ids = terrain_.sized(section, "Blocks", section.ids, section_blocks);
        const BytesView variants =
            terrain_.sized(section, "Data", section.variants, section_blocks / 2);
        if (!section.high_ids && is_settled_by_counts(ids)) return;
        for (std::size_t i = 0; i < section_blocks; ++i) {
            states_[i] = static_cast<std::uint16_t>(std::to_integer<unsigned>(ids[i]) << 4U);
        }
        if (section.high_ids) {
            add_nibbles(states_,
                        terrain_.sized(section, "Add", section.high_ids, section_blocks / 2), 12);
        }
        if (rows_.needs_variants()) add_nibbles(states_, variants, 0);
        add_states(grid);
    }

    void read_wide(const StoredSection& section, const Grid& grid) {
        if (!wide_states_) wide_states_ = std::make_unique<WideStates>();
        read_wide_blocks(terrain_, section, *wide_states_);
        numbered_.set_wide_blocks(*wide_states_);
        if (rows_.set_palette(numbered_.palette)) (void)rows_.add(grid, numbered_.indexes);
    }

    /// Counting the ids answers a count, and shows a search that a section has nothing for it.
    bool is_settled_by_counts(BytesView ids) {
        const ByteCounts counts = best_kernels().count_bytes(ids);
        numbered_.set_block_ids(counts);
        if (rows_.turns_on_variants(numbered_.palette)) return false;
        if (!rows_.set_palette(numbered_.palette)) return true;
        if (!rows_.takes_totals()) return false;
        std::size_t entry = 0;
        for (const std::uint16_t count : counts) {
            if (count != 0) rows_.add_total(entry++, count);
        }
        return true;
    }

    /// McRegion stores a chunk by x, then z, then y.
    void read_columns() {
        const std::optional<TextView> status = terrain_.facts.status;
        if (!terrain_.column_ids) {
            if (status && *status != finished_status) return;
            throw Exception{unknown_shape("unknown shape: a chunk has no list of sections", {})};
        }
        const BytesView ids = terrain_.column_ids.value_or(BytesView{});
        const BytesView variants = terrain_.column_variants.value_or(BytesView{});
        if (ids.size() != 256 * column_height)
            fail_size("Blocks", ids, 256 * column_height, "Level");
        if (variants.size() != 128 * column_height)
            fail_size("Data", terrain_.column_variants, 128 * column_height, "Level");

        for (std::size_t bottom = 0; bottom < column_height; bottom += 16) {
            for (std::size_t i = 0; i < section_blocks; ++i) {
                const std::size_t at =
                    (i % 16 * 16 + i / 16 % 16) * column_height + bottom + i / 256;
                const unsigned variant =
                    std::to_integer<unsigned>(variants[at / 2]) >> (at % 2 * 4);
                states_[i] = static_cast<std::uint16_t>(std::to_integer<unsigned>(ids[at]) << 4U |
                                                        (variant & 15U));
            }
            add_states({.y = static_cast<std::int64_t>(bottom)});
        }
    }

    void add_states(const Grid& grid) {
        numbered_.set_blocks(states_);
        if (rows_.set_palette(numbered_.palette)) (void)rows_.add(grid, numbered_.indexes);
    }

    Terrain terrain_;
    GridRows rows_;
    NumberedCells numbered_;
    Indexes states_{};
    std::unique_ptr<WideStates> wide_states_;
};

}  // namespace

GameTable blocks_table() {
    return {"blocks",
            GridRows::shape(Terrain::Layer::blocks),
            {Folder::region},
            make_game_reader<BlocksReader>};
}

}  // namespace nbtflow::detail
