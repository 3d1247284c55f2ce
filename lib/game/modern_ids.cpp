// Reads the tables of old ids once, and finds the variant that picks a name.
#include "modern_ids.hpp"

#include "bedrock/id_tables.hpp"
#include "object_table.hpp"
#include "old_id_tables.hpp"

#include <algorithm>
#include <bitset>
#include <charconv>
#include <unordered_map>
#include <vector>

namespace nbtflow::detail {
namespace {

std::vector<std::string_view> split_at_commas(std::string_view list) {
    std::vector<std::string_view> parts;
    for (std::size_t at = 0; at <= list.size(); at += parts.back().size() + 1) {
        parts.push_back(list.substr(at, list.find(',', at) - at));
    }
    return parts;
}

/// One of the tables in old_id_tables.hpp.
class OldIdTable {
public:
    struct Entry {
        std::string_view old_name;
        std::vector<std::string> names{};
        std::size_t period = ~std::size_t{0};

        [[nodiscard]] std::string_view name(std::int64_t variant) const {
            const std::size_t at = static_cast<std::size_t>(variant) % period;
            return variant < 0 || at >= names.size() || names[at].empty() ? names[0] : names[at];
        }
    };

    explicit OldIdTable(std::string_view text) {
        std::int64_t number = 0;
        for (std::size_t at = 0; (at = text.find_first_not_of(" \n", at)) != text.npos; ++number) {
            std::size_t end = text.find_first_of(" \n", at);
            while (text[end - 1] == ',') end = text.find_first_of(" \n", end + 1);
            std::string_view word = text.substr(at, end - at);
            at = end;
            if (const std::size_t colon = word.find(':'); colon != word.npos) {
                std::from_chars(word.data(), word.data() + colon, number);
                word.remove_prefix(colon + 1);
            }
            const Entry& entry = by_number_[number] = parse_entry(word);
            by_name_[entry.old_name] = &entry;
            sketches_.set(sketch_of(entry.old_name));
        }
    }

    [[nodiscard]] const Entry* find(std::int64_t number) const {
        const auto found = by_number_.find(number);
        return found == by_number_.end() ? nullptr : &found->second;
    }

    [[nodiscard]] const Entry* find(std::string_view id) const {
        if (id.starts_with(vanilla_prefix)) id.remove_prefix(vanilla_prefix.size());
        if (id.empty() || !sketches_[sketch_of(id)]) return nullptr;
        const auto found = by_name_.find(id);
        return found == by_name_.end() ? nullptr : found->second;
    }

    [[nodiscard]] std::string_view renamed(std::string_view id) const {
        const Entry* const entry = find(id);
        return entry != nullptr ? entry->name(0) : id;
    }

private:
    /// It turns away most of today's names without hashing them.
    static std::size_t sketch_of(std::string_view name) noexcept {
        return (name.size() * 32 + static_cast<unsigned char>(name[0])) % 1024;
    }

    static Entry parse_entry(std::string_view word) {
        Entry entry{word.substr(0, word.find('='))};
        if (const std::size_t percent = word.find('%'); percent != word.npos) {
            std::from_chars(word.data() + percent + 1, word.data() + word.size(), entry.period);
            word = word.substr(0, percent);
        }
        for (std::string_view name : split_at_commas(word.substr(word.find('=') + 1))) {
            if (name.starts_with('\n')) name.remove_prefix(1);
            if (name.empty()) {
                entry.names.emplace_back();
                continue;
            }
            std::vector<std::string_view> starts{""};
            if (name.find_first_of("*^+") == 0) {
                starts = split_at_commas(name[0] == '+' ? old_ids::woods : old_ids::colours);
                if (name[0] == '^') std::reverse(starts.begin(), starts.end());
                name.remove_prefix(1);
            }
            for (const std::string_view start : starts) {
                entry.names.emplace_back(vanilla_prefix).append(start).append(name);
            }
        }
        return entry;
    }

