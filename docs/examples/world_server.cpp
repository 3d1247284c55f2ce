// The storage side of a game server: it loads chunks into structs, changes them, and saves them in
// place. Usage: example-world_server WORLD. It answers each line of its input with one line:
//
//     get X Y Z             the block there
//     set X Y Z BLOCK       places a block in its default state
//     give X Y Z ITEM       puts one item into the chest there
//     save                  makes the changes durable, as the end of the input does
#include "chunk_structs.hpp"

#include <nbtflow/region.hpp>
#include <nbtflow/world/world_lock.hpp>

#include <algorithm>
#include <bit>
#include <ctime>
#include <filesystem>
#include <iostream>
#include <set>
#include <sstream>
#include <utility>

namespace {

using namespace example;
using namespace nbtflow;

constexpr std::size_t section_blocks = 4096;
constexpr std::int32_t first_with_components = 3837;
constexpr std::int32_t first_with_bare_names = 5006;

struct Place {
    std::int32_t x = 0, y = 0, z = 0;

    [[nodiscard]] std::size_t index() const { return (y & 15) << 8 | (z & 15) << 4 | (x & 15); }
    [[nodiscard]] bool holds(const BlockEntity& entity) const {
        return std::visit([&](const auto& it) { return it.x == x && it.y == y && it.z == z; },
                          entity);
    }
};

/// Keeps regions open and chunks loaded.
class Storage {
public:
    explicit Storage(const std::string& world) : world_(world) {
        lock_.hold(world);  // A LiveRegion leaves session.lock to its caller.
    }

    Chunk& load(const Place& place) {
        const Key key{place.x >> 4, place.z >> 4};
        if (const auto loaded = chunks_.find(key); loaded != chunks_.end()) return loaded->second;
        const std::optional<Bytes> stored = region_of(key).read({key.first, key.second});
        if (!stored) throw std::runtime_error{"that chunk has not been generated"};
        Bound<Chunk> chunk = read_struct<Chunk>(*stored);
        if (chunk.problem) throw Exception{*chunk.problem};
        return chunks_[key] = std::move(chunk.value);
    }

    void mark_changed(const Place& place) { changed_.emplace(place.x >> 4, place.z >> 4); }

    /// Returns the number of chunks. A sync costs the same however many of them a region has.
    std::size_t save() {
        for (const Key& key : changed_) {
            writer_.reset();
            if (const auto problem = write_struct(writer_, chunks_.at(key)))
                throw Exception{*problem};
            writer_.finish().throw_if_set();
            region_of(key).put({key.first, key.second}, writer_.bytes(), Compression::zlib,
                               std::time(nullptr));
        }
        for (auto& [path, region] : regions_) region.sync();
        return std::exchange(changed_, {}).size();
    }

private:
    using Key = std::pair<std::int32_t, std::int32_t>;

    LiveRegion& region_of(const Key& chunk) {
        const RegionPosition region = RegionPosition::of({chunk.first, chunk.second});
        const std::string path = world_ + "/region/r." + std::to_string(region.x) + '.' +
                                 std::to_string(region.z) + ".mca";
        // Opening would create it, and this server generates no terrain.
        if (!std::filesystem::exists(path)) throw std::runtime_error{"there is no " + path};
        return regions_.try_emplace(path, path).first->second;
    }

    std::string world_;
    WorldLock lock_;
    std::map<std::string, LiveRegion> regions_;
    std::map<Key, Chunk> chunks_;
    std::set<Key> changed_;
    Writer writer_;
};

Paletted<Block>& blocks_at(Chunk& chunk, const Place& place) {
    for (Section& section : chunk.sections) {
        const int y = std::visit([](auto stored) -> int { return stored; }, section.y);
        if (y == place.y >> 4 && section.blocks) return *section.blocks;
    }
    throw std::runtime_error{"the chunk has no blocks at that height"};
}

/// An index has at least four bits, and never straddles two longs.
struct Packing {
    explicit Packing(std::size_t palette_size)
        : bits(std::max<std::size_t>(4, std::bit_width(palette_size - 1))),
          per_long(64 / bits),
          longs((section_blocks + per_long - 1) / per_long) {}

