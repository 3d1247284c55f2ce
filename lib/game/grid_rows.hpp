// Turns palettes and indexes into the rows of `blocks` and `biomes`, or straight into counts.
#pragma once

#include "cell_counts.hpp"
#include "cell_decoder.hpp"
#include "modern_ids.hpp"

#include <unordered_map>

namespace nbtflow::detail {

class GridRows final : public CellSink {
public:
    enum Column : std::uint8_t {
        x,
        y,
        z,
        id,
        properties,
        status,
        data_version,
        modern_id,
        block_layer,  ///< Only `blocks` has it.
        columns
    };

    /// Biomes have no properties; the column is hidden there, and null.
    static TableShape shape(Terrain::Layer layer);

    /// The game takes an id without a namespace as its own.
    [[nodiscard]] static std::string namespaced(TextView stored);

    /// The stored entry, with its properties also under the column's name, so that a path such as
    /// `properties.axis` works in every version. It may borrow from `bytes`.
    [[nodiscard]] static RawView with_properties(const PaletteEntry& entry, std::string& bytes);

    GridRows(RowSink& sink, Terrain::Layer layer);

    /// Returns false if no row of this chunk can pass.
    bool begin(const GameDocument& document, const ChunkFacts& facts);

    /// An entry without an id makes no rows.
    bool set_palette(std::span<const PaletteEntry> palette) override;
    void add_uniform(const Grid& grid) override;
    [[nodiscard]] bool add(const Grid& grid, const Indexes& indexes) override;
    void add_bytes(const Grid& grid, const ByteIndexes& indexes) override;
    void add_run(const Section& box, std::uint64_t first,
                 std::span<const std::uint16_t> indexes) override;
    void name_numbers(const ForgeIds& names) override;
    bool take_plain_ids(BytesView ids) override;
    bool begin_block_layer(unsigned layer) override;

    [[nodiscard]] bool takes_bytes() const noexcept override { return true; }
    [[nodiscard]] bool needs_places() const noexcept override { return !only_counts_ || needs_y_; }
    [[nodiscard]] bool is_search() const noexcept override { return tests_id_; }
    [[nodiscard]] bool needs_variants() const noexcept override {
        return needs_entry_ || needs_modern_id_;
    }

    /// The chunk has succeeded.
    void finish();

    /// Gives the sink the counts that were pooled over the last chunks.
    void flush();

    [[nodiscard]] bool is_bulky() const noexcept { return !sink_.only_counts() && !tests_id_; }

private:
    using Kind = CellKind;
    struct HashId {
        using is_transparent = void;
        std::size_t operator()(std::string_view id) const noexcept {
            return std::hash<std::string_view>{}(id);
        }
    };

    using Kinds = std::unordered_map<std::string, Kind, HashId, std::equal_to<>>;

    /// Whether the rows of any of these numbers, which are below 256, depend on their variants.
    [[nodiscard]] bool turns_on_variants(std::span<const PaletteEntry> numbers);
    void forget_kinds();
    void judge(Kind& kind);
    void set_ids(const Kind& kind);
    Kind* kind_of(TextView stored);
    Kind* kind_of_number(const PaletteEntry& entry);
    Kinds::value_type& find_or_add(TextView stored);
    bool set_layer(const Grid& grid, unsigned layer);
    void add_entry(std::size_t entry, std::uint64_t weight);
    void add_count(std::size_t entry, std::uint64_t count);
    void add_count_at(std::size_t entry, const Grid& grid, const LayerCounts& counts);
    void add_counts(std::span<const std::uint16_t> indexes);
    void add_found(const Grid& grid, const ByteIndexes& indexes);
    void add_held_counts();
    void add_layer(const Grid& grid, std::span<const std::uint16_t> indexes);

    RowSink& sink_;
    const IndexKernels& kernels_ = best_kernels();
    const bool is_blocks_;
    const bool needs_subject_;
    const bool tests_layer_;
    /// Rows differ in more than their ids and places.
    const bool needs_entry_;
    const bool only_counts_;
    const bool needs_y_;
    const bool tests_y_;
    const bool tests_id_;
    const bool needs_modern_id_;
    /// Every row goes through `held_`, and may wait there until flush().
    const bool pools_chunks_;

    ModernIds modern_ids_;
    /// By number and variant, where today's names are needed.
    std::unordered_map<std::uint64_t, Kind> numbered_kinds_;
    std::array<std::optional<bool>, 256> turns_on_variant_{};
    Kinds kinds_;
    /// The last id seen for each value of a hash that is quick, and too weak for the map.
    std::array<Kinds::value_type*, 1024> recent_{};
    CellCounts held_;
    std::span<const PaletteEntry> palette_;
    std::vector<Kind*> wanted_;  // For each entry of the palette; null if it makes no rows.
    std::vector<std::uint16_t> counts_;
    std::vector<std::uint8_t> wanted_bytes_;
    std::vector<LayerCounts> layer_counts_;
    std::array<CellView, columns> cells_{};
    std::span<const CellView> row_{cells_.data(), is_blocks_ ? columns : block_layer};
    std::string subject_;
    std::int64_t west_ = 0;
    std::int64_t north_ = 0;
    NumberedCells plain_ids_;
};

}  // namespace nbtflow::detail
