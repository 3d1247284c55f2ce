// Gives a stream reader its input in pieces of chosen sizes.
#pragma once

#include <nbtflow/core/stream_reader.hpp>

#include <algorithm>
#include <limits>

namespace nbtflow::test {

/// How a stream or a connection delivers the input.
struct Cuts {
    static constexpr std::size_t all = std::numeric_limits<std::size_t>::max();

    std::size_t first = all;
    std::size_t later = all;
    std::size_t window = 64;
};

/// Delivers the input as the cuts say. `input` must outlive it.
inline ByteSource cut_source(BytesView input, const Cuts& cuts) {
    return [input, left = cuts.first, later = cuts.later](std::span<std::byte> buffer) mutable {
        if (left == 0) left = later;
        const std::size_t size = std::min({left, buffer.size(), input.size()});
        std::copy_n(input.begin(), size, buffer.begin());
        input = input.subspan(size);
        left -= size;
        return static_cast<std::ptrdiff_t>(size);
    };
}

}  // namespace nbtflow::test
