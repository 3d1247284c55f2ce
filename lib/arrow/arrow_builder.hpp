// Gathers cells into the buffers of an Arrow column.
#pragma once

#include "arrow/arrow_export.hpp"

#include <map>

namespace nbtflow::detail {

class ArrowBuilder {
public:
    /// Takes the result of arrow_layout().
    explicit ArrowBuilder(const ArrowColumn& layout);

    /// Appends one column of some rows. Returns the first row whose cell does not fit, or `end`.
    std::size_t append(const RowBatch& batch, std::size_t column, std::size_t begin,
                       std::size_t end);
    void append_null();

    /// The value that did not fit, and its place in its cell. That cell must still be there.
    [[nodiscard]] std::string describe_misfit() const;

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
    bool append_struct(const CellView& cell);
    bool append_map(const CellView& cell);
    bool append_value(const CellView& cell);
    bool append_cell(const CellView& cell);
    void append_text(std::string_view text);
    void blame(const ArrowBuilder& child, std::string step);
    void truncate(std::size_t size);
    [[nodiscard]] bool has_offsets() const noexcept;
    NBTFLOW_INLINE void append_offset(std::size_t offset);

    ArrowType type_;
    std::string name_;
    std::vector<ArrowBuilder> children_;
    std::map<std::string, std::size_t> field_named_;
    std::size_t size_ = 0;
    std::size_t nulls_ = 0;
    ArrowBuffer validity_;  // It ends at the last null until take().
    ArrowBuffer offsets_;
    ArrowBuffer values_;
    std::string scratch_;
    CellView misfit_;
    std::string misfit_path_;
};

}  // namespace nbtflow::detail
