// The blocks and biomes of one generated chunk.
#pragma once

#include <nbtflow/core/problem.hpp>

#include <array>
#include <string_view>
#include <vector>

namespace nbtflow::sample {

enum class Realm : std::uint8_t { overworld, nether };

// clang-format off
enum class Block : std::uint8_t {
    air, bedrock, stone, deepslate, dirt, grass_block, sand, water, lava, gravel, granite, andesite,
    tuff, oak_log, oak_leaves, short_grass, chest, oak_sign, spawner, red_bed, netherrack,
    soul_sand, nether_quartz_ore, nether_gold_ore, ancient_debris,
    // Each ore is followed by its deepslate form.
    coal_ore, deepslate_coal_ore, copper_ore, deepslate_copper_ore, iron_ore, deepslate_iron_ore,
    gold_ore, deepslate_gold_ore, lapis_ore, deepslate_lapis_ore, redstone_ore,
    deepslate_redstone_ore, diamond_ore, deepslate_diamond_ore,
};
// clang-format on

constexpr std::size_t block_kinds = static_cast<std::size_t>(Block::deepslate_diamond_ore) + 1;

struct BlockPosition {
    int x;
    int y;
    int z;
};

/// A block that has a block entity.
struct Fixture {
    enum class Kind : std::uint8_t { supplies, loot, treasure, library, sign, spawner, bed };

    Kind kind;
    BlockPosition at;
};

class Terrain {
public:
    static constexpr int sea_level = 62;

    Terrain(Realm chunk_realm, ChunkPosition chunk_position);

    [[nodiscard]] int bottom() const noexcept { return realm == Realm::nether ? 0 : -64; }
    [[nodiscard]] int height() const noexcept { return realm == Realm::nether ? 256 : 384; }

    // x and z count from the chunk's corner.

    [[nodiscard]] Block at(int x, int y, int z) const noexcept { return blocks[index(x, y, z)]; }
    /// The y of the highest block that is not air.
    [[nodiscard]] int top(int x, int z) const noexcept { return tops_[16 * z + x]; }
    [[nodiscard]] std::string_view biome(int x, int z) const noexcept;
    /// Where something could stand, in world coordinates.
    [[nodiscard]] BlockPosition standing_at(int x, int z) const noexcept;

    Realm realm;
    ChunkPosition position;
    /// In the game's order, from the bottom.
    std::vector<Block> blocks;
    std::vector<Fixture> fixtures;

private:
    [[nodiscard]] std::size_t index(int x, int y, int z) const noexcept {
        return (static_cast<std::size_t>(y - bottom()) * 16 + z) * 16 + x;
    }
    void set(int x, int y, int z, Block block) noexcept;
    void raise_land();
    void raise_nether();
    void lay_veins();
    void grow_plants();
    void grow_tree(int x, int z);
    void furnish();
    void place(Fixture::Kind kind, Block block, int x, int z, std::optional<int> y = {});

    std::array<int, 256> ground_{};
    std::array<int, 256> tops_{};
};

}  // namespace nbtflow::sample
