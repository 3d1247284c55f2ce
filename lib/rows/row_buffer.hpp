// A batch of rows that is being filled, and the memory that its cells borrow.
#pragma once

#include "rows/byte_arena.hpp"

#include <nbtflow/rows/row.hpp>

namespace nbtflow::detail {

class RowBuffer : public RowBatch {
public:
    explicit RowBuffer(std::size_t columns, std::size_t expected_rows = 0) : RowBatch(columns) {
        cells_.reserve(columns * expected_rows);
    }

    /// Copies a row, with its text and bytes. Its first `repeated` cells equal those of the last
    /// row.
    void push_back(std::span<const CellView> row, std::size_t repeated = 0);

    /// Keeps the first rows only.
    void truncate(std::size_t rows) noexcept;

    /// The memory in use.
    [[nodiscard]] std::size_t bytes() const noexcept {
        return cells_.size() * sizeof(CellView) + stored_.size();
    }

private:
    ByteArena stored_;
};

}  // namespace nbtflow::detail
