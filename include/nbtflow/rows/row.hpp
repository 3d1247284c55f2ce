// Rows: columns, cells and batches of them.
#pragma once

#include <nbtflow/core/raw_view.hpp>

namespace nbtflow {

namespace detail {
class RowBuffer;
struct CellCodec;
}  // namespace detail

/// What the cells of a column hold when they are not null.
enum class ColumnType : std::uint8_t {
    any,      ///< Whatever tag the data has.
    integer,  ///< Whole numbers.
    real,     ///< Numbers that may have a fraction.
    text,     ///< Strings.
};

/// A column of a table's rows.
struct Column {
    /// What queries and headings call it.
    std::string name;
    /// A cell may be null whatever the type.
    ColumnType type = ColumnType::any;
};

/// Null, or one NBT value. It borrows its text and bytes, and lasts as long as its batch.
class NBTFLOW_API CellView {
public:
    /// Null.
    CellView() noexcept = default;
    /// Any integer becomes a long.
    template <std::integral T>
    CellView(T number) noexcept
        : size_(static_cast<std::uint64_t>(static_cast<std::int64_t>(number))), tag_(Tag::int64) {}
    /// A double.
    CellView(double number) noexcept
        : size_(std::bit_cast<std::uint64_t>(number)), tag_(Tag::float64) {}
    /// A string, which is borrowed.
    CellView(TextView text) noexcept
        : data_(text.bytes().data()),
          size_(text.bytes().size()),
          tag_(Tag::string),
          encoding_(text.encoding()) {}
    /// Any value. A string or a container is borrowed.
    CellView(const RawView& value);

    /// Tag::end for null.
    [[nodiscard]] Tag tag() const noexcept { return tag_; }
    /// Whether the row has no value in this column.
    [[nodiscard]] bool is_null() const noexcept { return tag_ == Tag::end; }

    /// A number or a string. Of any other cell, an event with Tag::end.
    [[nodiscard]] NBTFLOW_INLINE Event scalar() const noexcept {
        if (is_number(tag_)) return Event::from_bits({}, tag_, size_);
        if (tag_ != Tag::string) return {};
        return Event::value({}, TextView{{data_, static_cast<std::size_t>(size_)}, encoding_});
    }

    /// A list, an array or a compound. Of any other cell, a view with Tag::end.
    [[nodiscard]] RawView nested() const noexcept {
        if (tag_ < Tag::byte_array || tag_ == Tag::string) return {};
        return {.tag = tag_,
                .dialect = dialect_,
                .bytes = to_bytes({data_, static_cast<std::size_t>(size_)})};
    }

private:
    friend class detail::RowBuffer;
    friend struct detail::CellCodec;

    const char* data_ = nullptr;
    std::uint64_t size_ = 0;  // Or the bits of a number.
    Tag tag_ = Tag::end;
    TextEncoding encoding_ = TextEncoding::utf8;
    Dialect dialect_ = Dialect::java;
};

/// Some rows, lent for one call.
class RowBatch {
public:
    /// The number of rows.
    [[nodiscard]] std::size_t size() const noexcept { return rows_; }
    /// The cells of a row below size(), in the order of Rows::columns().
    [[nodiscard]] std::span<const CellView> operator[](std::size_t row) const noexcept {
        return {cells_.data() + row * columns_, columns_};
    }

private:
    friend class detail::RowBuffer;

    explicit RowBatch(std::size_t columns) noexcept : columns_(columns) {}
    RowBatch(RowBatch&&) noexcept = default;
    RowBatch& operator=(RowBatch&&) noexcept = default;

    std::size_t columns_;
    std::size_t rows_ = 0;
    std::vector<CellView> cells_;
};

}  // namespace nbtflow
