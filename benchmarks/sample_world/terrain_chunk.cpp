// Writes a terrain chunk: palettes, packed indexes, light and heightmaps.
#include "documents.hpp"

#include <algorithm>
#include <bit>

namespace nbtflow::sample {
namespace {

/// By Block: the name, then any properties as ` key=value`.
// clang-format off
constexpr std::array<std::string_view, block_kinds> block_states{
    "air", "bedrock", "stone", "deepslate axis=y", "dirt", "grass_block snowy=false", "sand",
    "water level=0", "lava level=0", "gravel", "granite", "andesite", "tuff", "oak_log axis=y",
    "oak_leaves waterlogged=false distance=1 persistent=false", "short_grass",
    "chest waterlogged=false facing=north type=single", "oak_sign waterlogged=false rotation=0",
    "spawner", "red_bed part=head facing=south occupied=false", "netherrack", "soul_sand",
    "nether_quartz_ore", "nether_gold_ore", "ancient_debris", "coal_ore", "deepslate_coal_ore",
    "copper_ore", "deepslate_copper_ore", "iron_ore", "deepslate_iron_ore", "gold_ore",
    "deepslate_gold_ore", "lapis_ore", "deepslate_lapis_ore", "redstone_ore lit=false",
    "deepslate_redstone_ore lit=false", "diamond_ore", "deepslate_diamond_ore"};
// clang-format on

void write_block_state(Writer& out, std::string_view state) {
    const std::string_view name = state.substr(0, state.find(' '));
    out.begin_compound();
    if (name != state) {
        out.begin_compound("Properties");
        for (std::string_view rest = state.substr(name.size()); !rest.empty();) {
            const std::string_view property = rest.substr(1, rest.find(' ', 1) - 1);
            const std::size_t equals = property.find('=');
            out.write(property.substr(0, equals), property.substr(equals + 1));
            rest.remove_prefix(property.size() + 1);
        }
        out.end_compound();
    }
    out.write("Name", game_id(name)).end_compound();
}

/// No value spans two longs.
std::vector<std::int64_t> pack(std::span<const std::uint16_t> values, std::size_t bits) {
    const std::size_t each = 64 / bits;
    std::vector<std::int64_t> longs;
    for (std::size_t first = 0; first < values.size(); first += each) {
        std::uint64_t packed = 0;
        for (std::size_t i = std::min(first + each, values.size()); i-- > first;) {
            packed = packed << bits | values[i];
        }
        longs.push_back(static_cast<std::int64_t>(packed));
    }
    return longs;
}

void write_indexes(Writer& out, std::span<const std::uint16_t> indexes, std::size_t palette_size,
                   std::size_t least_bits) {
    if (palette_size < 2) return;
    out.write("data",
              pack(indexes, std::max<std::size_t>(least_bits, std::bit_width(palette_size - 1))));
}

void write_blocks(Writer& out, std::span<const Block> blocks) {
    std::vector<Block> palette;
    std::array<std::uint16_t, block_kinds> numbers{};  // One more than the place in the palette.
    std::array<std::uint16_t, 4096> indexes{};
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        std::uint16_t& number = numbers[static_cast<std::size_t>(blocks[i])];
        if (number == 0) {
            palette.push_back(blocks[i]);
            number = static_cast<std::uint16_t>(palette.size());
        }
        indexes[i] = number - 1;
    }
    write_indexes(out.begin_compound("block_states"), indexes, palette.size(), 4);
    out.begin_list("palette");
    for (const Block block : palette)
        write_block_state(out, block_states[static_cast<std::size_t>(block)]);
    out.end_list().end_compound();
}

/// The same for every section of a chunk.
class Biomes {
public:
    explicit Biomes(const Terrain& terrain) {
        for (int cell = 0; cell < 16; ++cell) {
            const std::string_view biome = terrain.biome(cell % 4 * 4, cell / 4 * 4);
            const auto index =
                std::find(palette_.begin(), palette_.end(), biome) - palette_.begin();
            if (index == std::ssize(palette_)) palette_.push_back(biome);
            for (int y = 0; y < 4; ++y) indexes_[16 * y + cell] = static_cast<std::uint16_t>(index);
        }
    }

