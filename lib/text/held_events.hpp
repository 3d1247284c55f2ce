// The events of one value, copied so that they can be replayed in another order.
#pragma once

#include <nbtflow/core/event.hpp>

#include <deque>
#include <functional>
#include <memory_resource>

namespace nbtflow::detail {

/// Whether `a` comes before `b` by UTF-16 unit, which is Java's order.
bool sorts_before(TextView a, TextView b) noexcept;

class HeldEvents {
public:
    struct Order {
        bool sort_keys = false;
        /// Shows the elements of lists without their `{"": value}` wrappers.
        bool unwrap = false;
        /// The value is itself an element of a list.
        bool is_element = false;
    };

    /// Takes an event, and the number of items if it begins a compound or list.
    using Receiver = std::function<void(const Event&, std::size_t items)>;

    explicit HeldEvents(std::uint64_t max_bytes) : max_bytes_(max_bytes) {}

    /// Returns true once the value is whole. Throws past the limit.
    bool add(const Event& event);

    /// Replays the value and forgets it.
    void release(const Order& order, const Receiver& receive);

private:
    struct Held {
        Event event;
        std::size_t next = 0;  // The index after the value, its end event included.
    };

    void* allocate(std::size_t bytes);
    TextView copy(TextView text);
    template <class T>
    Event copy_piece(ArrayView elements);
    Event copy(const Event& event);
    [[nodiscard]] bool is_wrapper(std::size_t index) const;

    std::deque<Held> events_;
    std::vector<std::size_t> open_;
    std::pmr::monotonic_buffer_resource memory_;
    std::uint64_t bytes_ = 0;
    std::uint64_t max_bytes_;
};

}  // namespace nbtflow::detail
