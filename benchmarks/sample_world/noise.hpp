// Chance that is the same on every machine: integers only, and no state but a position.
#pragma once

#include <cstdint>

namespace nbtflow::sample {

/// What a number is drawn for, so that the draws at one place are independent.
enum class Topic : std::uint8_t { hills, bumps, climate, veins, plants, loot, mobs, time, uuid };

class Dice {
public:
    Dice(Topic topic, int x, int z) noexcept
        : state_(std::uint64_t{static_cast<std::uint32_t>(x)} << 32U |
                 static_cast<std::uint32_t>(z)) {
        state_ = next() + static_cast<std::uint64_t>(topic);
    }

    /// SplitMix64.
    std::uint64_t next() noexcept {
        std::uint64_t bits = state_ += 0x9e3779b97f4a7c15U;
        bits = (bits ^ bits >> 30U) * 0xbf58476d1ce4e5b9U;
        bits = (bits ^ bits >> 27U) * 0x94d049bb133111ebU;
        return bits ^ bits >> 31U;
    }

    /// Both ends are included.
    int between(int low, int high) noexcept {
        return low + static_cast<int>(
                         (next() >> 32U) * static_cast<std::uint64_t>(high - low + 1) >> 32U);
    }

    bool one_in(int odds) noexcept { return between(1, odds) == 1; }

private:
    std::uint64_t state_;
};

/// Smooth values from 0 to 255 that vary over 2^`scale` steps.
inline int noise(Topic topic, int x, int z, int scale) noexcept {
    const auto corner = [&](int east, int south) {
        return Dice{topic, (x >> scale) + east, (z >> scale) + south}.between(0, 255);
    };
    const auto blend = [&](int from, int to, int at) {
        const int share = (at & ((1 << scale) - 1)) * 256 >> scale;
        return from + (to - from) * (share * share * (768 - 2 * share) >> 16) / 256;
    };
    return blend(blend(corner(0, 0), corner(1, 0), x), blend(corner(0, 1), corner(1, 1), x), z);
}

}  // namespace nbtflow::sample
