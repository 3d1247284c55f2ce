// Gathers cells into the buffers of an Arrow column.
#pragma once

#include "arrow/arrow_export.hpp"

namespace nbtflow::detail {

class ArrowBuilder {
public:
    ArrowBuilder(ArrowType type, bool is_list);

    /// Appends one column of some rows. Returns the first row whose cell does not fit, or `end`.
    std::size_t append(const RowBatch& batch, std::size_t column, std::size_t begin,
                       std::size_t end);
    void append_null();

    [[nodiscard]] std::size_t bytes() const noexcept;

    /// Gives up the cells, and starts again.
    [[nodiscard]] ArrowBuffers take();

private:
    template <class T>
    NBTFLOW_INLINE bool append_number(const CellView& cell);
    bool append_boolean(const CellView& cell);
    bool append_string(const CellView& cell);
    bool append_json_of(const CellView& cell);
    bool append_list(const CellView& cell);
    bool append_value(const CellView& cell);
    NBTFLOW_INLINE void append_offset(std::size_t offset);

    ArrowType type_;
    std::unique_ptr<ArrowBuilder> elements_;  // Of a list.
    std::size_t size_ = 0;
    std::size_t nulls_ = 0;
    ArrowBuffer validity_;  // It ends at the last null until take().
    ArrowBuffer offsets_;
    ArrowBuffer values_;
    std::string scratch_;
};

}  // namespace nbtflow::detail
