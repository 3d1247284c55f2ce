// How mods store stacks, and how to tell their data from the game's.
#pragma once

#include "core/uuid_forms.hpp"
#include "versions.hpp"

#include <algorithm>

namespace nbtflow::detail {

/// What a key means in a compound that is a stack or holds one.
enum class ModKey : std::uint8_t {
    other,
    /// The count in full, beside a byte that has wrapped, is capped or is 1.
    true_count,
    /// The one stack that the compound's own count is of.
    counted_stack,
    /// A count only beside a counted stack.
    amount,
    /// These two make a stack only together.
    disk_id,
    disk_count,
    /// A compacting drawer shows one pool as blocks, ingots and nuggets, at these rates.
    rate,
};

inline constexpr Spelling<ModKey> mod_keys[] = {
    {"realCount", ModKey::true_count},  // Sophisticated Backpacks and Storage.
    {"RealCount", ModKey::true_count},
    {"realcount", ModKey::true_count},
    {"ExtendedCount", ModKey::true_count},  // Dank Storage.
    {"Cnt", ModKey::true_count},            // Applied Energistics.
    {"IntCount", ModKey::true_count},
    {"intCount", ModKey::true_count},
    {"countInteger", ModKey::true_count},  // Spinnery.
    {"BigCount", ModKey::true_count},      // Bigger Stacks.
    {"SizeOverride", ModKey::true_count},  // Mekanism.
    {"Item", ModKey::counted_stack},       // Storage Drawers.
    {"item", ModKey::counted_stack},
    {"Stack", ModKey::counted_stack},  // Functional Storage.
    {"stack", ModKey::counted_stack},
    {"Amount", ModKey::amount},
    {"amount", ModKey::amount},
    {"Id", ModKey::disk_id},  // Refined Storage.
    {"Quantity", ModKey::disk_count},
    {"Conv", ModKey::rate},  // Storage Drawers.
};

/// Any other number whose name has one of these is the count, if the byte is its lowest.
inline constexpr std::array<std::string_view, 9> count_words{
    "Qty", "qty", "count", "Count", "size", "Size", "mount", "uantity", "Cnt"};

/// The game's block entities that hold stacks, without `minecraft:`. Before 1.13 a mod's ids may
/// have that namespace too, or none.
inline constexpr std::array<std::string_view, 28> vanilla_containers{"barrel",
                                                                     "blast_furnace",
                                                                     "brewing_stand",
                                                                     "brushable_block",
                                                                     "campfire",
                                                                     "chest",
                                                                     "chiseled_bookshelf",
                                                                     "crafter",
                                                                     "decorated_pot",
                                                                     "dispenser",
                                                                     "dropper",
                                                                     "furnace",
                                                                     "hopper",
                                                                     "jukebox",
                                                                     "lectern",
                                                                     "shelf",
                                                                     "shulker_box",
                                                                     "smoker",
                                                                     "suspicious_sand",
                                                                     "trapped_chest",
                                                                     "vault",
                                                                     "Cauldron",
                                                                     "Chest",
                                                                     "Dropper",
                                                                     "Furnace",
                                                                     "Hopper",
                                                                     "RecordPlayer",
                                                                     "Trap"};

inline bool is_vanilla_container(std::string_view id) {
    if (id.starts_with(vanilla_prefix)) id.remove_prefix(vanilla_prefix.size());
    return is_one_of(id, vanilla_containers);
}

/// Before 1.11 a mod's entities are `Mod.Name`.
inline bool is_vanilla_entity(std::string_view id) {
    return id.starts_with(vanilla_prefix) || id.find_first_of(":.") == std::string_view::npos;
}

/// Quests, tasks and the like have an id and a count too. Their ids are 16 hexadecimal digits,
/// UUIDs or titles.
inline bool may_name_item(std::string_view id) {
    constexpr std::size_t none = std::string_view::npos;
    if (id.find(':') != none) return true;
    const bool is_serial = id.size() == 16 && id.find_first_not_of("0123456789abcdef") == none;
    return !id.empty() && !is_serial && !parse_uuid(id) &&
           id.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_-./") == none;
}

inline bool may_be_true_count(TextView name, std::int64_t value) {
    const auto is_in_name = [&](std::string_view word) {
        return name.bytes().find(word) != std::string_view::npos;
    };
    constexpr std::array<std::string_view, 6> limit_words{"max",   "Max",      "limit",
                                                          "Limit", "capacity", "Capacity"};
    return value > 127 && std::ranges::any_of(count_words, is_in_name) &&
           std::ranges::none_of(limit_words, is_in_name);
}

/// What a compound has under the keys of mods.
struct ModValues {
    std::optional<std::int64_t> true_count{};
    std::optional<std::int64_t> amount{};
    std::optional<TextView> disk_id{};
    std::optional<std::int64_t> disk_count{};
    std::optional<std::int64_t> rate{};
    std::optional<std::int64_t> guess{};
    /// Among the finder's objects, the stack inside it that its count is of.
    std::optional<std::size_t> counted{};

    /// The count of a stack that has `stored` under the game's key.
    [[nodiscard]] std::optional<std::int64_t> count(std::optional<std::int64_t> stored) const {
        if (true_count) return true_count;
        return guess && stored == static_cast<std::int8_t>(*guess) ? guess : stored;
    }
};

}  // namespace nbtflow::detail
