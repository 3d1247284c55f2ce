// A run of array elements, as they are stored.
#pragma once

#include <nbtflow/core/bytes.hpp>
#include <nbtflow/core/detail/numbers.hpp>

#include <cassert>
#include <iterator>

namespace nbtflow {

/// Borrowed elements of a byte, int or long array. They may be unaligned, byte-swapped or varints,
/// and are decoded on access.
class NBTFLOW_API ArrayView {
public:
    class Iterator;

    /// An empty byte array.
    ArrayView() noexcept = default;
    /// @{
    /// Borrows integers of your own, to write them as the array of their width.
    ArrayView(std::span<const std::int8_t> elements) noexcept : ArrayView(Tag::int8, elements) {}
    ArrayView(std::span<const std::int32_t> elements) noexcept : ArrayView(Tag::int32, elements) {}
    ArrayView(std::span<const std::int64_t> elements) noexcept : ArrayView(Tag::int64, elements) {}
    /// @}

    /// Tag::int8, Tag::int32 or Tag::int64.
    [[nodiscard]] Tag element_tag() const noexcept { return element_; }
    /// The number of elements, not of bytes.
    [[nodiscard]] std::size_t size() const noexcept { return size_; }
    /// Whether there is no element.
    [[nodiscard]] bool empty() const noexcept { return size_ == 0; }

    /// The elements in their stored form.
    [[nodiscard]] BytesView bytes() const noexcept { return bytes_; }

    /// The element at `index`, which must be below size(). It takes constant time, except for the
    /// varints of Bedrock's network dialect: iterate over those.
    [[nodiscard]] std::int64_t operator[](std::size_t index) const noexcept {
        assert(index < size_);
        const unsigned width = detail::width_of(element_);
        const std::byte* at = bytes_.data();
        if (detail::is_varint(numbers_, width)) {
            for (; index > 0; --index) take(at);
        } else {
            at += index * width;
        }
        return take(at);
    }

    /// Decodes all elements at once, into the start of a vector, array or span of integers. Returns
    /// false, and writes nothing, if `out` is too short or its integers have another width.
    template <class Integers>
    [[nodiscard]] bool copy_to(Integers&& out) const noexcept {
        const std::span to{out};
        static_assert(std::is_integral_v<typename decltype(to)::value_type>);
        if (to.size() < size_ || sizeof(to[0]) != detail::width_of(element_)) return false;
        decode(std::as_writable_bytes(to).data());
        return true;
    }

    /// @{
    /// For a range-for over the elements. Iterators last as long as this view.
    [[nodiscard]] Iterator begin() const noexcept;
    [[nodiscard]] Iterator end() const noexcept;
    /// @}

private:
    friend class Event;
    friend class Writer;

    template <class T>
    ArrayView(Tag element, std::span<const T> elements) noexcept
        : bytes_(std::as_bytes(elements)), size_(elements.size()), element_(element) {}

    template <detail::Numbers N>
    std::int64_t take_fixed(const std::byte*& at) const noexcept {
        const std::byte* const start = at;
        at += detail::width_of(element_);
        if (element_ == Tag::int64) return detail::load_fixed<N, std::int64_t>(start);
        if (element_ == Tag::int32) return detail::load_fixed<N, std::int32_t>(start);
        return detail::load_fixed<N, std::int8_t>(start);
    }

    std::int64_t take(const std::byte*& at) const noexcept {
        if (numbers_ == detail::Numbers::big) return take_fixed<detail::Numbers::big>(at);
        if (!detail::is_varint(numbers_, detail::width_of(element_))) {
            return take_fixed<detail::Numbers::little>(at);
        }
        std::uint64_t value = 0;
        detail::load_varint(at, bytes_.data() + bytes_.size(), 64, value);
        return detail::unzigzag(value);
    }

    void decode(std::byte* out) const noexcept;

    BytesView bytes_;
    std::size_t size_ = 0;
    Tag element_ = Tag::int8;
    detail::Numbers numbers_ = detail::native_numbers;
};

/// An input iterator that gives each element as a std::int64_t.
class ArrayView::Iterator {
public:
    using iterator_category = std::input_iterator_tag;
    using value_type = std::int64_t;
    using difference_type = std::ptrdiff_t;
    using pointer = void;
    using reference = std::int64_t;

    Iterator() noexcept = default;

    /// Decodes the current element.
    std::int64_t operator*() const noexcept {
        const std::byte* at = at_;
        return view_->take(at);
    }
    /// @{
    /// Moves to the next element.
    Iterator& operator++() noexcept {
        view_->take(at_);
        return *this;
    }
    Iterator operator++(int) noexcept {
        const Iterator before = *this;
        ++*this;
        return before;
    }
    /// @}
    /// Whether two iterators of one view are at the same element.
    bool operator==(const Iterator& other) const noexcept { return at_ == other.at_; }

private:
    friend class ArrayView;
    Iterator(const ArrayView* view, const std::byte* at) noexcept : view_(view), at_(at) {}

    const ArrayView* view_ = nullptr;
    const std::byte* at_ = nullptr;
};

inline ArrayView::Iterator ArrayView::begin() const noexcept { return {this, bytes_.data()}; }

inline ArrayView::Iterator ArrayView::end() const noexcept {
    return {this, bytes_.data() + bytes_.size()};
}

}  // namespace nbtflow
