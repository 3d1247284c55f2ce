// A compact hash table from the cells of a group to its size and totals.
#pragma once

#include "rows/byte_arena.hpp"
#include "rows/cell_codec.hpp"
#include "rows/group_totals.hpp"

namespace nbtflow::detail {

/// Groups are numbered from 0 as they are added. The plan must outlive the table.
class GroupTable {
public:
    explicit GroupTable(const RowPlan& plan) : totals_(plan), index_(first_index_size) {}

    /// The group with exactly these cells, byte for byte. A new one has no rows.
    [[nodiscard]] NBTFLOW_INLINE std::uint32_t find_or_add(std::span<const CellView> cells) {
        std::uint64_t state = 0;
        for (const CellView& cell : cells) state = CellCodec::hash(state, cell);
        const auto hash = static_cast<std::uint32_t>(state * 0xd6e8feb86659fd93U >> 32U);
        const std::size_t mask = index_.size() - 1;
        for (std::size_t at = hash & mask;; at = (at + 1) & mask) {
            const Bucket bucket = index_[at];
            if (bucket.group == no_group) return add(cells, hash, at);
            if (bucket.hash == hash && has_cells(bucket.group, cells)) return bucket.group;
        }
    }

    [[nodiscard]] std::size_t size() const noexcept { return groups_.size(); }
    [[nodiscard]] std::uint64_t rows(std::size_t group) const { return groups_[group].rows; }
    void add_rows(std::size_t group, std::uint64_t rows) { groups_[group].rows += rows; }
    [[nodiscard]] GroupTotals& totals() noexcept { return totals_; }
    [[nodiscard]] const GroupTotals& totals() const noexcept { return totals_; }

    /// For CellCodec::take(). They last as long as the table.
    [[nodiscard]] const char* packed_cells(std::size_t group) const { return groups_[group].cells; }

    /// Frees the memory that only find_or_add() needs, which may not be called again.
    void close() noexcept { index_ = std::vector<Bucket>{}; }

    /// About the memory in use, which does not depend on the order of the additions, and the part
    /// of it that the cells take.
    [[nodiscard]] std::uint64_t bytes() const noexcept {
        return cells_.size() + totals_.bytes() +
               std::uint64_t{groups_.size()} * (sizeof(Group) + 3 * sizeof(Bucket));
    }
    [[nodiscard]] std::uint64_t cell_bytes() const noexcept { return cells_.size(); }

private:
    static constexpr std::size_t first_index_size = 64;
    static constexpr std::uint32_t no_group = std::numeric_limits<std::uint32_t>::max();

    struct Group {
        const char* cells;
        std::uint64_t rows = 0;
    };
    struct Bucket {
        std::uint32_t hash = 0;
        std::uint32_t group = no_group;
    };

    [[nodiscard]] NBTFLOW_INLINE bool has_cells(std::uint32_t group,
                                                std::span<const CellView> cells) const noexcept {
        const char* at = groups_[group].cells;
        for (const CellView& cell : cells) {
            if (!CellCodec::take_same(at, cell)) return false;
        }
        return true;
    }
    std::uint32_t add(std::span<const CellView> cells, std::uint32_t hash, std::size_t bucket);
    void grow_index();

    std::vector<Group> groups_;
    ByteArena cells_;
    GroupTotals totals_;
    std::vector<Bucket> index_;  // Open-addressed; its size is a power of two.
    std::string packed_;
};

}  // namespace nbtflow::detail
