// Reads FML.ItemData of 1.7, and the registries of later versions.
#include "forge_ids.hpp"

#include "object_table.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

constexpr std::pair<std::string_view, ForgeIds::Registry> forge_registries[] = {
    {"fml:blocks", ForgeIds::blocks},  // 1.8.
    {"fml:items", ForgeIds::items},
    {"minecraft:blocks", ForgeIds::blocks},  // 1.9 to 1.12.
    {"minecraft:items", ForgeIds::items},
    {"minecraft:biomes", ForgeIds::biomes},
    {"minecraft:enchantments", ForgeIds::enchantments},
    {"minecraft:biome", ForgeIds::biomes},           // 1.14 and 1.15.
    {"minecraft:worldgen/biome", ForgeIds::biomes},  // 1.16 and 1.17.
};

/// Takes each `{K: name, V: number}` of a list.
template <class Take>
void for_each_forge_id(const RawView& list, const Take& take) {
    if (list.tag != Tag::list) return;
    Reader reader{list};
    (void)reader.next();
    while (const Event* const event = reader.next()) {
        if (event->is_end()) break;
        const RawView pair = reader.capture();
        const RawView name = entry_named(pair, "K");
        const RawView number = entry_named(pair, "V");
        if (name.tag == Tag::string && is_integer(number.tag)) {
            take(number.first_event().integer(), name.first_event().string().str());
        }
    }
}

}  // namespace

ForgeIds::ForgeIds(const RawView& level) {
    RawView forge = entry_named(level, "FML");
    if (forge.tag == Tag::end) forge = entry_named(level, "fml");

    // A name starts with the character 1 for a block, and 2 for an item.
    for_each_forge_id(entry_named(forge, "ItemData"),
                      [&](std::int64_t number, const std::string& name) {
                          if (name.starts_with('\1')) names_[blocks][number] = name.substr(1);
                          if (name.starts_with('\2')) names_[items][number] = name.substr(1);
                      });
    retire_numbers(blocks, entry_named(forge, "BlockedItemIds"));
    retire_numbers(items, entry_named(forge, "BlockedItemIds"));

    const RawView registries = entry_named(forge, "Registries");
    for (const auto& [key, registry] : forge_registries) {
        const RawView stored = entry_named(registries, key);
        auto& names = names_[registry];
        for_each_forge_id(
            entry_named(stored, "ids"),
            [&](std::int64_t number, const std::string& name) { names[number] = name; });
        retire_numbers(registry, entry_named(stored, "blocked"));
    }
}

void ForgeIds::retire_numbers(Registry registry, const RawView& numbers) {
    if (numbers.tag != Tag::int_array) return;
    Reader reader{numbers};
    for (const Event& event : reader) {
        if (event.kind() != EventKind::array_piece) continue;
        const ArrayView piece = event.elements();
        for (const std::int64_t number : piece) names_[registry].try_emplace(number);
    }
}

bool ForgeIds::empty() const noexcept {
    return std::all_of(names_.begin(), names_.end(),
                       [](const auto& names) { return names.empty(); });
}

const std::string* ForgeIds::find(Registry registry, std::int64_t number) const {
    const auto found = names_[registry].find(number);
    return found == names_[registry].end() ? nullptr : &found->second;
}

}  // namespace nbtflow::detail
