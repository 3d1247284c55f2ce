// Holds events, and replays them sorted or without wrappers.
#include "text/held_events.hpp"

#include "core/wrapper.hpp"

#include <nbtflow/core/detail/unicode.hpp>
#include <nbtflow/core/problem.hpp>

#include <algorithm>

namespace nbtflow::detail {

bool sorts_before(TextView a, TextView b) noexcept {
    // Surrogates put the higher planes before U+E000.
    const auto rank = [](char32_t c) {
        return c >= 0x10000 && c < stray_byte ? (0xd800U << 10U) + (c - 0x10000) : c << 10U;
    };
    std::string_view left = a.bytes();
    std::string_view right = b.bytes();
    while (!left.empty() && !right.empty()) {
        const char32_t x = take_code_point(left, a.encoding());
        const char32_t y = take_code_point(right, b.encoding());
        if (rank(x) != rank(y)) return rank(x) < rank(y);
    }
    return !right.empty();
}

void* HeldEvents::allocate(std::size_t bytes) {
    bytes_ += bytes;
    return memory_.allocate(bytes, alignof(std::int64_t));
}

TextView HeldEvents::copy(TextView text) {
    if (text.empty()) return {};
    const std::string_view bytes = text.bytes();
    char* const kept = static_cast<char*>(allocate(bytes.size()));
    std::copy(bytes.begin(), bytes.end(), kept);
    return {{kept, bytes.size()}, text.encoding()};
}

template <class T>
Event HeldEvents::copy_piece(ArrayView elements) {
    T* const kept = static_cast<T*>(allocate((elements.size() + 1) * sizeof(T)));
    static_cast<void>(elements.copy_to(std::span{kept, elements.size()}));
    return Event::array_piece(std::span<const T>{kept, elements.size()});
}

Event HeldEvents::copy(const Event& event) {
    if (event.tag() == Tag::string) return Event::value(copy(event.name()), copy(event.string()));
    if (event.kind() != EventKind::array_piece) return event.renamed(copy(event.name()));
    if (event.tag() == Tag::byte_array) return copy_piece<std::int8_t>(event.elements());
    if (event.tag() == Tag::int_array) return copy_piece<std::int32_t>(event.elements());
    return copy_piece<std::int64_t>(event.elements());
}

bool HeldEvents::add(const Event& event) {
    if (event.is_begin()) open_.push_back(events_.size());
    events_.push_back({copy(event), events_.size() + 1});
    if (event.is_end()) {
        events_[open_.back()].next = events_.size();
        open_.pop_back();
    }
    bytes_ += sizeof(Held);
    if (bytes_ > max_bytes_) {
        const auto limit = static_cast<std::int64_t>(max_bytes_);
        throw Exception{Problem{.error = {.code = Errc::too_much_held, .expected = limit}}};
    }
    return open_.empty();
}

bool HeldEvents::is_wrapper(std::size_t index) const {
    if (events_[index].event.kind() != EventKind::begin_compound) return false;
    const Held& first = events_[index + 1];
    return starts_like_wrapper(first.event) && first.next + 1 == events_[index].next;
}

void HeldEvents::release(const Order& order, const Receiver& receive) {
    const auto element_at = [&](std::size_t index) {
        return order.unwrap && is_wrapper(index) ? index + 1 : index;
    };
    const auto by_name = [&](std::size_t a, std::size_t b) {
        return sorts_before(events_[a].event.name(), events_[b].event.name());
    };
    // The events still to come, the next one last.
    std::vector<std::size_t> pending{order.is_element ? element_at(0) : 0};
    std::vector<std::size_t> items;
    while (!pending.empty()) {
        const std::size_t index = pending.back();
        pending.pop_back();
        const Held& held = events_[index];
        items.clear();
        if (held.event.is_begin()) {
            const Tag tag = held.event.tag();
            for (std::size_t at = index + 1; at + 1 < held.next; at = events_[at].next) {
                items.push_back(tag == Tag::list ? element_at(at) : at);
            }
            if (order.sort_keys && tag == Tag::compound) {
                std::stable_sort(items.begin(), items.end(), by_name);
            }
            pending.push_back(held.next - 1);
            pending.insert(pending.end(), items.rbegin(), items.rend());
        }
        receive(held.event, items.size());
    }
    events_.clear();
    memory_.release();
    bytes_ = 0;
}

}  // namespace nbtflow::detail
