// Gathers the chunks of rows into a selection.
#pragma once

#include "rows/row_plan.hpp"

#include <nbtflow/world/chunk_selection.hpp>

namespace nbtflow::detail {

/// A selection names no dimension, and is read as the overworld's. So without
/// InputOptions::dimension it takes only the overworld's rows.
class SelectedChunks {
public:
    /// Throws Errc::usage if the rows cannot tell their chunks.
    SelectedChunks(RowPlan plan, const InputOptions& options);

    /// The plan whose rows add() takes.
    [[nodiscard]] const RowPlan& plan() const noexcept { return plan_; }

    void add(const RowBatch& batch);

    /// Warns of the rows that were left out, and returns the number of warnings.
    [[nodiscard]] std::uint64_t warn() const;

    [[nodiscard]] std::string text() const { return chunks_.text(); }

private:
    RowPlan plan_;
    const InputOptions& options_;
    /// Numbers of the plan's columns.
    std::size_t x_ = 0;
    std::size_t z_ = 0;
    std::optional<std::size_t> dimension_;
    ChunkSelection chunks_;
    std::uint64_t rows_without_chunk_ = 0;
    std::uint64_t rows_elsewhere_ = 0;
};

}  // namespace nbtflow::detail