    std::unordered_map<std::int64_t, Entry> by_number_;
    std::unordered_map<std::string_view, const Entry*> by_name_;
    std::bitset<1024> sketches_;
};

template <const std::string_view& Text>
const OldIdTable& old_table() {
    static const OldIdTable table{Text};
    return table;
}

std::optional<std::int64_t> integer_named(const RawView& compound, std::string_view name) {
    const RawView value = entry_named(compound, name);
    return is_integer(value.tag) ? std::optional{value.first_event().integer()} : std::nullopt;
}

/// One id once stood for several entities, and one of these keys told them apart.
std::int64_t entity_variant(const RawView& entity) {
    if (const RawView type = entry_named(entity, "Type"); type.tag == Tag::string) {
        static const std::vector<std::string_view> types = split_at_commas(old_ids::boat_types);
        return std::find(types.begin(), types.end(), type.first_event().string().bytes()) -
               types.begin();
    }
    for (const char* key : {"SkeletonType", "ZombieType", "IsVillager", "Elder", "Type"}) {
        if (const std::int64_t variant = integer_named(entity, key).value_or(0)) return variant;
    }
    return 0;
}

std::string_view java_entity_name(std::string_view id, const RawView& entity) {
    const auto* const entry = old_table<old_ids::entities>().find(id);
    if (entry == nullptr) return id;
    return entry->name(entry->names.size() > 1 ? entity_variant(entity) : 0);
}

/// Empty if the egg names no mob of the game. Before 1.9 `Damage` was the mob's number.
std::string_view spawn_egg_name(const RawView& stack, std::int64_t damage) {
    const RawView mob = entry_named(entry_named(stack, "tag"), "EntityTag");
    const RawView id = entry_named(mob, "id");
    const OldIdTable::Entry* const numbered = old_table<old_ids::entities>().find(damage);
    std::string_view name = numbered != nullptr ? numbered->name(0) : "";
    if (id.tag == Tag::string) name = java_entity_name(id.first_event().string().bytes(), mob);
    if (!name.starts_with(vanilla_prefix)) return {};
    const OldIdTable::Entry* const egg =
        old_table<old_ids::spawn_eggs>().find(std::string{name} + "_spawn_egg");
    return egg != nullptr ? egg->name(0) : "";
}

std::string_view old_item_name(const OldIdTable::Entry& entry, const RawView& stack,
                               std::int64_t damage) {
    constexpr std::int64_t splash_bit = 16384;
    if (entry.old_name == "potion" && (damage & splash_bit) != 0) return "minecraft:splash_potion";
    if (entry.old_name == "spawn_egg") {
        if (const std::string_view egg = spawn_egg_name(stack, damage); !egg.empty()) return egg;
    }
    return entry.name(damage);
}

template <class Key>
const OldIdTable::Entry* find_old_item(Key key) {
    const OldIdTable::Entry* const entry = old_table<old_ids::items>().find(key);
    return entry != nullptr ? entry : old_table<old_ids::blocks>().find(key);
}

}  // namespace

ModernIds::ModernIds(const GameDocument& document,
                     std::optional<std::int64_t> data_version) noexcept
    : forge_(document.forge), era_(document.is_bedrock() ? Era::bedrock : Era::unversioned) {
    if (!data_version || document.is_bedrock()) return;
    era_ = *data_version < since::named_blocks         ? Era::numbered
           : *data_version < since::smooth_stone_slabs ? Era::flattened
                                                       : Era::later;
}

const std::string* ModernIds::forge_name(ForgeIds::Registry registry, std::int64_t number) const {
    return forge_ != nullptr ? forge_->find(registry, number) : nullptr;
}

std::string_view ModernIds::block(std::int64_t number, std::int64_t variant) const {
    if (era_ == Era::bedrock) return {};
    const OldIdTable& table = old_table<old_ids::blocks>();
    const std::string* const name = forge_name(ForgeIds::blocks, number);
    const auto* const entry = name != nullptr ? table.find(*name) : table.find(number);
    if (entry != nullptr) return entry->name(variant);
    return name != nullptr ? *name : std::string_view{};
}

std::string_view ModernIds::block(std::string_view name) const {
    if (era_ == Era::bedrock) return name;
    if (era_ == Era::flattened && name == "minecraft:stone_slab") {
        return "minecraft:smooth_stone_slab";
    }
    return old_table<old_ids::renamed>().renamed(name);
}

std::string_view ModernIds::biome(std::int64_t number) const {
    if (era_ == Era::bedrock) {
        const auto* const entry = old_table<bedrock_ids::biomes>().find(number);
        return entry != nullptr ? entry->name(0) : std::string_view{};
    }
    // The game's own biomes have had other names than the table's, but always these numbers.
    const std::string* const name = forge_name(ForgeIds::biomes, number);
    if (name != nullptr && !name->starts_with(vanilla_prefix)) return *name;
    // Mods used the free numbers before the game did.
    const bool is_from_1_13 = (number >= 40 && number <= 50) || number >= 168;
    const bool is_free =
        is_from_1_13 ? era_ < Era::flattened : number == 127 && era_ == Era::unversioned;
    const auto* const entry = is_free ? nullptr : old_table<old_ids::biomes>().find(number);
    if (entry != nullptr) return entry->name(0);
    return name != nullptr ? *name : std::string_view{};
}

std::string_view ModernIds::biome(std::string_view name) const {
    return era_ == Era::bedrock ? name : old_table<old_ids::biomes>().renamed(name);
}

std::optional<std::uint32_t> ModernIds::number_of_old_biome(std::string_view name) {
    const OldIdTable& table = old_table<old_ids::biomes>();
    const OldIdTable::Entry* const entry = table.find(name);
    for (std::uint32_t number = 0; entry != nullptr && number < 256; ++number) {
        if (table.find(std::int64_t{number}) == entry) return number;
    }
    return std::nullopt;
}

std::string_view ModernIds::item(const CellView& id, const RawView& stack) const {
    if (id.tag() == Tag::string) {
        const std::string_view name = id.scalar().string().bytes();
        const auto* const entry = era_ < Era::flattened ? find_old_item(name) : nullptr;
        if (entry == nullptr) return block(name);
        // Where nothing gives the version, `Damage` beside the id shows a stack to be old.
        const std::optional<std::int64_t> damage = integer_named(stack, "Damage");
        if (!damage && era_ == Era::unversioned) return block(name);
        return old_item_name(*entry, stack, damage.value_or(0));
    }
    if (!is_integer(id.tag()) || era_ == Era::bedrock) return {};
    const std::int64_t number = id.scalar().integer();
    const std::string* const name = forge_name(ForgeIds::items, number);
    const auto* const entry =
        name != nullptr ? find_old_item<std::string_view>(*name) : find_old_item(number);
    if (entry != nullptr)
        return old_item_name(*entry, stack, integer_named(stack, "Damage").value_or(0));
    return name != nullptr ? *name : std::string_view{};
}

std::string_view ModernIds::entity(std::string_view id, const RawView& entity) const {
    return era_ == Era::bedrock ? id : java_entity_name(id, entity);
}

std::string_view ModernIds::block_entity(std::string_view id) const {
    if (era_ == Era::bedrock) return old_table<bedrock_ids::block_entities>().renamed(id);
    return old_table<old_ids::block_entities>().renamed(id);
}

}  // namespace nbtflow::detail