    std::size_t bits, per_long, longs;
};

std::vector<std::size_t> unpack(const Paletted<Block>& blocks) {
    std::vector<std::size_t> indexes(section_blocks);
    if (blocks.palette.size() == 1) return indexes;
    const Packing packing{blocks.palette.size()};
    if (blocks.palette.empty() || blocks.data.size() != packing.longs)
        throw std::runtime_error{"the section's indexes do not fit its palette"};
    for (std::size_t i = 0; i < section_blocks; ++i) {
        indexes[i] = blocks.data[i / packing.per_long] >> (i % packing.per_long * packing.bits) &
                     ((1U << packing.bits) - 1);
        if (indexes[i] >= blocks.palette.size())
            throw std::runtime_error{"the section has an index past its palette"};
    }
    return indexes;
}

/// Leaves out of the palette what no block uses, so that it does not grow with every change.
void pack(const std::vector<std::size_t>& indexes, Paletted<Block>& blocks) {
    std::map<std::size_t, std::uint64_t> new_index;
    std::vector<Block> used;
    for (const std::size_t index : indexes) {
        if (new_index.try_emplace(index, used.size()).second)
            used.push_back(std::move(blocks.palette[index]));
    }
    blocks.palette = std::move(used);
    const Packing packing{blocks.palette.size()};
    blocks.data.assign(blocks.palette.size() == 1 ? 0 : packing.longs, 0);
    for (std::size_t i = 0; i < section_blocks && !blocks.data.empty(); ++i) {
        blocks.data[i / packing.per_long] |= new_index[indexes[i]]
                                             << (i % packing.per_long * packing.bits);
    }
}

std::string name_of(const Block& block) {
    const auto* const state = std::get_if<BlockState>(&block);
    if (state == nullptr) return std::get<std::string>(block);
    return state->name.value_or(state->id.value_or(""));
}

void set_block(Chunk& chunk, const Place& place, const std::string& name) {
    Paletted<Block>& blocks = blocks_at(chunk, place);
    std::vector<std::size_t> indexes = unpack(blocks);
    const auto found = std::ranges::find_if(blocks.palette, [&](const Block& block) {
        const auto* const state = std::get_if<BlockState>(&block);
        return name_of(block) == name && (state == nullptr || state->unknown.empty());
    });
    indexes[place.index()] = found - blocks.palette.begin();
    if (found == blocks.palette.end()) {
        blocks.palette.push_back(chunk.version >= first_with_bare_names ? Block{name}
                                                                        : BlockState{.name = name});
    }
    pack(indexes, blocks);
    if (chunk.block_entities)
        std::erase_if(*chunk.block_entities, [&](const auto& each) { return place.holds(each); });
    // The game works these two out again.
    chunk.heightmaps.reset();
    chunk.is_lit = false;
}

std::vector<Stack>& chest_at(Chunk& chunk, const Place& place) {
    if (chunk.block_entities) {
        for (BlockEntity& entity : *chunk.block_entities) {
            Chest* const chest = std::get_if<Chest>(&entity);
            if (chest != nullptr && chest->items && place.holds(entity)) return *chest->items;
        }
    }
    throw std::runtime_error{"there is no chest, or its loot has not been rolled"};
}

void give(Chunk& chunk, const Place& place, const std::string& item) {
    constexpr std::int8_t slots = 27;
    std::vector<Stack>& items = chest_at(chunk, place);
    std::int8_t slot = 0;
    while (std::ranges::any_of(items, [&](const Stack& it) { return it.slot == slot; })) {
        if (++slot == slots) throw std::runtime_error{"the chest is full"};
    }
    Stack& stack = items.emplace_back(Stack{.id = item, .slot = slot});
    if (chunk.version >= first_with_components) {
        stack.count = 1;
    } else {
        stack.old_count = 1;
    }
}

std::string answer(Storage& storage, const std::string& line) {
    if (line == "save") return "saved " + std::to_string(storage.save());
    std::istringstream words{line};
    std::string verb;
    std::string name;
    Place place;
    words >> verb >> place.x >> place.y >> place.z;
    if (words && verb == "get") {
        const Paletted<Block>& blocks = blocks_at(storage.load(place), place);
        return name_of(blocks.palette[unpack(blocks)[place.index()]]);
    }
    if (!(words >> name) || (verb != "set" && verb != "give"))
        throw std::runtime_error{"expected get X Y Z, set X Y Z BLOCK, give X Y Z ITEM or save"};
    (verb == "set" ? set_block : give)(storage.load(place), place, name);
    storage.mark_changed(place);
    return "ok";
}

}  // namespace

int main(int count, char** arguments) try {
    if (count != 2 || !std::filesystem::is_directory(arguments[1]))
        throw std::runtime_error{"usage: example-world_server WORLD"};
    Storage storage{arguments[1]};
    for (std::string line; std::getline(std::cin, line);) {
        try {
            std::cout << answer(storage, line) << '\n' << std::flush;
        } catch (const std::exception& refusal) {
            std::cout << "error: " << refusal.what() << '\n' << std::flush;
        }
    }
    storage.save();
} catch (const std::exception& failure) {
    std::cerr << failure.what() << '\n';
    return 2;
}
