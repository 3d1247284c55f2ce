// Lets a Value be a member of a bound struct, though neither module includes the other.
#pragma once

#include <nbtflow/tree/tree_builder.hpp>

namespace nbtflow::detail {

/// Struct binding declares this too, and uses it for a type that can hold any value.
template <class T>
struct AnyValue;

template <>
struct AnyValue<Value> {
    /// About what each value takes beside its stored bytes.
    static constexpr std::size_t node_bytes = sizeof(Entry);

    /// The caller has checked `stored`, and has counted it against its own limit.
    static void read(const RawView& stored, Value& out) {
        Reader reader{stored, {.max_tree_bytes = std::numeric_limits<std::uint64_t>::max()}};
        const Value tree = read_tree(reader);
        out = tree;  // A copy, so that a small member keeps no arena alive.
    }
};

}  // namespace nbtflow::detail
