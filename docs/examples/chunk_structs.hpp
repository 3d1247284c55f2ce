// A terrain chunk of 1.18 or later, as far as world_server.cpp looks into it. Whatever a struct
// does not declare stays in its `unknown`, so a chunk is saved with all that it was loaded with.
#pragma once

#include <nbtflow/bind.hpp>
#include <nbtflow/tree.hpp>

#include <map>
#include <variant>

namespace example {

using nbtflow::Field;
using nbtflow::UnknownEntries;

struct Styled;
using Text = std::variant<std::string, Styled>;

struct Styled {
    std::optional<std::string> text;
    std::vector<Text> extra;
    UnknownEntries unknown;
};

constexpr auto nbt_fields(std::type_identity<Styled> /*type*/) {
    return std::tuple{Field{"text", &Styled::text}, Field{"extra", &Styled::extra}.omit_empty(),
                      Field{&Styled::unknown}};
}

struct Stack {
    std::string id;
    std::optional<std::int8_t> slot;
    std::optional<std::int32_t> count;
    std::optional<std::int8_t> old_count;  // Before 1.20.5.
    std::optional<nbtflow::Value> components;
    UnknownEntries unknown;
};

constexpr auto nbt_fields(std::type_identity<Stack> /*type*/) {
    return std::tuple{Field{"id", &Stack::id},
                      Field{"Slot", &Stack::slot},
                      Field{"count", &Stack::count},
                      Field{"Count", &Stack::old_count},
                      Field{"components", &Stack::components},
                      Field{&Stack::unknown}};
}

struct Chest {
    std::string id = "minecraft:chest";
    std::optional<std::int32_t> x, y, z;
    std::optional<std::vector<Stack>> items;  // None while its loot has not been rolled.
    std::optional<Text> name;
    UnknownEntries unknown;
};

constexpr auto nbt_fields(std::type_identity<Chest> /*type*/) {
    return std::tuple{Field{"id", &Chest::id}.one_of("minecraft:chest", "minecraft:barrel"),
                      Field{"x", &Chest::x},
                      Field{"y", &Chest::y},
                      Field{"z", &Chest::z},
                      Field{"Items", &Chest::items},
                      Field{"CustomName", &Chest::name},
                      Field{&Chest::unknown}};
}

struct OtherBlockEntity {
    std::optional<std::int32_t> x, y, z;
    UnknownEntries unknown;
};

constexpr auto nbt_fields(std::type_identity<OtherBlockEntity> /*type*/) {
    using Other = OtherBlockEntity;
    return std::tuple{Field{"x", &Other::x}, Field{"y", &Other::y}, Field{"z", &Other::z},
                      Field{&Other::unknown}};
}

using BlockEntity = std::variant<Chest, OtherBlockEntity>;

/// A field is written under its first name, so each spelling has a member of its own.
struct BlockState {
    std::optional<std::string> name;
    std::optional<std::string> id;  // From 26.3.
    UnknownEntries unknown;         // Its properties.
};

constexpr auto nbt_fields(std::type_identity<BlockState> /*type*/) {
    return std::tuple{Field{"Name", &BlockState::name}, Field{"id", &BlockState::id},
                      Field{&BlockState::unknown}};
}

/// From 26.3 a block in its default state is only its name.
using Block = std::variant<std::string, BlockState>;

template <class T>
struct Paletted {
    std::vector<T> palette;
    std::vector<std::uint64_t> data;  // Packed indexes; none for a palette of one.
    UnknownEntries unknown;
};

template <class T>
constexpr auto nbt_fields(std::type_identity<Paletted<T>> /*type*/) {
    return std::tuple{Field{"palette", &Paletted<T>::palette},
                      Field{"data", &Paletted<T>::data}.as_bits().omit_empty(),
                      Field{&Paletted<T>::unknown}};
}

struct Section {
    std::variant<std::int8_t, std::int32_t> y;  // The game writes a byte, and some tools an int.
    std::optional<Paletted<Block>> blocks;
    std::optional<Paletted<std::string>> biomes;
    nbtflow::Bytes sky_light;
    UnknownEntries unknown;
};

constexpr auto nbt_fields(std::type_identity<Section> /*type*/) {
    return std::tuple{Field{"Y", &Section::y}, Field{"block_states", &Section::blocks},
                      Field{"biomes", &Section::biomes},
                      Field{"SkyLight", &Section::sky_light}.as_bits().omit_empty(),
                      Field{&Section::unknown}};
}

struct Chunk {
    std::int32_t version = 0;
    std::vector<Section> sections;
    std::optional<std::vector<BlockEntity>> block_entities;
    std::optional<std::map<std::string, std::vector<std::uint64_t>>> heightmaps;
    std::optional<bool> is_lit;
    UnknownEntries unknown;
};

constexpr auto nbt_fields(std::type_identity<Chunk> /*type*/) {
    return std::tuple{Field{"DataVersion", &Chunk::version},
                      Field{"sections", &Chunk::sections},
                      Field{"block_entities", &Chunk::block_entities},
                      Field{"Heightmaps", &Chunk::heightmaps}.as_bits(),
                      Field{"isLightOn", &Chunk::is_lit},
                      Field{&Chunk::unknown}};
}

}  // namespace example
