// The rows of `diff --table`: those of a table of `list`, with what has become of each.
#pragma once

#include "game/tables.hpp"

namespace nbtflow::detail {

/// `change`, the table's own columns, an `old_` one for each of those, and a few more.
[[nodiscard]] TableShape shape_of_changes(const GameTable& table);

/// One row of the table, as one input has it.
struct RowVersion {
    std::span<const CellView> cells;
    RawView subject{};
};

/// Puts two versions of a row side by side. Columns are numbered as in the table of `list`.
class ChangeSink {
public:
    /// The table and the sink must outlive it.
    ChangeSink(const GameTable& table, RowSink& sink);

    /// Whether the query looks at the column, new or old.
    [[nodiscard]] bool needs(std::size_t column) const noexcept;

    /// Whether a condition looks at the column, and whether a cell passes all that need no other.
    [[nodiscard]] bool tests(std::size_t column) const noexcept { return sink_.tests(1 + column); }
    [[nodiscard]] bool accepts(std::size_t column, const CellView& cell) {
        return sink_.accepts(1 + column, cell);
    }

    /// One of the two may be null. `keys` names the entries of the row's tag that differ.
    void add(const RowVersion* before, const RowVersion* after, std::string_view keys = {},
             std::uint64_t weight = 1);

    [[nodiscard]] RowSink& rows() const noexcept { return sink_; }

private:
    RowSink& sink_;
    std::size_t columns_;
    std::optional<std::size_t> count_column_;
    bool has_keys_;
    std::vector<CellView> cells_;
};

[[nodiscard]] std::optional<std::size_t> column_named(const GameTable& table,
                                                      std::string_view name);

}  // namespace nbtflow::detail
