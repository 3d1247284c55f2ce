// Inflates only as much of an input as is asked for.
#pragma once

#include <nbtflow/io/compression.hpp>

namespace nbtflow::detail {

/// Checks no checksum. Keep one for each thread.
class PartialInflater {
public:
    explicit PartialInflater(const Limits& limits = {});
    PartialInflater(PartialInflater&& other) noexcept;
    PartialInflater& operator=(PartialInflater&& other) noexcept;
    ~PartialInflater();

    /// Begins on gzip or zlib data, which must last while it is read.
    void start(BytesView stored, Compression compression);

    /// Goes on from where it stopped, and returns the first `size` bytes, which last until the next
    /// call. It returns fewer if the data ends, is damaged or passes max_inflated_bytes, and never
    /// throws for that: a Decompressor tells which.
    [[nodiscard]] BytesView first(std::size_t size);

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace nbtflow::detail
