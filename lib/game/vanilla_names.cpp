// Spells out the tables of the game's names, once.
#include "vanilla_names.hpp"

#include "old_id_tables.hpp"
#include "vanilla_tables.hpp"
#include "versions.hpp"

#include <algorithm>
#include <charconv>

namespace nbtflow::detail {
namespace {

struct BlockRename {
    std::string_view today;
    std::string_view earlier;
    std::int64_t version;
};

constexpr BlockRename block_renames[] = {
    {"minecraft:oak_sign", "minecraft:sign", since::smooth_stone_slabs},
    {"minecraft:oak_wall_sign", "minecraft:wall_sign", since::smooth_stone_slabs},
    {"minecraft:smooth_stone_slab", "minecraft:stone_slab", since::smooth_stone_slabs},
    {"minecraft:dirt_path", "minecraft:grass_path", 2680},
    {"minecraft:short_grass", "minecraft:grass", 3692},
    {"minecraft:iron_chain", "minecraft:chain", 4541},
};

void spell_out(std::string_view word, std::vector<std::string>& words) {
    const std::size_t open = word.find_first_of("{*");
    if (open == word.npos) {
        words.emplace_back(word);
        return;
    }
    const std::size_t close = word[open] == '*' ? open : word.find('}', open);
    const std::string_view parts =
        word[open] == '*' ? old_ids::colours : word.substr(open + 1, close - open - 1);
    for (std::size_t at = 0; at <= parts.size();) {
        const std::string_view part = parts.substr(at, parts.find(',', at) - at);
        spell_out(std::string{word.substr(0, open)}.append(part).append(word.substr(close + 1)),
                  words);
        at += part.size() + 1;
    }
}

std::vector<std::string> words_of_table(std::string_view table) {
    std::vector<std::string> words;
    for (std::size_t at = 0; (at = table.find_first_not_of(" \n", at)) != table.npos;) {
        const std::size_t end = table.find_first_of(" \n", at);
        spell_out(table.substr(at, end - at), words);
        at = end;
    }
    return words;
}

VanillaNames names_of_table(std::string_view table) {
    VanillaNames names;
    std::int64_t version = 0;
    for (const std::string& word : words_of_table(table)) {
        if (word.starts_with('@')) {
            std::from_chars(word.data() + 1, word.data() + word.size(), version);
        } else {
            names.emplace(std::string{vanilla_prefix} + word, version);
        }
    }
    return names;
}

/// What follows the `=` of the first rule that fits one of the game's blocks, or nothing.
std::string_view ruled_for(const std::vector<std::string>& rules, std::string_view block) {
    if (!vanilla_blocks().contains(block)) return {};
    block.remove_prefix(vanilla_prefix.size());
    for (const std::string_view rule : rules) {
        const std::string_view name = rule.substr(0, rule.find('='));
        if (name.starts_with('+') ? block.ends_with(name.substr(1)) : block == name)
            return rule.substr(rule.find('=') + 1);
    }
    return {};
}

}  // namespace

const VanillaNames& vanilla_blocks() {
    static const VanillaNames names = names_of_table(vanilla_tables::blocks);
    return names;
}

const VanillaNames& vanilla_biomes() {
    static const VanillaNames names = names_of_table(vanilla_tables::biomes);
    return names;
}

bool is_past_vanilla_names(std::int64_t data_version) noexcept {
    return data_version > vanilla_tables::last_listed_version;
}

std::string_view block_name_at(std::string_view name, std::int64_t data_version) {
    for (const BlockRename& rename : block_renames) {
        if (name == rename.today && data_version < rename.version) return rename.earlier;
    }
    return name;
}

std::string block_entity_of(std::string_view block) {
    static const std::vector<std::string> rules = words_of_table(vanilla_tables::block_entities);
    const std::string_view id = ruled_for(rules, block);
    return id.empty() ? std::string{} : std::string{vanilla_prefix}.append(id);
}

std::vector<std::string> properties_of(std::string_view block) {
    static const std::vector<std::string> rules = words_of_table(vanilla_tables::block_properties);
    std::vector<std::string> names;
    for (std::string_view rest = ruled_for(rules, block); !rest.empty();) {
        const std::string& name = names.emplace_back(rest.substr(0, rest.find('/')));
        rest.remove_prefix(std::min(name.size() + 1, rest.size()));
    }
    return names;
}

bool may_be_point_of_interest(std::string_view block) {
    static const VanillaNames names = names_of_table(vanilla_tables::points_of_interest);
    return names.contains(block) || !vanilla_blocks().contains(block);
}

const VanillaProperties& vanilla_properties() {
    static const VanillaProperties properties = [] {
        VanillaProperties all;
        for (const std::string& word : words_of_table(vanilla_tables::properties)) {
            std::vector<std::string>& values = all[word.substr(0, word.find('='))];
            const std::string value = word.substr(word.find('=') + 1);
            if (value == "?") values.emplace_back("true");
            values.push_back(value == "?" ? "false" : value == "#" ? "0" : value);
        }
        return all;
    }();
    return properties;
}

}  // namespace nbtflow::detail
