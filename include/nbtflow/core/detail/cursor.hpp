// Where a tokenizer stands: its window of input and its open containers.
#pragma once

#include <nbtflow/core/error.hpp>
#include <nbtflow/core/handler.hpp>
#include <nbtflow/core/limits.hpp>

#include <array>

namespace nbtflow::detail {

/// What an open frame reads next. The values 0 to 12 are lists, by the tag of their elements.
enum class Mode : std::uint8_t { last_list = 12, compound, array, named_root, bare_root, value };

struct Frame {
    std::uint32_t remaining;  // Elements, or 1 before the root. Meaningless in a compound.
    Mode mode;
};

/// Each token's place depends on the one before, so a cache miss stalls everything behind it.
NBTFLOW_INLINE void prefetch_ahead(const std::byte* at) noexcept {
    constexpr std::uintptr_t distance = 1024;
    // The address may lie outside the input, where pointer arithmetic must not go.
    const std::uintptr_t ahead = reinterpret_cast<std::uintptr_t>(at) + distance;
    __builtin_prefetch(reinterpret_cast<const void*>(ahead));  // NOLINT(performance-no-int-to-ptr)
}

/// One of 64 bits, by a stored name's size and first byte. A mask of them rules most names out.
[[nodiscard]] constexpr std::uint64_t name_bit(std::size_t size, unsigned char first) noexcept {
    return std::uint64_t{1} << ((5 * size + first) % 64);
}

/// Why a run of tokens ended.
enum class Step : std::uint8_t { paused, starved, done, failed };

struct NBTFLOW_API Cursor {
    static constexpr std::uint32_t shallow_frames = 48;

    const std::byte* at = nullptr;  // The next token.
    const std::byte* end =
        nullptr;  // The end of the window, or of the bytes that the limit allows.
    Frame top{1, Mode::named_root};
    std::uint32_t depth = 0;  // Frames under `top`. An open array counts.
    std::uint32_t room = 0;   // The depth at which deepen() must be asked.
    std::uint32_t max_depth = 0;
    Tag value_tag = Tag::end;   // Of the open array, or of the root in Mode::value.
    bool whole_arrays = false;  // No more input follows, so part of an array is of no use.
    Flow flow = Flow::proceed;  // The answer that paused the run,
    bool began = false;         // and whether it was to a begin event.

    const std::byte* window = nullptr;
    std::uint64_t window_offset = 0;
    std::uint64_t max_bytes = Limits::unlimited;
    std::uint64_t limit_offset = Limits::unlimited;
    std::uint64_t needed = 0;  // After Step::starved: the token is at least this long.
    std::uint64_t array_offset = 0;
    std::uint32_t array_size = 0;
    Error error;

    std::vector<Frame> deep;
    std::array<Frame, shallow_frames>
        shallow;  // Left uninitialised: readers are made by the million.

    [[nodiscard]] Frame* frames() noexcept { return deep.empty() ? shallow.data() : deep.data(); }

    [[nodiscard]] std::uint64_t offset_of(const std::byte* byte) const noexcept {
        return window_offset + static_cast<std::uint64_t>(byte - window);
    }

    /// Makes room for one more list or compound at this depth. False at the depth limit.
    [[gnu::cold]] bool deepen(std::uint32_t at_depth);
};

}  // namespace nbtflow::detail
