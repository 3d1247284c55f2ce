// One step of a document: a value, or the begin or end of a container.
#pragma once

#include <nbtflow/core/array_view.hpp>
#include <nbtflow/core/text_view.hpp>

#include <limits>

namespace nbtflow {

namespace detail {
/// How a TokenLoop works. The two tries are compiled into the caller's code, and so are kept small:
/// they leave a root, a fault, a long text and the window's end to take_one, in the library.
enum class Pace : std::uint8_t { take_one, try_one, try_many };

template <Numbers, class, Pace>
class TokenLoop;
}  // namespace detail

class Reader;

/// What an Event is. Each container has a begin event, its content, and an end event.
enum class EventKind : std::uint8_t {
    value,           ///< A number or a string. With Tag::end, a root that is absent.
    begin_compound,  ///< Its entries follow.
    begin_list,      ///< Its elements follow, without names.
    begin_array,     ///< Its elements follow in pieces.
    array_piece,   ///< Some elements. An empty array has no piece, and an array in a span has one.
    end_compound,  ///< The compound has no more entries.
    end_list,      ///< The list has no more elements.
    end_array,     ///< The array has no more pieces.
};

/// One step of a document: a value, the begin or end of a container, or a piece of an array. An
/// event borrows its name, string and elements, and lasts until the next call on its source. What a
/// reader over a span lends lasts as long as the span.
///
/// The input decides the tag, so asking for what an event lacks is safe: the answer is 0 or empty.
/// Look at tag() to tell that from a real 0.
///
/// The static functions make events for sources of your own. The elements of a list take an empty
/// name.
class Event {
public:
    /// For a list or array whose size the writer is to count.
    static constexpr std::size_t unknown_size = std::numeric_limits<std::size_t>::max();

    /// An absent root.
    constexpr Event() noexcept = default;

    /// The C++ type picks the tag: signed integers and floats of each width, and bool as a byte.
    template <class T>
    requires(std::is_signed_v<T> && sizeof(T) <= 8 && !std::is_same_v<T, char>) ||
        std::is_same_v<T, bool> [[nodiscard]] NBTFLOW_INLINE static Event
        value(TextView name, T number) noexcept {
        if constexpr (std::is_same_v<T, float>) {
            return from_bits(name, Tag::float32, std::bit_cast<std::uint32_t>(number));
        } else if constexpr (std::is_floating_point_v<T>) {
            return from_bits(name, Tag::float64, std::bit_cast<std::uint64_t>(number));
        } else {
            constexpr auto tag = static_cast<Tag>(std::bit_width(sizeof(T)));
            return from_bits(name, tag, static_cast<std::uint64_t>(std::int64_t{number}));
        }
    }
    /// A string. The text is borrowed.
    [[nodiscard]] NBTFLOW_INLINE static Event value(TextView name, TextView text) noexcept {
        Event event{EventKind::value, Tag::string, name};
        event.data_ = text.bytes().data();
        event.size_ = text.bytes().size();
        event.set(Part::encoding, text.encoding());
        return event;
    }
    /// A number of a tag chosen at run time; the reverse of bits().
    [[nodiscard]] NBTFLOW_INLINE static Event from_bits(TextView name, Tag tag,
                                                        std::uint64_t bits) noexcept {
        Event event{EventKind::value, tag, name};
        event.size_ = bits;
        return event;
    }
    /// The begin of a compound.
    [[nodiscard]] NBTFLOW_INLINE static Event begin_compound(TextView name = {}) noexcept {
        return {EventKind::begin_compound, Tag::compound, name};
    }
    /// The begin of a list. With an unknown size, the element tag may be `end`: the first element
    /// then decides it.
    [[nodiscard]] NBTFLOW_INLINE static Event begin_list(TextView name, Tag element,
                                                         std::size_t size = unknown_size) noexcept {
        Event event{EventKind::begin_list, Tag::list, name};
        event.set(Part::element, element);
        event.size_ = size;
        return event;
    }
    /// The begin of an array, whose tag is Tag::byte_array, Tag::int_array or Tag::long_array.
    [[nodiscard]] NBTFLOW_INLINE static Event begin_array(
        TextView name, Tag array, std::size_t size = unknown_size) noexcept {
        Event event{EventKind::begin_array, array, name};
        event.set(Part::element, array_element(array));
        event.size_ = size;
        return event;
    }
    /// Some elements of the array that has begun. They are borrowed.
    [[nodiscard]] NBTFLOW_INLINE static Event array_piece(ArrayView elements) noexcept {
        return stored_piece(elements.element_, elements.numbers_, elements.bytes_, elements.size_);
    }
    /// The end of a container with this tag.
    [[nodiscard]] NBTFLOW_INLINE static Event end(Tag container) noexcept {
        if (container == Tag::compound) return {EventKind::end_compound, container, {}};
        return {container == Tag::list ? EventKind::end_list : EventKind::end_array, container, {}};
    }

    /// The same value or begin event under another name.
    [[nodiscard]] NBTFLOW_INLINE Event renamed(TextView name) const noexcept {
        Event event = *this;
        if (kind() != EventKind::array_piece) event.set_name(name);
        return event;
    }

    /// Whether this is a value, a begin, a piece or an end.
    [[nodiscard]] NBTFLOW_INLINE EventKind kind() const noexcept {
        return get<EventKind>(Part::kind);
    }
    /// The tag of the value, or of the container that begins, ends or holds the piece.
    [[nodiscard]] NBTFLOW_INLINE Tag tag() const noexcept { return get<Tag>(Part::tag); }
    /// Whether a compound, list or array begins.
    [[nodiscard]] NBTFLOW_INLINE bool is_begin() const noexcept {
        return kind() >= EventKind::begin_compound && kind() <= EventKind::begin_array;
    }
    /// Whether a compound, list or array ends.
    [[nodiscard]] NBTFLOW_INLINE bool is_end() const noexcept {
        return kind() >= EventKind::end_compound;
    }

