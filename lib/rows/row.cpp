// Cells, and the storage of a batch.
#include "rows/row_buffer.hpp"

#include <algorithm>

namespace nbtflow {

CellView::CellView(const RawView& value) : tag_(value.tag), dialect_(value.dialect) {
    if (is_number(tag_)) {
        size_ = value.first_event().bits();
    } else if (tag_ == Tag::string) {
        *this = CellView{value.first_event().string()};
    } else {
        data_ = to_chars(value.bytes).data();
        size_ = value.bytes.size();
    }
}

void detail::RowBuffer::push_back(std::span<const CellView> row, std::size_t repeated) {
    assert(row.size() == columns_ && (rows_ > 0 || repeated == 0));
    cells_.insert(cells_.end(), row.begin(), row.end());
    CellView* const cells = cells_.data() + rows_ * columns_;
    const CellView* const above = rows_ == 0 ? nullptr : cells - columns_;
    for (std::size_t i = 0; i < repeated; ++i) cells[i].data_ = above[i].data_;
    for (std::size_t i = repeated; i < columns_; ++i) {
        CellView& cell = cells[i];
        if (cell.is_null() || is_number(cell.tag_)) continue;
        const std::string_view bytes{cell.data_, static_cast<std::size_t>(cell.size_)};
        // Neighbouring rows often share an id.
        const bool repeats = above != nullptr && above[i].tag_ == cell.tag_ &&
                             std::string_view(above[i].data_, above[i].size_) == bytes;
        cell.data_ = repeats ? above[i].data_ : stored_.copy(bytes);
    }
    ++rows_;
}

void detail::RowBuffer::truncate(std::size_t rows) noexcept {
    rows_ = std::min(rows_, rows);
    cells_.resize(rows_ * columns_);
    if (rows_ == 0) stored_ = {};
}

}  // namespace nbtflow
