// Rows held in packed form until they can be given in the order of their keys.
#pragma once

#include "rows/byte_arena.hpp"
#include "rows/row_buffer.hpp"

#include <nbtflow/core/handler.hpp>

#include <optional>
#include <string>

namespace nbtflow::detail {

/// Rows with equal keys stay in the order in which they came. With a limit, it holds at most twice
/// that many rows.
class SortedRows {
public:
    SortedRows(std::size_t columns, std::uint64_t limit) : columns_(columns), limit_(limit) {}

    /// Appends a row and its key to `records`, in the form that add() takes.
    static void pack(std::string& records, std::string_view key, std::span<const CellView> row);
    void add(std::string_view records);

    /// No later row with this key or a greater one can be within the limit.
    [[nodiscard]] const std::optional<std::string>& cutoff() const noexcept { return cutoff_; }

    /// The memory in use, with what sorting will need.
    [[nodiscard]] std::uint64_t bytes() const noexcept {
        return records_.size() + std::uint64_t{entries_.size()} * 2 * sizeof(Entry);
    }

    /// Gives the rows in batches, until `deliver` answers Flow::stop.
    void finish(const FlowFunction<RowBuffer&>& deliver);

private:
    struct Entry {
        /// The start of the key, which decides most comparisons without a look at the record.
        std::uint64_t prefix;
        const char* record;
    };

    void sort();
    void trim();

    std::size_t columns_;
    std::uint64_t limit_;
    ByteArena records_;
    std::vector<Entry> entries_;
    std::optional<std::string> cutoff_;
};

/// Throws Errc::too_large if `bytes` of `what` are more than RowQuery::max_groups allows.
void check_held_bytes(std::uint64_t bytes, std::uint64_t most, std::string_view what);

}  // namespace nbtflow::detail
