// Turns batches of rows into Arrow record batches.
#pragma once

#include "arrow/arrow_builder.hpp"

namespace nbtflow::detail {

/// The index of a column. Throws Errc::usage if there is none of that name.
std::size_t require_column(const std::vector<Column>& columns, const std::string& name);

class ArrowBatcher {
public:
    /// Throws Errc::usage if the options name a column that the rows lack.
    ArrowBatcher(const std::vector<Column>& columns, const ArrowOptions& options);

    /// Gives each batch that fills up to `deliver`, which may end the work.
    Flow add(const RowBatch& batch, const std::function<Flow(ArrowBuffers)>& deliver);

    [[nodiscard]] bool empty() const noexcept { return rows_ == 0; }
    [[nodiscard]] ArrowBuffers take();

    /// For each column, the values that became null.
    [[nodiscard]] std::vector<std::uint64_t> mismatches() const;

    /// Warns of each column that has any, and returns how many columns those are.
    std::uint64_t report_mismatches(const ProblemHandler& on_problem) const;

private:
    struct Target {
        ArrowColumn column;
        std::size_t source;
        ArrowBuilder builder;
        std::uint64_t mismatches = 0;
        Problem first_mismatch{};
    };

    void append(Target& target, const RowBatch& batch, std::size_t begin, std::size_t end);
    [[nodiscard]] Problem mismatch(const Target& target, std::span<const CellView> row) const;

    std::vector<Target> targets_;
    bool has_origin_;
    bool null_on_mismatch_;
    std::size_t batch_rows_;
    std::size_t rows_ = 0;
};

}  // namespace nbtflow::detail
