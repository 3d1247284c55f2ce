// The pieces of a document's stored form, for code that splices bytes.
#pragma once

#include <nbtflow/core/reader.hpp>

namespace nbtflow::detail {

/// A RawView that owns its bytes.
struct OwnedValue {
    Tag tag = Tag::end;
    Dialect dialect = Dialect::java;
    Bytes bytes{};

    [[nodiscard]] RawView view() const noexcept {
        return {.tag = tag, .dialect = dialect, .bytes = bytes};
    }
};

[[nodiscard]] constexpr bool is_container(Tag tag) noexcept {
    return tag == Tag::compound || tag == Tag::list || is_array(tag);
}

/// Where the value of an event starts, if the event comes from a reader over a span.
[[nodiscard]] inline const std::byte* payload_of(const Event& event) noexcept {
    const BytesView name = to_bytes(event.name().bytes());
    return name.data() + name.size();
}

/// The value of such an event, followed by the rest of `whole`. A reader stops at the value's end
/// by itself, so this looks ahead without a pass to find that end.
[[nodiscard]] inline RawView value_onwards(const Event& event, const RawView& whole) noexcept {
    const auto start = static_cast<std::size_t>(payload_of(event) - whole.bytes.data());
    return {event.tag(), whole.dialect, whole.max_depth, whole.bytes.subspan(start),
            whole.offset + start};
}

/// Reads the next root whole. Throws if it is not valid.
[[nodiscard]] RawView capture_root(Reader& reader);
[[nodiscard]] RawView root_of(BytesView document, const ReadOptions& options);

/// Whether a list would have to wrap the value to keep it from being unwrapped.
[[nodiscard]] bool is_wrapper(const RawView& value);

/// The elements of a valid array or list of numbers, one at a time.
class NumberRun {
public:
    explicit NumberRun(const RawView& container);

    [[nodiscard]] Tag element_tag() const noexcept { return rest_.tag; }
    [[nodiscard]] std::size_t size() const noexcept { return size_; }
    /// May be called size() times.
    RawView take() noexcept;

private:
    RawView rest_;
    std::size_t size_;
};

/// The value of a number, as Event::bits() gives it.
[[nodiscard]] std::uint64_t bits_of(const RawView& number) noexcept;

/// The same value in a dialect. Throws for a string that the dialect cannot hold.
[[nodiscard]] OwnedValue stored_value(const RawView& value, Dialect dialect);
[[nodiscard]] OwnedValue stored_value(const Event& value, Dialect dialect);

/// A copy of a document, with other bytes in place of one of its values.
[[nodiscard]] Bytes with_value_replaced(BytesView document, const RawView& value, BytesView bytes);

void append_bytes(Bytes& out, BytesView bytes);
void append_entry(Bytes& out, TextView name, const RawView& value);

/// What precedes the elements of a list or array.
void append_header(Bytes& out, Tag container, Tag element, std::size_t size, Dialect dialect);

[[nodiscard]] bool is_mixed(std::span<const RawView> elements);

/// A whole list, wrapped as the game does if it is mixed. `if_empty` is the tag of no elements.
void append_list(Bytes& out, std::span<const RawView> elements, Tag if_empty, Dialect dialect);

}  // namespace nbtflow::detail
