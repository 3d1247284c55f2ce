// Which rows are wanted, and how they are written.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace nbtflow {

/// The command's row options, in the same words. A mistake in one throws Errc::usage.
struct RowQuery {
    /// Further columns: `PATH` or `NAME=PATH`. A name given twice is a fallback. Here, in `by`
    /// and in the totals, `all(PATH)` stands for every match and not only the first.
    std::vector<std::string> select{};
    /// Conditions that must all hold.
    std::vector<std::string> where{};
    /// Columns or paths to group by. An item may hold several, with commas between them.
    std::vector<std::string> by{};
    /// A column or path to add up.
    std::optional<std::string> sum{};
    /// Only the largest groups.
    std::optional<std::uint64_t> top{};
    /// Only the first rows.
    std::optional<std::uint64_t> limit{};
    /// Only these columns, in this order. An item may hold several, with commas between them.
    std::vector<std::string> columns{};
    /// Columns to sort the rows or groups by, given like `columns`. `-NAME` is descending.
    std::vector<std::string> sort{};
    /// A column or path of which to give the least value.
    std::optional<std::string> min{};
    /// A column or path of which to give the greatest value.
    std::optional<std::string> max{};
    /// A column or path of which to give the mean.
    std::optional<std::string> avg{};
    /// The bytes that groups and sorted rows may take; by default a quarter of the machine's
    /// memory. A run that needs more throws Errc::too_large.
    std::optional<std::uint64_t> max_groups{};
};

/// The text in which Rows::write() writes.
enum class RowFormat : std::uint8_t {
    /// Aligned columns, for people.
    table,
    /// A JSON object on a line for each row.
    jsonl,
    /// Comma-separated values, under a line with the columns' names.
    csv,
    /// The rows' chunks, as ChunkSelection::text(). Without InputOptions::dimension, the
    /// overworld's.
    selection,
};

/// How Rows::write() writes.
struct RowStyle {
    /// JSON lines, unless you choose another.
    RowFormat format = RowFormat::jsonl;
    /// Leaves out the `'` before a CSV cell that a spreadsheet would run as a formula.
    bool raw = false;
    /// The rows go to a terminal, so control characters are escaped in CSV too.
    bool terminal = false;
    /// Makes a table's heading bold, with a terminal's codes.
    bool color = false;
    /// A table's long cells and decimals are shortened to fit lines of this width; 0 for never.
    std::size_t width = 0;
};

}  // namespace nbtflow
