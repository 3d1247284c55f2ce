// Counts and sums rows by the values of some of their cells.
#pragma once

#include "rows/exact_sum.hpp"
#include "rows/row_buffer.hpp"
#include "rows/row_plan.hpp"

namespace nbtflow::detail {

/// One for each thread; they are merged at the end. The plan must outlive it.
class Groups {
public:
    explicit Groups(const RowPlan& plan) : plan_(plan) {}

    /// The row counts only once it is committed. Throws if its cell to sum is no number.
    void add(std::span<const CellView> slots, std::uint64_t weight);
    void commit();
    void roll_back() noexcept { pending_.clear(); }

    /// The groups of all parts, largest first, as rows of the plan's columns.
    [[nodiscard]] static RowBuffer merge(const RowPlan& plan,
                                         const std::vector<std::unique_ptr<Groups>>& parts);

private:
    struct Group {
        std::size_t hash;
        std::size_t key_end;  // In keys_.
        std::uint64_t rows = 0;
    };

    struct Pending {
        std::uint32_t group;
        Tag term_tag;
        std::uint64_t term_bits;
        std::uint64_t weight;
    };

    std::uint32_t find_or_add(std::string_view key, std::span<const CellView> cells);
    [[nodiscard]] std::string_view key_of(std::size_t group) const noexcept;
    void grow_index();
    void absorb(const Groups& other, std::size_t group);
    [[nodiscard]] RowBuffer sorted() const;

    const RowPlan& plan_;
    std::vector<Group> groups_;
    std::vector<ExactSum> sums_;
    std::string keys_;
    RowBuffer cells_{plan_.by.size()};  // A row for each group.
    std::vector<std::uint32_t> index_;  // Open-addressed: a group's number plus one.
    std::vector<Pending> pending_;
    std::vector<CellView> row_;
    std::string key_;
};

}  // namespace nbtflow::detail
