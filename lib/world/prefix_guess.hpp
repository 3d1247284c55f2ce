// Guesses how much of the next chunk a visitor will read.
#pragma once

#include <algorithm>
#include <cstddef>

namespace nbtflow::detail {

/// Each batch starts a new one, so that which checksums go unchecked never depends on which thread
/// read what. A miss costs a quarter of a chunk or more, so each doubles the wait for the next try.
class PrefixGuess {
public:
    /// The bytes to try for a chunk of this stored size, or 0 to inflate it whole.
    [[nodiscard]] std::size_t next(std::size_t stored_bytes) noexcept {
        if (stored_bytes < least_stored_bytes) return 0;
        if (wait_ == 0) return size_;
        --wait_;
        return 0;
    }

    /// The bytes to try if `size` were too few. Going on is cheap once the tables are built.
    [[nodiscard]] static std::size_t second_try(std::size_t size) noexcept {
        return std::max(2 * size, 8 * first_size);
    }

    /// The visitor read `used` bytes of a prefix.
    void hit(std::size_t used) noexcept {
        size_ = std::max({first_size, used + used / 4, size_ / 2});
        if (++hits_ % hits_that_pay_for_a_miss == 0) penalty_ /= 2;
    }

    void miss() noexcept {
        wait_ = penalty_;
        penalty_ = penalty_ * 2 + 3;
    }

    /// After a whole chunk: the visitor read `used` of its `size` bytes.
    void learn(std::size_t used, std::size_t size) noexcept {
        size_ = used <= size / 4 ? std::max(first_size, used + used / 4) : 0;
    }

private:
    /// From 1.18 it holds the status, position and InhabitedTime of nearly every chunk.
    static constexpr std::size_t first_size = 256;
    /// Below this, building the Huffman tables is most of the work, and a prefix needs them too.
    static constexpr std::size_t least_stored_bytes = 1024;
    static constexpr std::size_t hits_that_pay_for_a_miss = 2;

    std::size_t size_ = first_size;
    std::size_t wait_ = 0;
    std::size_t penalty_ = 0;
    std::size_t hits_ = 0;
};

}  // namespace nbtflow::detail
