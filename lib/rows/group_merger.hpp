// Joins the workers' groups, and finishes each as soon as no later row can belong to it.
#pragma once

#include "rows/group_table.hpp"
#include "rows/sorted_rows.hpp"

#include <unordered_map>

namespace nbtflow::detail {

/// The part of the input that holds all rows of a group.
enum class GroupScope : std::uint8_t { all, file, chunk };

/// The plan must outlive it.
class GroupMerger {
public:
    /// Finished groups go to `out` as rows of the plan's columns. Without it they are only counted.
    GroupMerger(const RowPlan& plan, SortedRows* out) : plan_(plan), out_(out), open_(plan) {}

    /// Where the rows of a part come from. It matters only in a scope other than `all`, and then
    /// parts must come in the order of the input.
    struct Source {
        GroupScope scope = GroupScope::all;
        std::string file{};
    };

    /// Throws Errc::too_large when the groups need more memory than the plan allows.
    void add(const GroupTable& part, const Source& source);

    /// Finishes the groups that are still open, and returns how many had rows in all.
    std::uint64_t finish();

private:
    /// Its cells are canonical: longs, UTF-8, and canonical_text() for a list or compound.
    struct Merged {
        explicit Merged(const RowPlan& plan) : table(plan) {}

        GroupTable table;
        /// The packed cells to show for each group that has a list or compound.
        std::unordered_map<std::uint32_t, std::string> spellings;
        std::uint64_t spelling_bytes = 0;
    };

    void merge(Merged& into, const GroupTable& part);
    static CellView canonical(const CellView& cell, std::string& storage);
    void keep_spelling(Merged& into, std::uint32_t group);
    void finish_groups(Merged& merged);
    void put_out(const Merged& merged, std::uint32_t group);
    void check_memory() const;

    const RowPlan& plan_;
    SortedRows* out_;
    Merged open_;
    std::string open_file_;
    std::uint64_t finished_ = 0;

    // Working space.
    std::vector<CellView> cells_ = std::vector<CellView>(plan_.by.size());
    std::vector<std::string> texts_ = std::vector<std::string>(plan_.by.size());
    std::vector<CellView> row_;
    std::vector<CellView> shown_;
    std::string key_;
    std::string record_;
};

}  // namespace nbtflow::detail
