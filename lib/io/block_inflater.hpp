// Inflates blocks whose size is not stored, and which another checksum has vouched for.
#pragma once

#include "io/buffer.hpp"

#include <cstdint>

namespace nbtflow::detail {

/// One for each thread.
class BlockInflater {
public:
    enum class Framing : bool { raw, zlib };

    explicit BlockInflater(std::uint64_t max_bytes) : limit_(max_bytes) {}

    /// The result lies in `into`. Throws Errc::bad_compression or Errc::too_inflated.
    [[nodiscard]] BytesView inflate(BytesView stored, Framing framing, Buffer& into);

private:
    enum class Outcome : std::uint8_t { done, needs_room, damaged };

    /// Shortens `room` to what it has filled.
    Outcome try_inflate(BytesView stored, Framing framing, std::span<std::byte>& room);

    std::uint64_t limit_;
    std::shared_ptr<void> codec_;
};

}  // namespace nbtflow::detail