    void write(Writer& out) const {
        write_indexes(out.begin_compound("biomes"), indexes_, palette_.size(), 1);
        out.begin_list("palette");
        for (const std::string_view biome : palette_) out.write(biome);
        out.end_list().end_compound();
    }

private:
    std::vector<std::string_view> palette_;
    std::array<std::uint16_t, 64> indexes_{};
};

void write_sky_light(Writer& out, const Terrain& terrain, int base) {
    std::array<std::int8_t, 2048> nibbles{};
    for (int i = 0; i < 4096; i += 2) {
        const auto light = [&](int x) {
            return base + i / 256 > terrain.top(x, i / 16 % 16) ? 15 : 0;
        };
        nibbles[i / 2] = static_cast<std::int8_t>(light(i % 16) | light(i % 16 + 1) << 4);
    }
    out.write("SkyLight", nibbles);
}

void write_sections(Writer& out, const Terrain& terrain) {
    int highest = terrain.bottom();
    for (int column = 0; column < 256; ++column) {
        highest = std::max(highest, terrain.top(column % 16, column / 16));
    }
    const Biomes biomes{terrain};
    out.begin_list("sections");
    for (int section = 0; section < terrain.height() / 16; ++section) {
        const int base = terrain.bottom() + 16 * section;
        // One block stands for a section of air.
        const std::size_t size = base > highest ? 1 : 4096;
        write_blocks(out.begin_compound(),
                     std::span{terrain.blocks}.subspan(std::size_t{4096} * section, size));
        biomes.write(out);
        if (terrain.realm == Realm::overworld && base >= 48 && base <= highest + 16) {
            write_sky_light(out, terrain, base);
        }
        out.write("Y", static_cast<std::int8_t>(base / 16)).end_compound();
    }
    out.end_list();
}

void write_heightmaps(Writer& out, const Terrain& terrain) {
    const auto write_map = [&](std::string_view name, std::initializer_list<Block> ignored) {
        std::array<std::uint16_t, 256> heights{};
        for (int column = 0; column < 256; ++column) {
            const int x = column % 16;
            const int z = column / 16;
            int y = terrain.top(x, z);
            while (std::find(ignored.begin(), ignored.end(), terrain.at(x, y, z)) != ignored.end())
                --y;
            heights[column] = static_cast<std::uint16_t>(y + 1 - terrain.bottom());
        }
        out.write(name, pack(heights, 9));
    };
    out.begin_compound("Heightmaps");
    write_map("OCEAN_FLOOR", {Block::air, Block::short_grass, Block::water});
    write_map("MOTION_BLOCKING_NO_LEAVES", {Block::air, Block::short_grass, Block::oak_leaves});
    write_map("MOTION_BLOCKING", {Block::air, Block::short_grass});
    write_map("WORLD_SURFACE", {Block::air});
    out.end_compound();
}

}  // namespace

std::int64_t inhabited_time(Realm realm, ChunkPosition chunk) {
    const auto around = [&](std::int64_t x, std::int64_t z, std::int64_t peak,
                            std::int64_t radius) {
        const std::int64_t spread = radius * radius;
        const std::int64_t away =
            (chunk.x - x) * (chunk.x - x) + (chunk.z - z) * (chunk.z - z) + spread;
        return peak * spread / away * spread / away * spread / away;
    };
    // Bases, and two winding roads that cross at the first.
    std::int64_t ticks = around(0, 0, 2'400'000, 2) + around(-5, 4, 600'000, 2) +
                         around(5, -5, 250'000, 2) + around(21, 12, 900'000, 5) +
                         around(-24, -17, 1'500'000, 6) + around(-14, 25, 300'000, 4);
    const auto bend = [](int along) {
        return (noise(Topic::time, along, 0, 4) - noise(Topic::time, 0, 0, 4)) / 20;
    };
    ticks += around(chunk.x, bend(chunk.x), 20'000, 1) + around(bend(-chunk.z), chunk.z, 12'000, 1);
    ticks = ticks * Dice{Topic::time, chunk.x, chunk.z}.between(80, 120) / 100;
    if (realm == Realm::nether) ticks /= 10;
    return ticks < 100 ? 0 : ticks;
}

void write_terrain_chunk(Writer& out, const Terrain& terrain) {
    const ChunkPosition chunk = terrain.position;
    out.begin_compound().write("Status", "minecraft:full").write("zPos", chunk.z);
    out.begin_list("block_entities");
    for (const Fixture& fixture : terrain.fixtures) write_block_entity(out, terrain, fixture);
    out.end_list().write("yPos", terrain.bottom() / 16).write("LastUpdate", game_ticks);
    out.begin_compound("structures").begin_compound("References").end_compound();
    out.begin_compound("starts").end_compound().end_compound();
    out.write("InhabitedTime", inhabited_time(terrain.realm, chunk)).write("xPos", chunk.x);
    write_heightmaps(out, terrain);
    write_sections(out, terrain);
    out.write("isLightOn", true).begin_list("block_ticks").end_list().begin_list("PostProcessing");
    for (int section = 0; section < terrain.height() / 16; ++section) out.begin_list().end_list();
    out.end_list().write("DataVersion", data_version).begin_list("fluid_ticks").end_list();
    out.end_compound();
}

}  // namespace nbtflow::sample
