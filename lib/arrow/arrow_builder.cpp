// Decides what fits an Arrow type, and stores it.
#include "arrow/arrow_builder.hpp"

#include "arrow/arrow_cells.hpp"
#include "rows/line_format.hpp"

#include <nbtflow/core/detail/unicode.hpp>
#include <nbtflow/text/printer.hpp>

#include <algorithm>
#include <array>
#include <utility>

namespace nbtflow::detail {
namespace {

std::size_t width_of(ArrowType number) {
    constexpr std::array<std::size_t, 7> widths{0, 1, 2, 4, 8, 4, 8};
    return widths.at(static_cast<std::size_t>(number));
}

[[noreturn]] void throw_too_long() {
    throw Exception{Errc::out_of_range, "a few rows hold over 2 GiB, too much for Arrow",
                    "select smaller values"};
}

}  // namespace

NBTFLOW_INLINE void ArrowBuilder::append_offset(std::size_t offset) {
    if (!std::in_range<std::int32_t>(offset)) throw_too_long();
    offsets_.push_back(static_cast<std::int32_t>(offset));
}

ArrowBuilder::ArrowBuilder(const ArrowColumn& layout) : type_(layout.type), name_(layout.name) {
    for (const ArrowColumn& field : layout.fields) {
        field_named_.emplace(field.name, children_.size());
        children_.emplace_back(field);
    }
    append_offset(0);
}

std::size_t ArrowBuilder::append(const RowBatch& batch, std::size_t column, std::size_t begin,
                                 std::size_t end) {
    const auto each = [&](const auto& append_one) {
        for (std::size_t row = begin; row < end; ++row) {
            const CellView& cell = batch[row][column];
            if (cell.is_null()) {
                append_null();
            } else if (append_one(cell)) {
                ++size_;
            } else {
                if (misfit_path_.empty()) misfit_ = cell;
                truncate(size_);
                return row;
            }
        }
        return end;
    };
    if (type_ == ArrowType::int64) {
        return each([this](const CellView& cell) { return append_number<std::int64_t>(cell); });
    }
    if (type_ != ArrowType::string) {
        return each([this](const CellView& cell) { return append_value(cell); });
    }
    // A batch stores a run of equal strings once, so only its first needs to be checked.
    std::string_view ascii;
    return each([&](const CellView& cell) {
        if (cell.tag() != Tag::string) return false;
        const std::string_view text = cell.scalar().string().bytes();
        if (text.data() != ascii.data() || text.size() != ascii.size()) {
            if (!is_plain_ascii(text)) return append_string(cell);
            ascii = text;
        }
        values_.append(text.data(), text.size());
        append_offset(values_.size());
        return true;
    });
}

void ArrowBuilder::append_null() {
    constexpr std::uint64_t zero = 0;
    if (has_offsets()) {
        append_offset(children_.empty() ? values_.size() : children_[0].size_);
    } else if (type_ == ArrowType::structure) {
        for (ArrowBuilder& field : children_) field.append_null();
    } else if (type_ == ArrowType::boolean) {
        values_.set_bit(size_, false, 0);
    } else {
        values_.append(&zero, width_of(type_));
    }
    validity_.set_bit(size_++, false, 0xff);
    ++nulls_;
}

std::string ArrowBuilder::describe_misfit() const {
    std::string text = "the " + std::string{to_string(misfit_.tag())};
    if (is_number(misfit_.tag())) {
        append_snbt(text += ' ', misfit_.scalar());
    } else if (misfit_.tag() == Tag::list) {
        (text += " of ") += to_string(misfit_.nested().first_event().element_tag());
    }
    return misfit_path_.empty() ? text : text + " at " + name_ + misfit_path_;
}

std::size_t ArrowBuilder::bytes() const noexcept {
    std::size_t total = offsets_.size() + values_.size();
    for (const ArrowBuilder& child : children_) total += child.bytes();
    return total;
}

ArrowBuffers ArrowBuilder::take() {
    ArrowBuffers array{std::exchange(size_, 0), std::exchange(nulls_, 0)};
    if (array.nulls > 0) validity_.set_bit(array.length, true, 0xff);
    array.buffers.push_back(validity_.take());
    if (has_offsets()) {
        array.buffers.push_back(offsets_.take());
        append_offset(0);
    }
    for (ArrowBuilder& child : children_) array.children.push_back(child.take());
    if (children_.empty()) array.buffers.push_back(values_.take());
    return array;
}

bool ArrowBuilder::has_offsets() const noexcept {
    return type_ >= ArrowType::string && type_ != ArrowType::structure;
}

/// Takes back what a cell had appended before a part of it did not fit.
void ArrowBuilder::truncate(std::size_t size) {
    for (std::size_t i = size; i < size_ && i / 8 < validity_.size(); ++i) {
        if ((validity_.data()[i / 8] >> (i % 8) & 1) == 0) --nulls_;
        validity_.set_bit(i, true, 0xff);
    }
    size_ = size;
    if (has_offsets()) {
        std::int32_t end = 0;
        std::memcpy(&end, offsets_.data() + size * sizeof end, sizeof end);
        offsets_.truncate((size + 1) * sizeof end);
        size = static_cast<std::size_t>(end);
        if (children_.empty()) values_.truncate(size);
    } else if (children_.empty() && type_ != ArrowType::boolean) {
        values_.truncate(size * width_of(type_));
    }
    for (ArrowBuilder& child : children_) child.truncate(size);
}

void ArrowBuilder::blame(const ArrowBuilder& child, std::string step) {
    misfit_ = child.misfit_;
    misfit_path_ = std::move(step) + child.misfit_path_;
}

void ArrowBuilder::append_text(std::string_view text) {
    values_.append(text.data(), text.size());
    append_offset(values_.size());
}

template <class T>
NBTFLOW_INLINE bool ArrowBuilder::append_number(const CellView& cell) {
    const std::optional<T> number = exact_number<T>(cell);
    if (number) values_.push_back(*number);
    return number.has_value();
}

bool ArrowBuilder::append_boolean(const CellView& cell) {
    if (!is_integer(cell.tag()) || cell.scalar().bits() > 1) return false;
    values_.set_bit(size_, cell.scalar().bits() == 1, 0);
    return true;
}

bool ArrowBuilder::append_string(const CellView& cell) {
    if (cell.tag() != Tag::string) return false;
    scratch_.clear();
    append_valid_utf8(scratch_, cell.scalar().string());
    append_text(scratch_);
    return true;
}

bool ArrowBuilder::append_json_of(const CellView& cell) {
    scratch_.clear();
    append_json_cell(scratch_, cell);
    append_text(scratch_);
    return true;
}

bool ArrowBuilder::append_list(const CellView& cell) {
    if (!has_elements(cell)) return false;
    ArrowBuilder& elements = children_[0];
    const std::size_t first = elements.size_;
    const bool fits = for_each_child_cell(cell, [&](TextView /*name*/, const CellView& element) {
        return elements.append_cell(element);
    });
    if (fits) {
        append_offset(elements.size_);
    } else {
        blame(elements, '[' + std::to_string(elements.size_ - first) + ']');
    }
    return fits;
}

/// Of two entries with one name the last counts, as in the game.
bool ArrowBuilder::append_struct(const CellView& cell) {
    if (cell.tag() != Tag::compound) return false;
    std::vector<CellView> values(children_.size());
    for_each_child_cell(cell, [&](TextView name, const CellView& value) {
        scratch_.clear();
        append_valid_utf8(scratch_, name);
        const auto field = field_named_.find(scratch_);
        if (field != field_named_.end()) values[field->second] = value;
        return true;
    });
    for (std::size_t i = 0; i < children_.size(); ++i) {
        if (children_[i].append_cell(values[i])) continue;
        blame(children_[i], '.' + children_[i].name_);
        return false;
    }
    return true;
}

/// The keys come out sorted and each once, so that equal compounds give equal maps.
bool ArrowBuilder::append_map(const CellView& cell) {
    if (cell.tag() != Tag::compound) return false;
    std::map<std::string, CellView> sorted;
    for_each_child_cell(cell, [&](TextView name, const CellView& value) {
        scratch_.clear();
        append_valid_utf8(scratch_, name);
        sorted[scratch_] = value;
        return true;
    });
    ArrowBuilder& entries = children_[0];
    ArrowBuilder& keys = entries.children_[0];
    ArrowBuilder& values = entries.children_[1];
    for (const auto& [name, value] : sorted) {
        if (!values.append_cell(value)) {
            blame(values, '.' + name);
            return false;
        }
        keys.append_text(name);
        entries.size_ = ++keys.size_;
    }
    append_offset(entries.size_);
    return true;
}

bool ArrowBuilder::append_cell(const CellView& cell) {
    if (cell.is_null()) {
        append_null();
    } else if (append_value(cell)) {
        ++size_;
    } else {
        if (misfit_path_.empty()) misfit_ = cell;
        return false;
    }
    return true;
}

bool ArrowBuilder::append_value(const CellView& cell) {
    misfit_path_.clear();
    switch (type_) {
        case ArrowType::boolean: return append_boolean(cell);
        case ArrowType::int8: return append_number<std::int8_t>(cell);
        case ArrowType::int16: return append_number<std::int16_t>(cell);
        case ArrowType::int32: return append_number<std::int32_t>(cell);
        case ArrowType::int64: return append_number<std::int64_t>(cell);
        case ArrowType::float32: return append_number<float>(cell);
        case ArrowType::float64: return append_number<double>(cell);
        case ArrowType::string: return append_string(cell);
        case ArrowType::json: return append_json_of(cell);
        case ArrowType::structure: return append_struct(cell);
        case ArrowType::map: return append_map(cell);
        case ArrowType::list: return append_list(cell);
    }
    return false;
}

}  // namespace nbtflow::detail
