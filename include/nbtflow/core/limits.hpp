// Bounds on what an input may cost.
#pragma once

#include <cstdint>
#include <limits>

namespace nbtflow {

/// Bounds on what an input may cost. The defaults suit files: a streamed file takes constant
/// memory, so only what is held whole has a size limit.
struct Limits {
    /// The value that turns a limit on bytes off.
    static constexpr std::uint64_t unlimited = std::numeric_limits<std::uint64_t>::max();

    /// Lists and compounds open at once, the root included. 512 is the game's limit.
    std::uint32_t max_depth = 512;
    /// Uncompressed bytes of one document, streamed or not.
    std::uint64_t max_document_bytes = unlimited;
    /// Bytes of a chunk or file that is inflated whole.
    std::uint64_t max_inflated_bytes = std::uint64_t{256} << 20;
    /// Bytes held back from a stream: a captured value, or output behind a list of unknown size.
    std::uint64_t max_held_bytes = std::uint64_t{256} << 20;
    /// Memory of a tree, or of the containers of a bound struct.
    std::uint64_t max_tree_bytes = std::uint64_t{1} << 30;
    /// The game's own estimate of a document's size in memory; see GameSizeMeter.
    std::uint64_t game_quota = unlimited;

    /// The defaults.
    [[nodiscard]] static constexpr Limits file() noexcept { return {}; }

    /// For bytes from a stranger: 2 MiB a document, the most that a packet can carry.
    [[nodiscard]] static constexpr Limits network() noexcept {
        constexpr std::uint64_t packet = std::uint64_t{2} << 20;
        return {.max_document_bytes = packet,
                .max_inflated_bytes = packet,
                .max_held_bytes = packet,
                .max_tree_bytes = 32 * packet};
    }

    /// network() with the quota of a vanilla server, to refuse just the sizes that it refuses.
    /// Counting looks at every event, skipped ones too, and remembers names on the heap.
    [[nodiscard]] static constexpr Limits vanilla_network() noexcept {
        Limits limits = network();
        limits.game_quota = limits.max_document_bytes;
        return limits;
    }
};

}  // namespace nbtflow
