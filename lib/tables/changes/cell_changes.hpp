// Compares the blocks or biomes of two documents, position by position.
#pragma once

#include "compare/paired_documents.hpp"
#include "game/grid_rows.hpp"
#include "game/kept_sections.hpp"
#include "tables/changes/change_sink.hpp"

#include <map>

namespace nbtflow::detail {

class CellChanges {
public:
    CellChanges(Terrain::Layer layer, ChangeSink& sink);

    /// Decodes one side, which with null has no cells. Throws for an unknown shape.
    void read(Side side, const GameDocument* document);

    /// Gives the sink the rows of what was read last.
    void compare();

private:
    /// A palette entry, as the table shows it.
    struct State {
        const PaletteEntry* entry = nullptr;  // Null for air and void.
        std::string id{};
        std::string modern_id{};
        /// Equal for the same block or biome, and 0 for none.
        std::size_t number = 0;
    };

    struct Decoded {
        KeptSections kept;
        bool exists = false;
        bool is_numbered = false;
        ModernIds names{};
        std::array<CellView, GridRows::columns> cells{};
        std::string subject{};
        std::span<const Section> sections{};
        /// For each of `sections`, by index into its palette.
        std::vector<std::vector<State>> states{};
    };

    void choose_layer(Decoded& side, unsigned layer);
    [[nodiscard]] State state_of(const PaletteEntry& entry, const ModernIds& names);
    void compare_section(Side side, std::size_t number, bool is_leading);
    void add(const State& before, const State& after, std::uint64_t weight);
    void set_position(const Section& section, std::size_t cell);

    ChangeSink& sink_;
    bool is_blocks_;
    bool needs_places_;
    std::array<Decoded, 2> sides_;
    std::map<std::pair<std::string, std::uint64_t>, std::size_t> numbers_;
};

}  // namespace nbtflow::detail
