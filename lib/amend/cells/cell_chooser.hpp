// Finds the blocks or biomes of a chunk that a replacement changes.
#pragma once

#include "amend/cells/chosen_cells.hpp"
#include "amend/chosen_rows.hpp"
#include "game/grid_rows.hpp"
#include "tables/seen_ids.hpp"

namespace nbtflow::detail {

/// What was met in the chunks, for messages.
struct CellsSeen {
    SeenIds ids;
    /// Whether any cell had the old id, and how many were chosen.
    bool has_old = false;
    std::uint64_t chosen = 0;
    /// The new id would be stored where nothing vouches for it, for a game of this version.
    std::optional<std::int64_t> unproven_for;
    /// A block that loses properties which the new one may have too.
    std::string loses_properties;

    void add(const CellsSeen& other);
};

/// One for each thread. The arguments must outlive it.
class CellChooser final : private CellSink {
public:
    explicit CellChooser(const CellRequest& request, Evidence* evidence = nullptr);

    /// None if nothing changes. Throws for damage, and a ChunkObstacle for a chunk that would
    /// change and cannot. `world_version` is that of level.dat.
    [[nodiscard]] std::optional<ChosenCells> choose(const GameDocument& document,
                                                    std::optional<std::int64_t> world_version);

    [[nodiscard]] const CellsSeen& seen() const noexcept { return seen_; }
    [[nodiscard]] QueryRemarks take_remarks() { return rows_.take_remarks(); }

private:
    /// The names of a palette's entry, as the table has them.
    struct Kind {
        std::string id;
        std::string modern_id;
        bool is_air = false;
        bool matches = false;
    };

    enum class Choice : std::uint8_t { other_id, undecided, passed_over, chosen };

    /// What the chunks of one era store, or why they cannot.
    struct Stored {
        CellEra era;
        NewCell cell{};
        std::optional<ChunkObstacle> obstacle{};
    };

    struct HashText {
        using is_transparent = void;
        std::size_t operator()(std::string_view text) const noexcept {
            return std::hash<std::string_view>{}(text);
        }
    };

    bool set_palette(std::span<const PaletteEntry> palette) override;
    void add_uniform(const Grid& grid) override;
    bool add(const Grid& grid, const Indexes& indexes) override;
    void add_run(const Section& /*box*/, std::uint64_t /*first*/,
                 std::span<const std::uint16_t> /*indexes*/) override {}
    [[nodiscard]] bool is_search() const noexcept override { return true; }
    bool take_plain_ids(BytesView ids) override;

    void begin(const GameDocument& document, std::optional<std::int64_t> world_version);
    void add_absent_sections(const GameDocument& document);
    [[nodiscard]] Kind make_kind(std::string id, std::string_view modern_id) const;
    const Kind& kind_of(const PaletteEntry& entry);
    const Stored& stored_as(bool is_numbered);
    [[nodiscard]] ChangedGrid::Entry fate_of(const PaletteEntry& entry, const Kind& kind);
    void count_entries(ChangedGrid& changed, std::size_t first, std::size_t size);
    void choose_by_entry(ChangedGrid& changed, std::size_t first, std::size_t size);
    void choose_in_layer(ChangedGrid& changed, unsigned layer);
    [[nodiscard]] bool passes(std::size_t entry, const BlockPosition& at, bool has_height);
    void note_lost_properties(const ChangedGrid& changed);

    const CellRequest& request_;
    CellDecoder decoder_;
    bool has_passed_ = false;
    ChosenRows rows_;
    const bool tests_columns_;
    const bool tests_heights_;
    CellsSeen seen_;

    // By version.
    CellEra era_;
    std::vector<Stored> eras_;
    std::unordered_map<std::string, Kind, HashText, std::equal_to<>> named_;
    std::unordered_map<std::uint64_t, Kind> numbered_;
    std::array<std::optional<bool>, 256> number_may_match_{};

    // By chunk.
    ChunkPosition place_;
    bool has_terrain_ = false;
    bool is_cut_by_box_ = false;
    const Stored* stored_ = nullptr;
    std::vector<ChangedGrid> grids_;  // The first used_grids_ count.
    std::size_t used_grids_ = 0;
    std::uint64_t changed_cells_ = 0;
    std::array<CellView, GridRows::columns> cells_{};

    // By section.
    std::span<const PaletteEntry> palette_;
    std::vector<const Kind*> kinds_;
    std::vector<Choice> choices_;
    std::vector<std::array<std::uint16_t, 4>> counts_;
    std::vector<CellFate> fates_;
    std::string subject_;
};

}  // namespace nbtflow::detail