    /// The name of the entry or the root. It is empty for the elements of a list, for pieces and
    /// for end events.
    [[nodiscard]] NBTFLOW_INLINE TextView name() const noexcept {
        return {{name_, name_size_}, get<TextEncoding>(Part::name_encoding)};
    }

    /// A byte, short, int or long.
    [[nodiscard]] NBTFLOW_INLINE std::int64_t integer() const noexcept {
        return is_integer(tag()) ? static_cast<std::int64_t>(size_) : 0;
    }
    /// Any number, as the nearest double.
    [[nodiscard]] NBTFLOW_INLINE double number() const noexcept {
        if (tag() == Tag::float32) return std::bit_cast<float>(static_cast<std::uint32_t>(size_));
        if (tag() == Tag::float64) return std::bit_cast<double>(size_);
        return static_cast<double>(integer());
    }
    /// Any number, exactly: a sign-extended integer, or the IEEE bits of a float or double.
    [[nodiscard]] NBTFLOW_INLINE std::uint64_t bits() const noexcept {
        return is_number(tag()) ? size_ : 0;
    }
    /// The text of a string, as it is stored.
    [[nodiscard]] NBTFLOW_INLINE TextView string() const noexcept {
        if (tag() != Tag::string) return {};
        return {{data_, static_cast<std::size_t>(size_)}, get<TextEncoding>(Part::encoding)};
    }
    /// The tag of the elements of a list or array that begins. An empty list keeps the tag that it
    /// was stored with.
    [[nodiscard]] NBTFLOW_INLINE Tag element_tag() const noexcept {
        return get<Tag>(Part::element);
    }
    /// The elements that a list or array declares. The input may hold fewer: never reserve by it.
    [[nodiscard]] NBTFLOW_INLINE std::size_t size() const noexcept {
        return is_begin() ? static_cast<std::size_t>(size_) : 0;
    }
    /// The elements in a piece of an array.
    [[nodiscard]] NBTFLOW_INLINE ArrayView elements() const noexcept {
        ArrayView view;
        if (kind() != EventKind::array_piece) return view;
        view.bytes_ = to_bytes({data_, static_cast<std::size_t>(name_ - data_)});
        view.size_ = static_cast<std::size_t>(size_);
        view.element_ = get<Tag>(Part::element);
        view.numbers_ = get<detail::Numbers>(Part::numbers);
        return view;
    }

private:
    // The methods are forced inline: in a large file GCC gives up on even these, and an event that
    // must exist in memory halves the speed of the token loop.
    template <detail::Numbers, class, detail::Pace>
    friend class detail::TokenLoop;
    friend class Reader;

    /// The small fields share one word, so that a constant event is one store, and the compiler
    /// sees through a test of it. Each enumerator is the mask of a field.
    enum class Part : std::uint32_t {
        kind = 0xff,
        tag = 0xff00,
        element = 0xff0000,
        name_encoding = 1U << 24U,
        encoding = 1U << 25U,
        numbers = 3U << 26U,
        is_passed = 1U << 28U,  // In a Reader's own event: the reader has moved on since.
    };

    template <class T>
    [[nodiscard, gnu::always_inline]] T get(Part part) const noexcept {
        const auto mask = static_cast<std::uint32_t>(part);
        return static_cast<T>((form_ & mask) >> __builtin_ctz(mask));
    }

    template <class T>
    [[gnu::always_inline]] void set(Part part, T field) noexcept {
        const auto mask = static_cast<std::uint32_t>(part);
        form_ = (form_ & ~mask) | static_cast<std::uint32_t>(field) << __builtin_ctz(mask);
    }

    NBTFLOW_INLINE Event(EventKind kind, Tag tag, TextView name) noexcept {
        set(Part::kind, kind);
        set(Part::tag, tag);
        set_name(name);
    }

    NBTFLOW_INLINE void set_name(TextView name) noexcept {
        // A name beyond 32 bits stays too long for any writer.
        constexpr std::size_t most = std::numeric_limits<std::uint32_t>::max();
        const std::size_t size = name.bytes().size();
        name_ = name.bytes().data();
        name_size_ = static_cast<std::uint32_t>(size < most ? size : most);
        set(Part::name_encoding, name.encoding());
    }

    /// An assignment without the stores that no accessor of this kind of event would load.
    NBTFLOW_INLINE void overwrite(const Event& event) noexcept {
        if (!event.is_end()) {
            name_ = event.name_;
            size_ = event.size_;
        }
        if (event.tag() == Tag::string || event.kind() == EventKind::array_piece)
            data_ = event.data_;
        name_size_ = event.name_size_;
        form_ = event.form_;
    }

    NBTFLOW_INLINE static Event stored_piece(Tag element, detail::Numbers numbers, BytesView bytes,
                                             std::size_t size) noexcept {
        const Tag array = element == Tag::int8    ? Tag::byte_array
                          : element == Tag::int32 ? Tag::int_array
                                                  : Tag::long_array;
        Event event{EventKind::array_piece, array, {}};
        event.data_ = to_chars(bytes).data();
        event.name_ = event.data_ + bytes.size();
        event.size_ = size;
        event.set(Part::element, element);
        event.set(Part::numbers, numbers);
        return event;
    }

    const char* name_ = nullptr;  // A piece has no name, and keeps the end of its bytes here.
    const char* data_ = nullptr;
    std::uint64_t size_ = 0;  // A size, or the bits of a number.
    std::uint32_t name_size_ = 0;
    std::uint32_t form_ = 0;
};

}  // namespace nbtflow
