// Which rows are wanted, and how they are written.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace nbtflow {

/// The command's row options, in the same words. A mistake in one throws Errc::usage.
struct RowQuery {
    /// Further columns: `PATH` or `NAME=PATH`. A name given twice is a fallback.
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
};

enum class RowFormat : std::uint8_t { table, jsonl, csv };

struct RowStyle {
    RowFormat format = RowFormat::jsonl;
    /// Leaves out the `'` before a CSV cell that a spreadsheet would run as a formula.
    bool raw = false;
    /// The rows go to a terminal, so control characters are escaped in CSV too.
    bool terminal = false;
    bool color = false;
};

}  // namespace nbtflow
