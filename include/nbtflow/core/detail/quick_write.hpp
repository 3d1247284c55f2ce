// The writer's inlined path for the commonest work: Java's entries, from Java, into free space.
// It declines whatever is unusual or wrong, and Writer::put() then does it or names the fault.
#pragma once

#include <nbtflow/core/writer.hpp>

namespace nbtflow {

namespace detail {

/// Most names and strings are short enough that a call to memcpy would cost more than the copy.
NBTFLOW_INLINE std::byte* store_short_text(std::byte* to, std::string_view text) noexcept {
    const std::size_t size = text.size();
    const char* const from = text.data();
    to = store_fixed<Numbers::big>(to, static_cast<std::uint16_t>(size));
    if (size > 32) {
        std::memcpy(to, from, size);
    } else if (size >= 16) {
        std::memcpy(to, from, 16);
        std::memcpy(to + size - 16, from + size - 16, 16);
    } else if (size >= 8) {
        std::memcpy(to, from, 8);
        std::memcpy(to + size - 8, from + size - 8, 8);
    } else if (size >= 4) {
        std::memcpy(to, from, 4);
        std::memcpy(to + size - 4, from + size - 4, 4);
    } else if (size > 0) {
        to[0] = static_cast<std::byte>(from[0]);
        to[size / 2] = static_cast<std::byte>(from[size / 2]);
        to[size - 1] = static_cast<std::byte>(from[size - 1]);
    }
    return to + size;
}

/// Needs room for eight bytes: it stores them all, with the number in the first of them, to avoid
/// a branch on the width. Returns the end of the number.
NBTFLOW_INLINE std::byte* store_java_number(std::byte* to, Tag tag, std::uint64_t bits) noexcept {
    const unsigned width = width_of(tag);
    store_fixed<Numbers::big>(to, bits << ((64 - 8 * width) & 63U));
    return to + width;
}

NBTFLOW_INLINE bool is_stored_java(TextView text) noexcept {
    return text.encoding() == TextEncoding::modified_utf8 &&
           text.bytes().size() <= max_string_bytes;
}

}  // namespace detail

NBTFLOW_INLINE bool Writer::put_quickly(const Event& event) {
    using detail::Numbers;
    using detail::store_fixed;
    constexpr std::size_t most_overhead = 16;  // An id, two lengths or a header, and a number.

    if (quick_end_ == nullptr) return false;
    const Tag tag = event.tag();
    std::byte* at = at_;
    const auto free = static_cast<std::size_t>(quick_end_ - at);

    if (event.is_end()) {
        if (tag == Tag::compound && top_.mode == Mode::compound && free > 0) {
            *at = std::byte{0};
            at_ = at + 1;
        } else if (tag != Tag::list || top_.mode > Mode::last_list || top_.remaining != 0) {
            return false;
        }
        const detail::Frame& parent = frames_[--depth_];
        top_ = {parent.remaining, parent.mode};
        return true;
    }
    if (is_array(tag) || tag == Tag::end) return false;

    const TextView name = event.name();
    std::size_t bytes = most_overhead + name.bytes().size();
    if (tag == Tag::string) {
        if (!detail::is_stored_java(event.string())) return false;
        bytes += event.string().bytes().size();
    }
    if (bytes > free || (event.is_begin() && depth_ >= room_)) return false;
    if (tag == Tag::list && (event.size() > std::numeric_limits<std::int32_t>::max() ||
                             (event.size() > 0 && event.element_tag() == Tag::end) ||
                             event.element_tag() > Tag::long_array)) {
        return false;
    }

    // Loaded one by one: copying the frame whole would stall on the narrower stores to it.
    const Mode mode = top_.mode;
    std::uint32_t remaining = top_.remaining;
    if (mode == Mode::compound && detail::is_stored_java(name)) {
        *at++ = static_cast<std::byte>(tag);
        at = detail::store_short_text(at, name.bytes());
    } else if (mode == static_cast<Mode>(tag) && remaining != 0) {
        top_.remaining = --remaining;
    } else {
        return false;
    }

    if (tag == Tag::compound) {
        frames_[depth_++] = {remaining, mode};
        top_.mode = Mode::compound;
    } else if (tag == Tag::list) {
        const auto size = static_cast<std::uint32_t>(event.size());
        *at++ = static_cast<std::byte>(event.element_tag());
        at = store_fixed<Numbers::big>(at, size);
        frames_[depth_++] = {remaining, mode};
        top_ = {size, static_cast<Mode>(event.element_tag())};
    } else if (tag == Tag::string) {
        at = detail::store_short_text(at, event.string().bytes());
    } else {
        at = detail::store_java_number(at, tag, event.bits());
    }
    at_ = at;
    return true;
}

}  // namespace nbtflow
