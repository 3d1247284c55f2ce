// Decides what fits an Arrow type, and stores it.
#include "arrow/arrow_builder.hpp"

#include "rows/comparison.hpp"
#include "rows/line_format.hpp"

#include <nbtflow/core/detail/unicode.hpp>
#include <nbtflow/core/reader.hpp>

#include <array>
#include <cmath>
#include <utility>

namespace nbtflow::detail {
namespace {

/// The cell as a T, if that loses nothing.
template <class T>
NBTFLOW_INLINE std::optional<T> exactly(const CellView& cell) {
    if constexpr (std::is_integral_v<T>) {
        if (!is_integer(cell.tag()) || !std::in_range<T>(cell.scalar().integer())) return {};
        return static_cast<T>(cell.scalar().integer());
    } else {
        if (!is_number(cell.tag())) return {};
        const Event number = cell.scalar();
        const auto real = static_cast<T>(number.number());
        const bool is_same = is_integer(cell.tag())
                                 ? std::is_eq(compare_numbers(number, Event::value({}, real)))
                                 : real == number.number() || std::isnan(real);
        return is_same ? std::optional{real} : std::nullopt;
    }
}

bool has_offsets(ArrowType type) { return type >= ArrowType::string; }

[[noreturn]] void throw_too_long() {
    throw Exception{Errc::out_of_range, "a few rows hold over 2 GiB, too much for Arrow",
                    "select smaller values"};
}

}  // namespace

NBTFLOW_INLINE void ArrowBuilder::append_offset(std::size_t offset) {
    if (!std::in_range<std::int32_t>(offset)) throw_too_long();
    offsets_.push_back(static_cast<std::int32_t>(offset));
}

ArrowBuilder::ArrowBuilder(ArrowType type, bool is_list)
    : type_(type), elements_(is_list ? std::make_unique<ArrowBuilder>(type, false) : nullptr) {
    append_offset(0);
}

std::size_t ArrowBuilder::append(const RowBatch& batch, std::size_t column, std::size_t begin,
                                 std::size_t end) {
    const auto each = [&](const auto& append_cell) {
        for (std::size_t row = begin; row < end; ++row) {
            const CellView& cell = batch[row][column];
            if (cell.is_null()) {
                append_null();
            } else if (append_cell(cell)) {
                ++size_;
            } else {
                return row;
            }
        }
        return end;
    };
    if (!elements_ && type_ == ArrowType::int64) {
        return each([this](const CellView& cell) { return append_number<std::int64_t>(cell); });
    }
    if (elements_ || type_ != ArrowType::string) {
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
    constexpr std::array<std::size_t, 7> widths{0, 1, 2, 4, 8, 4, 8};
    constexpr std::uint64_t zero = 0;
    if (elements_ || has_offsets(type_)) {
        append_offset(elements_ ? elements_->size_ : values_.size());
    } else if (type_ == ArrowType::boolean) {
        values_.set_bit(size_, false, 0);
    } else {
        values_.append(&zero, widths.at(static_cast<std::size_t>(type_)));
    }
    validity_.set_bit(size_++, false, 0xff);
    ++nulls_;
}

std::size_t ArrowBuilder::bytes() const noexcept {
    return offsets_.size() + values_.size() + (elements_ ? elements_->bytes() : 0);
}

ArrowBuffers ArrowBuilder::take() {
    ArrowBuffers array{std::exchange(size_, 0), std::exchange(nulls_, 0)};
    if (array.nulls > 0) validity_.set_bit(array.length, true, 0xff);
    array.buffers.push_back(validity_.take());
    if (elements_ || has_offsets(type_)) {
        array.buffers.push_back(offsets_.take());
        append_offset(0);
    }
    if (elements_) {
        array.children.push_back(elements_->take());
    } else {
        array.buffers.push_back(values_.take());
    }
    return array;
}

template <class T>
NBTFLOW_INLINE bool ArrowBuilder::append_number(const CellView& cell) {
    const std::optional<T> number = exactly<T>(cell);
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
    values_.append(scratch_.data(), scratch_.size());
    append_offset(values_.size());
    return true;
}

bool ArrowBuilder::append_json_of(const CellView& cell) {
    scratch_.clear();
    append_json_cell(scratch_, cell);
    values_.append(scratch_.data(), scratch_.size());
    append_offset(values_.size());
    return true;
}

bool ArrowBuilder::append_list(const CellView& cell) {
    if (cell.tag() != Tag::list && !is_array(cell.tag())) return false;
    const auto for_each_element = [&](const auto& take_element) {
        Reader reader{cell.nested()};
        static_cast<void>(reader.next());
        for (const Event* event = reader.next(); event != nullptr && !event->is_end();
             event = reader.next()) {
            if (event->kind() != EventKind::array_piece) {
                if (!take_element(CellView{reader.capture().unwrapped()})) return false;
                continue;
            }
            for (const std::int64_t number : event->elements()) {
                if (!take_element(CellView{number})) return false;
            }
        }
        reader.throw_if_failed();
        return true;
    };
    const std::size_t size = elements_->size_;
    const std::size_t value_bytes = elements_->values_.size();
    const std::size_t offset_bytes = elements_->offsets_.size();
    const bool fits = for_each_element([this](const CellView& element) {
        const bool element_fits = elements_->append_value(element);
        ++elements_->size_;
        return element_fits;
    });
    if (fits) {
        append_offset(elements_->size_);
    } else {
        elements_->size_ = size;
        elements_->values_.truncate(value_bytes);
        elements_->offsets_.truncate(offset_bytes);
    }
    return fits;
}

bool ArrowBuilder::append_value(const CellView& cell) {
    if (elements_) return append_list(cell);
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
    }
    return false;
}

}  // namespace nbtflow::detail
