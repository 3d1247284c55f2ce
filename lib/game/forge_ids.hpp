// The numbers that Forge gave to blocks, items, biomes and enchantments in one world.
#pragma once

#include <nbtflow/core/reader.hpp>

#include <array>
#include <string>
#include <unordered_map>

namespace nbtflow::detail {

class ForgeIds {
public:
    enum Registry : std::uint8_t { blocks, items, biomes, enchantments };

    /// For a schematic, which gives its own names to name_block().
    ForgeIds() = default;

    /// Takes the root of a level.dat, which need not be Forge's.
    explicit ForgeIds(const RawView& level);

    /// An empty name says that the number is not that of the game's block.
    void name_block(std::int64_t number, std::string name) {
        names_[blocks][number] = std::move(name);
    }

    [[nodiscard]] bool empty() const noexcept;

    /// Null for a number that is not listed, and empty for one whose mod has been removed.
    [[nodiscard]] const std::string* find(Registry registry, std::int64_t number) const;

private:
    void retire_numbers(Registry registry, const RawView& numbers);

    std::array<std::unordered_map<std::int64_t, std::string>, 4> names_;
};

}  // namespace nbtflow::detail
