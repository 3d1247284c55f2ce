// Shapes hills, ore veins, trees and a few things that players left.
#include "terrain.hpp"

#include "noise.hpp"

#include <algorithm>
#include <span>

namespace nbtflow::sample {
namespace {

/// Veins start most often midway between their two heights.
struct Vein {
    Block block;
    int tries;
    int size;
    int low;
    int high;
};

constexpr std::array<Vein, 11> overworld_veins{{
    {Block::granite, 5, 220, -10, 80},
    {Block::andesite, 5, 220, -10, 80},
    {Block::tuff, 5, 220, -64, 8},
    {Block::gravel, 5, 120, -64, 90},
    {Block::coal_ore, 26, 14, 0, 130},
    {Block::copper_ore, 14, 12, -16, 112},
    {Block::iron_ore, 14, 9, -24, 56},
    {Block::gold_ore, 5, 8, -64, 32},
    {Block::lapis_ore, 4, 7, -32, 32},
    {Block::redstone_ore, 14, 8, -100, -16},
    {Block::diamond_ore, 8, 6, -140, 16},
}};

constexpr std::array<Vein, 4> nether_veins{{
    {Block::soul_sand, 5, 120, 0, 60},
    {Block::nether_quartz_ore, 16, 14, 0, 127},
    {Block::nether_gold_ore, 10, 10, 0, 127},
    {Block::ancient_debris, 1, 2, 8, 24},
}};

int ground_at(int x, int z) {
    return 50 + noise(Topic::hills, x, z, 6) / 6 + noise(Topic::bumps, x, z, 4) / 40;
}

}  // namespace

Terrain::Terrain(Realm chunk_realm, ChunkPosition chunk_position)
    : realm(chunk_realm),
      position(chunk_position),
      blocks(std::size_t{256} * height(), Block::air) {
    if (realm == Realm::overworld) {
        raise_land();
        grow_plants();
    } else {
        raise_nether();
    }
    lay_veins();
    furnish();
}

std::string_view Terrain::biome(int x, int z) const noexcept {
    const int climate = noise(Topic::climate, 16 * position.x + x, 16 * position.z + z, 7);
    if (realm == Realm::nether) {
        return climate > 128 ? "minecraft:nether_wastes" : "minecraft:soul_sand_valley";
    }
    const int ground = ground_[16 * z + x];
    if (ground < sea_level) return "minecraft:ocean";
    if (ground < sea_level + 2) return "minecraft:beach";
    if (ground > 86) return "minecraft:windswept_hills";
    return climate > 128 ? "minecraft:forest" : "minecraft:plains";
}

BlockPosition Terrain::standing_at(int x, int z) const noexcept {
    const int floor = std::max(ground_[16 * z + x], realm == Realm::nether ? 31 : sea_level);
    return {16 * position.x + x, floor + 1, 16 * position.z + z};
}

void Terrain::set(int x, int y, int z, Block block) noexcept {
    blocks[index(x, y, z)] = block;
    tops_[16 * z + x] = std::max(top(x, z), y);
}

void Terrain::raise_land() {
    constexpr int solid = 40;
    std::fill_n(blocks.begin(), index(0, 0, 0), Block::deepslate);
    std::fill_n(&blocks[index(0, 0, 0)], solid * 256, Block::stone);
    Dice dice{Topic::hills, position.x, position.z};
    for (int column = 0; column < 256; ++column) {
        const int x = column % 16;
        const int z = column / 16;
        const int ground = ground_[column] = ground_at(16 * position.x + x, 16 * position.z + z);
        const bool is_shore = ground < sea_level + 2;
        for (int y = dice.between(-64, -61); y >= -64; --y) set(x, y, z, Block::bedrock);
        for (int y = dice.between(0, 7); y >= 0; --y) set(x, y, z, Block::deepslate);
        for (int y = solid; y < ground - 3; ++y) set(x, y, z, Block::stone);
        for (int y = ground - 3; y < ground; ++y)
            set(x, y, z, is_shore ? Block::sand : Block::dirt);
        set(x, ground, z, is_shore ? Block::sand : Block::grass_block);
        for (int y = ground + 1; y <= sea_level; ++y) set(x, y, z, Block::water);
    }
}

void Terrain::raise_nether() {
    for (int column = 0; column < 256; ++column) {
        const int x = column % 16;
        const int z = column / 16;
        const int ground = ground_[column] =
            ground_at(16 * position.x + x, 16 * position.z + z) - 36;
        for (int y = 1; y < 127; ++y) {
            const bool is_rock = y <= ground || y > 140 - ground;
            if (is_rock || y < 32) set(x, y, z, is_rock ? Block::netherrack : Block::lava);
        }
        set(x, 0, z, Block::bedrock);
        set(x, 127, z, Block::bedrock);
    }
}

void Terrain::lay_veins() {
    using Veins = std::span<const Vein>;
    Dice dice{Topic::veins, position.x, position.z};
    for (const Vein& vein : realm == Realm::nether ? Veins{nether_veins} : Veins{overworld_veins}) {
        const bool has_deep_form = vein.block >= Block::coal_ore;
        const auto deep =
            static_cast<Block>(static_cast<int>(vein.block) + (has_deep_form ? 1 : 0));
        for (int tried = 0; tried < vein.tries; ++tried) {
            std::array<int, 3> spot{dice.between(0, 15), dice.between(vein.low, vein.high),
                                    dice.between(0, 15)};
            spot[1] = (spot[1] + dice.between(vein.low, vein.high)) / 2;
            for (int step = 0; step < vein.size && spot[1] >= bottom() && spot[1] < 200; ++step) {
                Block& block = blocks[index(spot[0] & 15, spot[1], spot[2] & 15)];
                if (block == Block::stone || block == Block::netherrack) block = vein.block;
                if (block == Block::deepslate) block = deep;
                const int way = dice.between(0, 5);
                spot[way / 2] += way % 2 == 0 ? 1 : -1;
            }
        }
    }
}

void Terrain::grow_plants() {
    Dice dice{Topic::plants, position.x, position.z};
    for (int plant = 0; plant < 24; ++plant) {
        const int x = dice.between(2, 13);
        const int z = dice.between(2, 13);
        if (at(x, top(x, z), z) != Block::grass_block) continue;
        if (plant < 4 && biome(x, z) == "minecraft:forest") {
            grow_tree(x, z);
        } else {
            set(x, top(x, z) + 1, z, Block::short_grass);
        }
    }
}

void Terrain::grow_tree(int x, int z) {
    const int ground = top(x, z);
    for (int y = ground + 4; y <= ground + 6; ++y) {
        const int reach = y == ground + 6 ? 1 : 2;
        for (int east = x - reach; east <= x + reach; ++east) {
            for (int south = z - reach; south <= z + reach; ++south) {
                if (at(east, y, south) == Block::air) set(east, y, south, Block::oak_leaves);
            }
        }
    }
    for (int y = ground + 1; y <= ground + 5; ++y) set(x, y, z, Block::oak_log);
}

void Terrain::place(Fixture::Kind kind, Block block, int x, int z, std::optional<int> y) {
    BlockPosition spot = standing_at(x, z);
    spot.y = y.value_or(spot.y);
    set(x, spot.y, z, block);
    fixtures.push_back({kind, spot});
}

void Terrain::furnish() {
    using Kind = Fixture::Kind;
    Dice dice{Topic::loot, position.x, position.z};
    if (dice.one_in(realm == Realm::nether ? 8 : 40)) {
        const int y = dice.between(bottom() + 10, bottom() + 70);
        place(Kind::spawner, Block::spawner, 8, 8, y);
        place(Kind::loot, Block::chest, 10, 8, y);
    }
    if (realm == Realm::nether) return;

    const bool is_home = position == ChunkPosition{0, 0};
    if (is_home || dice.one_in(24)) {
        place(Kind::supplies, Block::chest, 1, 4);
        place(Kind::sign, Block::oak_sign, 1, 5);
        place(Kind::bed, Block::red_bed, 1, 7);
    }
    if (is_home || position == ChunkPosition{-3, 2}) place(Kind::treasure, Block::chest, 14, 3);
    if (position == ChunkPosition{5, 6}) place(Kind::library, Block::chest, 14, 9);
}

}  // namespace nbtflow::sample
