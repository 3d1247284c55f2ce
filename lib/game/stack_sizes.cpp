// The game's items stack to 64, but for the families named here.
#include "stack_sizes.hpp"

#include "object_table.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

// A leading `_` makes a name stand for all that end in it.
constexpr std::string_view stacks_of_16[] = {
    "_banner", "_sign",       "armor_stand",  "blue_egg", "brown_egg",   "bucket",
    "egg",     "ender_pearl", "honey_bottle", "snowball", "written_book"};

constexpr std::string_view stacks_of_1[] = {"_armor",
                                            "_axe",
                                            "_banner_pattern",
                                            "_bed",
                                            "_boat",
                                            "_boots",
                                            "_bucket",
                                            "_bundle",
                                            "_chestplate",
                                            "_harness",
                                            "_helmet",
                                            "_hoe",
                                            "_leggings",
                                            "_minecart",
                                            "_on_a_stick",
                                            "_pickaxe",
                                            "_potion",
                                            "_raft",
                                            "_shovel",
                                            "_shulker_box",
                                            "_soup",
                                            "_spear",
                                            "_stew",
                                            "_sword",
                                            "bow",
                                            "brush",
                                            "bundle",
                                            "cake",
                                            "crossbow",
                                            "debug_stick",
                                            "elytra",
                                            "enchanted_book",
                                            "fishing_rod",
                                            "flint_and_steel",
                                            "goat_horn",
                                            "knowledge_book",
                                            "mace",
                                            "minecart",
                                            "potion",
                                            "saddle",
                                            "shears",
                                            "shield",
                                            "shulker_box",
                                            "spyglass",
                                            "totem_of_undying",
                                            "trident",
                                            "writable_book"};

/// From 26.3, and in no published table of stack sizes.
constexpr std::string_view stacks_of_unknown_size[] = {"_cushion", "straw_bed"};

constexpr std::int64_t first_with_stacked_pots = 3679;  // The first snapshots of 1.20.3.

bool is_in_family(std::string_view name, std::span<const std::string_view> families) {
    return std::ranges::any_of(families, [&](std::string_view family) {
        return family[0] == '_' ? name.ends_with(family) : name == family;
    });
}

}  // namespace

std::optional<std::int64_t> max_stack_of(const RawView& stack, std::string_view modern_id,
                                         std::optional<std::int64_t> data_version) {
    if (stack.dialect == Dialect::bedrock) return std::nullopt;
    const RawView components = entry_named(stack, "components");
    for (const std::string_view key : {"minecraft:max_stack_size", "max_stack_size"}) {
        const RawView size = entry_named(components, key);
        if (is_integer(size.tag)) return size.first_event().integer();
        if (size.tag != Tag::end) return std::nullopt;
    }
    for (const std::string_view key : {"!minecraft:max_stack_size", "!max_stack_size"}) {
        if (entry_named(components, key).tag != Tag::end) return 1;
    }

    std::string_view name = modern_id;
    if (name.starts_with(vanilla_prefix)) name.remove_prefix(vanilla_prefix.size());
    // Forge gives some mods' items the game's namespace, with names such as `tile.ore`.
    const auto is_plain = [](char c) {
        return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '_';
    };
    if (name.empty() || !std::ranges::all_of(name, is_plain)) return std::nullopt;
    if (is_in_family(name, stacks_of_unknown_size)) return std::nullopt;
    if (is_in_family(name, stacks_of_16)) return 16;
    if (is_in_family(name, stacks_of_1) || name.starts_with("music_disc_")) return 1;
    if (name == "decorated_pot" && data_version && *data_version < first_with_stacked_pots)
        return 1;
    // A later version may have new items of any size.
    if (data_version > newest_known_version) return std::nullopt;
    return 64;
}

}  // namespace nbtflow::detail
